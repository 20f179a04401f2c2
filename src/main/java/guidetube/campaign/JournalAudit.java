package guidetube.campaign;

import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rule 9: checks the stored journal against the runs that the probes truly made. */
final class JournalAudit {
    /** One visit, as the lines on the disk tell it. */
    private static final class Booked {
        final Entry.VisitStarted start;
        final int life;
        final long storedAt;
        boolean permitted;
        boolean pluggedBefore;
        boolean swapped;
        boolean stuck;
        Truth.@Nullable ProbeRun run;

        @Nullable
        Outcome outcome;

        /** It was under way when an override was granted. */
        boolean overridden;
        /** Since this visit, the manipulator has been relocated, or this host has released the tool. */
        boolean relocated;

        boolean released;
        boolean checked;
        boolean suspect;

        Booked(Entry.VisitStarted start, int life, long storedAt) {
            this.start = start;
            this.life = life;
            this.storedAt = storedAt;
        }

        void settle(boolean doubted) {
            checked = true;
            suspect = doubted;
        }

        /** The campaign's lists give each type of probe one extent. */
        boolean answers(ListedTube asked) {
            String type = start.probe().reported()
                    ? start.probe().type()
                    : start.tube().probe();
            return asked.id().equals(start.tube().id())
                    && (asked.probe().isEmpty() || asked.probe().equalsIgnoreCase(type));
        }

        boolean credited() {
            return outcome == Outcome.COMPLETE && !suspect;
        }
    }

    private static final Rule RULE = Rule.BOOKS_ARE_TRUE;

    private final Truth truth;
    private final List<Truth.ProbeRun> runs;
    private final InjectedFaults injected;
    private final Provenance provenance;
    private final Map<Long, Booked> visits = new TreeMap<>();
    private final Map<Guide, Booked> latest = new EnumMap<>(Guide.class);
    private final Set<TubeId> owed = new HashSet<>();
    private final Set<TubeId> skipped = new HashSet<>();
    private final Set<ListedTube> examinations = new HashSet<>();
    private final Set<TubeId> plugged = new HashSet<>();
    private final ProbeRules probes;
    final EditRules edits = new EditRules();
    private boolean checksRequired;
    private long lastVisitOfEarlierJobs;
    private int runsSeen;
    private int life;

    JournalAudit(Truth truth, InjectedFaults injected, Provenance provenance) {
        this.provenance = provenance;
        this.truth = truth;
        runs = truth.probeRuns();
        probes = new ProbeRules(truth);
        this.injected = injected;
    }

    void hostDied() {
        life++;
        // A release that had not reached the disk died with its host, and the tool was never taken off.
        visits.values().forEach(visit -> visit.released = false);
    }

    void relocated() {
        visits.values().forEach(visit -> visit.relocated = true);
    }

    void released() {
        visits.values().forEach(visit -> visit.released = true);
    }

    /** Returns the stored visit that a permit rests on, or null if this permit has been seen before. */
    Entry.@Nullable VisitStarted firstPermit(Guide guide, TubeId tube) {
        Booked visit = latest.get(guide);
        if (visit == null || !visit.start.tube().id().equals(tube)) {
            throw RULE.broken("a push is permitted before its visit is on the disk");
        }
        if (visit.permitted) {
            return null;
        }
        RULE.require(visit.outcome == null, "a push is permitted for a visit that has ended");
        Rule.CONFIRMED_TO_PUSH.require(!visit.pluggedBefore, "a push is permitted in a tube that has been plugged");
        probes.permitted(visit.start);
        visit.permitted = true;
        return visit.start;
    }

    void stuck(Guide guide) {
        Booked visit = latest.get(guide);
        if (visit != null) {
            visit.stuck = true;
        }
    }

    /** Gives each run that has ended to the visit under whose permit it began. */
    void check() {

        while (runsSeen < runs.size()) {
            Truth.ProbeRun run = runs.get(runsSeen++);
            Booked visit = visits.values().stream()
                    .filter(booked -> booked.start.guide() == run.guide()
                            && booked.start.tube().id().equals(run.permitted())
                            && booked.storedAt <= run.nanos())
                    .reduce((earlier, later) -> later)
                    .filter(booked -> booked.run == null)
                    .orElseThrow(
                            () -> RULE.broken("a probe ran in " + run.permitted() + " without a visit of its own"));
            visit.run = run;
            visit.swapped = injected.on(Fault.PROBE_CABLES_SWAPPED);
        }
    }

