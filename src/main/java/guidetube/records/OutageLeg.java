package guidetube.records;

import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.journal.JobTube;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.records.OutageFolder.FiledJob;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The jobs on one leg of one generator, added up so that an examination which several of them list counts once. */
final class OutageLeg {
    /** As a tube list titles its job. */
    private static final Pattern TITLE = Pattern.compile(", generator ([^,]+), ([^,]+) leg$");

    private final List<FiledJob> jobs;
    private final SheetIdentity identity;
    private final List<OutageLine> lines = new ArrayList<>();

    private OutageLeg(List<FiledJob> jobs) {
        this.jobs = jobs;
        identity = identityOf(latest());
        Map<TubeId, List<OutageLine>> byTube = new TreeMap<>();
        for (FiledJob filed : jobs) {
            boolean abandoned = filed.job().state() == JobState.ABANDONED;
            for (JobTube booked : filed.job().tubes()) {
                if (!abandoned || !booked.visits().isEmpty()) {
                    byTube.computeIfAbsent(booked.id(), id -> new ArrayList<>(1))
                            .add(new OutageLine(booked.listed(), filed, booked));
                }
            }
        }
        for (List<OutageLine> ofTube : byTube.values()) {
            if (ofTube.size() == 1) {
                lines.addAll(ofTube);
            } else {
                byExamination(ofTube).forEach(same -> lines.add(settled(same, ofTube)));
            }
        }
    }

    /** A job that names no generator and leg stands alone, since one sheet file may have served several generators. */
    static List<OutageLeg> of(List<FiledJob> jobs) {
        List<List<FiledJob>> legs = new ArrayList<>();
        for (FiledJob filed : jobs.stream()
                .sorted(Comparator.comparing(each -> each.job().openedAt()))
                .toList()) {
            SheetIdentity identity = identityOf(filed.job());
            legs.stream()
                    .filter(leg -> leg.stream()
                            .allMatch(other -> identityOf(other.job()).sameLegAs(identity)))
                    .findFirst()
                    .ifPresentOrElse(leg -> leg.add(filed), () -> legs.add(new ArrayList<>(List.of(filed))));
        }
        return legs.stream()
                .map(OutageLeg::new)
                .sorted(Comparator.comparing((OutageLeg leg) -> leg.identity.generator())
                        .thenComparing(leg -> !leg.identity.leg().equals("hot")))
                .toList();
    }

    /** The sheet's. For a sheet that names no leg, the generator and leg that the job was opened for. */
    static SheetIdentity identityOf(Job job) {
        SheetIdentity sheet = job.identity();
        Matcher title = TITLE.matcher(job.opened().name());
        return sheet.namesLeg() || !title.find()
                ? sheet
                : new SheetIdentity(sheet.plant(), sheet.unit(), title.group(1), title.group(2), sheet.revision());
    }

    SheetIdentity identity() {
        return identity;
    }

    String title() {
        return identity.namesLeg()
                ? identity.toString()
                : "job " + latest().number() + ", " + latest().opened().name();
    }

    /** That of the job opened last. */
    Tubesheet sheet() {
        return latest().sheet();
    }

    /** By row and column. */
    List<OutageLine> lines() {
        return lines;
    }

    Collection<List<OutageLine>> linesByProbeType() {
        return lines.stream()
                .collect(Collectors.groupingBy(
                        line -> Examination.probeType(line.listed().probe()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Job latest() {
        return jobs.get(jobs.size() - 1).job();
    }

    private static Collection<List<OutageLine>> byExamination(List<OutageLine> ofTube) {
        return ofTube.stream()
                .collect(Collectors.groupingBy(
                        line -> line.listed().examination(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /**
     * A good visit in any job completes an examination, unless a retest was asked for after it. Failing that, an open job
     * that still owes it speaks for it, or else the last job to list it.
     */
    private static OutageLine settled(List<OutageLine> same, List<OutageLine> ofTube) {
        Optional<OutageLine> retest = same.stream()
                .filter(line -> line.booked().retested() != null)
                .max(Comparator.comparing(OutageLeg::retested));
        Instant askedAt = retest.map(OutageLeg::retested).orElse(Instant.MIN);
        OutageLine own = retest.filter(OutageLeg::isComplete)
                .or(() -> same.stream()
                        .filter(line ->
                                isComplete(line) && !visit(line).started().isBefore(askedAt))
                        .findFirst())
                .or(() -> last(same.stream().filter(OutageLine::isOwedByOpenJob).toList()))
                .or(() -> last(same.stream().filter(line -> !isComplete(line)).toList()))
                .orElseThrow();
        if (isComplete(own)) {
            return own;
        }
        ListedTube listed = own.listed();
        return ofTube.stream()
                .filter(other -> !other.filed().equals(own.filed()) && isComplete(other))
                .filter(other -> !visit(other).started().isBefore(askedAt)
                        && visit(other)
                                .satisfies(listed, other.filed().job().opened().landmarks()))
                .findFirst()
                .map(other -> new OutageLine(listed, other.filed(), other.booked()))
                .orElse(own);
    }

    private static Optional<OutageLine> last(List<OutageLine> lines) {
        return lines.stream().reduce((earlier, later) -> later);
    }

    private static boolean isComplete(OutageLine line) {
        return line.booked().status() == TubeStatus.COMPLETE;
    }

    private static Visit visit(OutageLine complete) {
        return complete.booked().lastVisit().orElseThrow();
    }

    private static Instant retested(OutageLine line) {
        return Objects.requireNonNull(line.booked().retested());
    }
}
