package guidetube.campaign;

import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Rule 9: holds the stored journal against the runs that the probes truly made. */
final class Audit {
    /** One visit, as the lines on the disk tell it. */
    private static final class Booked {
        final Entry.VisitStarted start;
        final int life;
        final long storedAt;
        boolean permitted;
        boolean swapped;
        boolean stuck;
        Truth.@Nullable ProbeRun run;

        @Nullable
        Outcome outcome;

        boolean checked;
        boolean suspect;

        Booked(Entry.VisitStarted start, int life, long storedAt) {
            this.start = start;
            this.life = life;
            this.storedAt = storedAt;
        }

        boolean credited() {
            return outcome == Outcome.COMPLETE && !suspect;
        }
    }

    private static final Rule RULE = Rule.BOOKS_ARE_TRUE;

    private final Truth truth;
    private final List<Truth.ProbeRun> runs;
    private final Staged staged;
    private final Map<Long, Booked> visits = new TreeMap<>();
    private final Map<Guide, Booked> latest = new EnumMap<>(Guide.class);
    private final Set<TubeId> owed = new HashSet<>();
    private final Set<TubeId> skipped = new HashSet<>();
    private int runsSeen;
    private int life;

    Audit(Truth truth, Staged staged) {
        this.truth = truth;
        runs = truth.probeRuns();
        this.staged = staged;
    }

    void hostDied() {
        life++;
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
            visit.swapped = staged.on(Fault.PROBE_CABLES_SWAPPED);
        }
    }

    void stored(Line line) {
        RULE.require(line.provenance() == Provenance.SIMULATED, "a simulated record passes for another kind");
        Entry entry = line.entry();
        if (entry instanceof Entry.JobOpened opened) {
            opened.tubes().forEach(tube -> owed.add(tube.id()));
        } else if (entry instanceof Entry.RetestsAdded retests) {
            retests.tubes().forEach(tube -> owed.add(tube.id()));
        } else if (entry instanceof Entry.TubeSkipped skip) {
            skipped.add(skip.tube());
        } else if (entry instanceof Entry.VisitStarted start) {
            var visit = new Booked(start, life, truth.nanos());
            RULE.require(visits.put(start.visit(), visit) == null, "two visits have one number");
            latest.put(start.guide(), visit);
        } else if (entry instanceof Entry.VisitEnded end) {
            ended(end);
        } else if (entry instanceof Entry.PositionChecked verdict) {
            for (Booked visit : visits.values()) {
                visit.suspect |= !visit.checked && !verdict.passed();
                visit.checked = true;
            }
        }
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
        for (Visit visit : shown.job().map(Job::visits).orElse(List.of())) {
            Booked booked = visits.get(visit.number());
            RULE.require(
                    visit.status() != TubeStatus.COMPLETE || (booked != null && booked.credited()),
                    "a visit counts as complete before it is on the disk");
        }
    }

    /** Once the job is said to be finished. */
    void close() {
        Set<TubeId> inspected = new HashSet<>(skipped);
        for (Booked visit : visits.values()) {
            TubeId tube = visit.start.tube().id();
            RULE.require(visit.outcome != null || visit.life < life, "a visit has no end, although its host lived");
            if (visit.credited()) {
                RULE.require(
                        visit.run != null && tube.equals(visit.run.entered()),
                        "visit " + visit.start.visit() + " is booked as complete, but its probe was not in " + tube);
                inspected.add(tube);
            }
        }
        RULE.require(inspected.containsAll(owed), "the job is finished, but a listed tube was never inspected");
    }
}
