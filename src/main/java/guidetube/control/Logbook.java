package guidetube.control;

import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.Journal;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes to the journal without ever waiting for the disk. Lines that fail are kept and offered again, in order, and
 * the ledger counts a line only once it is stored.
 */
public final class Logbook {
    private static final long RETRY_NANOS = Nanos.of(1);

    private final Clock clock;
    private final Journal journal;
    private final Ledger ledger;
    private final Provenance provenance;
    private final List<Line> unsaved = new ArrayList<>();
    private final Set<Long> visitsUnderWay = new TreeSet<>();
    private String operator = "";
    private long linesStored;
    private int job;
    private int lastJob;
    private int lastGroup;
    private long lastVisit;
    private int lastCalibration;

    private @Nullable Future<?> writing;
    private int linesBeingWritten;
    private @Nullable String failure;
    private long failedAt;

    /** The ledger holds what the journal has stored so far. */
    public Logbook(Clock clock, Journal journal, Ledger ledger, Provenance provenance) {
        this.clock = clock;
        this.journal = journal;
        this.ledger = ledger;
        this.provenance = provenance;
        job = ledger.job().map(Job::number).orElse(0);
        lastJob = ledger.jobs().size();
        lastGroup = ledger.lastGroup();
        lastVisit = ledger.lastVisit();
        lastCalibration = ledger.lastCalibration();
    }

    public Ledger ledger() {
        return ledger;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** Names who is in charge from now on. */
    public void signAs(String name) {
        operator = name;
    }

    /** The next cycle sends it to the disk. */
    public void write(Entry entry) {
        if (entry instanceof Entry.JobOpened) {
            job = ++lastJob;
        } else if (entry instanceof Entry.JobResumed resumed) {
            job = resumed.job();
        } else if (entry instanceof Entry.VisitStarted started) {
            visitsUnderWay.add(started.visit());
        } else if (entry instanceof Entry.VisitEnded ended) {
            visitsUnderWay.remove(ended.visit());
        }
        unsaved.add(new Line(clock.now(), operator, provenance, entry, job));
    }

    /** An edit of any job, for which its author answers in place of whoever is in charge. */
    public void write(Entry edit, String author, int editedJob) {
        unsaved.add(new Line(clock.now(), author, provenance, edit, editedJob));
    }

    /** Who is in charge. */
    public String operator() {
        return operator;
    }

    public int nextCalibration() {
        return ++lastCalibration;
    }

    public int nextGroup() {
        return ++lastGroup;
    }

    long nextVisit() {
        return ++lastVisit;
    }

    public boolean allStored() {
        return unsaved.isEmpty();
    }

    /** Whether such an entry is still on its way to the disk, and so unknown to the ledger. */
    public boolean isWriting(Predicate<Entry> which) {
        return unsaved.stream().map(Line::entry).anyMatch(which);
    }

    /** How many lines this logbook has been given. They are stored in that order. */
    public long linesWritten() {
        return linesStored + unsaved.size();
    }

    public long linesStored() {
        return linesStored;
    }

    List<Long> visitsUnderWay() {
        return List.copyOf(visitsUnderWay);
    }

    /** Why the latest write failed, until one succeeds. */
    @Nullable
    String failure() {
        return failure;
    }

    /** Refuses work that would wait in vain for its records. */
    public void requireWritable() {
        if (failure != null) {
            throw cannotWrite(failure);
        }
    }

    static Refused cannotWrite(String cause) {
        return RefusalCode.CANNOT_RECORD.because(
                "the records cannot be written (" + cause + "); the work goes on once they can");
    }

    void update() {
        if (writing == null && !unsaved.isEmpty() && (failure == null || clock.nanos() - failedAt >= RETRY_NANOS)) {
            linesBeingWritten = unsaved.size();
            writing = journal.append(List.copyOf(unsaved));
        }
        if (writing != null && writing.isDone()) {
            collect(writing);
            writing = null;
        }
    }

    private void collect(Future<?> written) {
        try {
            written.get();
            List<Line> stored = unsaved.subList(0, linesBeingWritten);
            stored.forEach(ledger::add);
            linesStored += stored.size();
            stored.clear();
            failure = null;
        } catch (ExecutionException | InterruptedException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            failure = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
            failedAt = clock.nanos();
        }
    }
}
