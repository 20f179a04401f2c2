package guidetube.records;

import guidetube.journal.Entry;
import guidetube.journal.JobTube;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a visit that is running from one that was interrupted, which look the same in the journal. */
final class LiveShot {
    private final Path folder;
    private final long liveAfterSeq;
    private final boolean drivenBefore;
    private final Set<Long> visits = new HashSet<>();
    private @Nullable Boolean driven;

    /** The lines after this sequence number are by the process that opened the folder last. */
    LiveShot(Path folder, long liveAfterSeq) {
        this.folder = folder;
        this.liveAfterSeq = liveAfterSeq;
        drivenBefore = DriverLock.isHeld(folder);
    }

    void follow(NumberedLine numbered) {
        Entry entry = numbered.line().entry();
        if (entry instanceof Entry.JobOpened) {
            visits.clear();
        } else if (entry instanceof Entry.VisitStarted start) {
            if (!visits.contains(start.shot())) {
                visits.clear();
            }
            if (numbered.seq() > liveAfterSeq) {
                visits.add(start.visit());
            }
        }
    }

    TubeStatus status(Visit visit) {
        boolean running = visit.status() == TubeStatus.INTERRUPTED && visits.contains(visit.number()) && isDriven();
        return running ? TubeStatus.RUNNING : visit.status();
    }

    TubeStatus status(JobTube tube) {
        return tube.status() == TubeStatus.INTERRUPTED ? status(tube.lastVisit().orElseThrow()) : tube.status();
    }

    /** The lock is tested before and after reading, so that a scan which starts or ends meanwhile counts as alive. */
    private boolean isDriven() {
        if (driven == null) {
            driven = drivenBefore || DriverLock.isHeld(folder);
        }
        return driven;
    }
}