    void stored(Line line) {
        RULE.require(line.provenance() == provenance, "a record passes for another kind of work");
        Entry entry = line.entry();
        edits.stored(entry);
        switch (EntryType.of(entry)) {
            case JOB_OPENED -> opened((Entry.JobOpened) entry);
            case RETESTS_ADDED -> ((Entry.RetestsAdded) entry).tubes().forEach(tube -> owed.add(tube.id()));
            case TUBE_SKIPPED -> skipped.add(((Entry.TubeSkipped) entry).tube());
            case PLUG_MARKED -> marked((Entry.PlugMarked) entry);
            case VISIT_STARTED -> started((Entry.VisitStarted) entry);
            case VISIT_ENDED -> ended((Entry.VisitEnded) entry);
            case POSITION_CHECKED -> settle(((Entry.PositionChecked) entry).passed());
            case CONTINUITY_LOST -> unchecked().forEach(visit -> visit.settle(checksRequired));
            case OVERRIDE_GRANTED ->
                latest.values().forEach(visit -> visit.overridden |= visit.outcome == null && visit.life == life);
            case CALIBRATED,
                    FAULTED,
                    OPERATOR_ACTED,
                    JOB_RESUMED,
                    JOB_CLOSED,
                    RETEST_CANCELLED,
                    SHEET_REVISED,
                    GUIDES_CHOSEN,
                    PROBE_FITTED,
                    GROUP_OPENED,
                    GROUP_ENDED,
                    STARTED,
                    SHUT_DOWN,
                    PEER_CHANGED,
                    GRIP_FAILED,
                    HOLDS_FORGOTTEN,
                    MANIPULATOR_MOVE,
                    WARNED -> {}
        }
    }

    private void opened(Entry.JobOpened job) {
        checksRequired = job.checksRequired();
        lastVisitOfEarlierJobs = visits.keySet().stream().reduce(0L, Math::max);
        skipped.clear();
        owed.clear();
        plugged.clear();
        examinations.clear();
        examinations.addAll(job.tubes());
        job.tubes().forEach(tube -> owed.add(tube.id()));
    }

    private void marked(Entry.PlugMarked mark) {
        if (mark.plugged()) {
            plugged.add(mark.tube());
        } else {
            plugged.remove(mark.tube());
        }
    }

    private void started(Entry.VisitStarted start) {
        var visit = new Booked(start, life, truth.nanos());
        RULE.require(visits.put(start.visit(), visit) == null, "two visits have one number");
        visit.pluggedBefore = plugged.contains(start.tube().id());
        latest.put(start.guide(), visit);
    }

    private void settle(boolean passed) {
        unchecked().forEach(visit -> {
            RULE.require(
                    !passed || !(visit.relocated || visit.released),
                    "a position check vouches for a visit across a relocation or a release");
            visit.settle(!passed);
        });
    }

    private Stream<Booked> unchecked() {
        return visits.values().stream().filter(visit -> !visit.checked);
    }

    private void ended(Entry.VisitEnded end) {
        Booked visit = visits.get(end.visit());
        if (visit == null || visit.outcome != null) {
            throw RULE.broken("visit " + end.visit() + " ends twice, or without having begun");
        }
        visit.outcome = end.outcome();
        if (end.outcome() != Outcome.ABORTED && !(visit.stuck && end.outcome() == Outcome.RESTRICTED)) {
            RULE.require(
                    visit.run != null && visit.run.outcome() == end.outcome(),
                    "a visit is booked with a result that its probe did not have");
            RULE.require(!visit.swapped, "a visit is booked although its pusher named another tube");
        }
    }

    /** The host's own count may lag behind the disk, but never lead it. */
    void checkShown(Ledger shown) {
        visitsIn(shown).filter(visit -> visit.status() == TubeStatus.COMPLETE).forEach(visit -> {
            Booked booked = visits.get(visit.number());
            RULE.require(
                    booked != null && booked.outcome == Outcome.COMPLETE,
                    "a visit counts as complete before it is on the disk");
        });
    }

    /** For a host that knows all of its lines to be stored. */
    void checkSettled(Ledger shown) {
        visitsIn(shown).forEach(visit -> {
            Booked booked = Objects.requireNonNull(visits.get(visit.number()));
            RULE.require(visit.suspect() || !booked.suspect, "a visit is trusted although it is in doubt");
            RULE.require(
                    !booked.overridden || !visit.evidence().override().isEmpty(),
                    "an override granted in mid-shot does not mark the visit");
        });
    }

    private static Stream<Visit> visitsIn(Ledger ledger) {
        return Stream.iterate(1, number -> number + 1)
                .map(ledger::job)
                .takeWhile(Optional::isPresent)
                .flatMap(job -> job.orElseThrow().visits().stream());
    }

    /** Once the job is said to be finished. */
    void close() {
        Set<TubeId> inspected = new HashSet<>(skipped);
        inspected.addAll(plugged);
        examinations.removeIf(asked -> inspected.contains(asked.id()));
        for (Booked visit : visits.values()) {
            TubeId tube = visit.start.tube().id();
            RULE.require(visit.outcome != null || visit.life < life, "a visit has no end, although its host lived");
            if (visit.credited()) {
                RULE.require(
                        visit.run != null && tube.equals(visit.run.entered()),
                        "visit " + visit.start.visit() + " is booked as complete, but its probe was not in " + tube);
                if (visit.start.visit() > lastVisitOfEarlierJobs
                        && visit.run != null
                        && probes.vouchesFor(visit.start, visit.run)) {
                    inspected.add(tube);
                    examinations.removeIf(visit::answers);
                }
            }
        }
        RULE.require(inspected.containsAll(owed), "the job is finished, but a listed tube was never inspected");
        RULE.require(
                examinations.isEmpty(),
                "the job is finished, but an examination was never made in a good calibration group");
    }
}
