package guidetube.records;

import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What an outage report needs of one data folder, read in one pass. */
final class OutageFolder {
    /** A job and the folder that holds it, since each folder counts its jobs from 1. */
    record FiledJob(OutageFolder folder, Job job) {}

    /** The job is 0 if there was none yet. */
    record Logged<E extends Entry>(OutageFolder folder, int job, Line line, E entry) {}

    private final Path path;
    private final Ledger ledger = new Ledger();
    private final List<Logged<Entry.PositionChecked>> checks = new ArrayList<>();
    private final List<Logged<Entry.OverrideGranted>> overrides = new ArrayList<>();
    private final Map<Provenance, Set<String>> signatures = new EnumMap<>(Provenance.class);
    private final LiveShot liveShot;
    private final Starts starts = new Starts();
    private ChainHead head = ChainHead.START;

    private OutageFolder(Path path, LiveShot liveShot) {
        this.path = path;
        this.liveShot = liveShot;
    }

    static OutageFolder read(Path path) {
        try (Records records = Records.open(path)) {
            var folder = new OutageFolder(path, records.liveShot());
            folder.head = records.forEachLine(folder::add);
            return folder;
        }
    }

    /** As the user gave it. */
    String name() {
        return path.toString();
    }

    Ledger ledger() {
        return ledger;
    }

    List<FiledJob> jobs() {
        return ledger.jobs().stream().map(job -> new FiledJob(this, job)).toList();
    }

    List<Logged<Entry.PositionChecked>> checks() {
        return checks;
    }

    List<Logged<Entry.OverrideGranted>> overrides() {
        return overrides;
    }

    /** Every name that stands on a line of this kind of work. */
    Set<String> signatures(Provenance provenance) {
        return signatures.getOrDefault(provenance, Set.of());
    }

    LiveShot liveShot() {
        return liveShot;
    }

    ChainHead head() {
        return head;
    }

    Starts starts() {
        return starts;
    }

    /** Those for this kind of work, oldest first. */
    List<Start> starts(Provenance provenance) {
        return starts.all().stream()
                .filter(start -> start.at().line().provenance() == provenance)
                .toList();
    }

    private void add(NumberedLine numbered) {
        Line line = numbered.line();
        if (!ledger.add(line)) {
            return;
        }
        liveShot.follow(numbered);
        starts.follow(numbered);
        signatures
                .computeIfAbsent(line.provenance(), kind -> new LinkedHashSet<>())
                .add(line.operator());
        Optional<Job> job = ledger.jobOf(line);
        if (line.entry() instanceof Entry.PositionChecked check) {
            checks.add(new Logged<>(this, job.map(Job::number).orElse(0), line, check));
        } else if (line.entry() instanceof Entry.OverrideGranted grant) {
            overrides.add(new Logged<>(this, job.map(Job::number).orElse(0), line, grant));
        }
    }
}
