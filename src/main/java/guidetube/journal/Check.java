package guidetube.journal;

import java.time.Instant;
import java.util.List;

/**
 * A position check and what came of it.
 *
 * @param afterVisit the number of the job's last visit before it; 0 if there was none
 * @param suspectVisits the job's visits that its failure made suspect
 */
public record Check(
        Instant time, String operator, Entry.PositionChecked verdict, long afterVisit, List<Long> suspectVisits) {}
