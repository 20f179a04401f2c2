package guidetube.journal;

import java.util.List;
import java.util.concurrent.Future;

/** Durable storage for lines. */
public interface Journal {
    /**
     * Appends all of the lines or none. The result completes once they would survive a power cut, or fails with the
     * cause in plain words. After a failure the same lines are offered again.
     */
    Future<?> append(List<Line> lines);
}
