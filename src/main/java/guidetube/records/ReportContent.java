package guidetube.records;

import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * What a workbook or a JSON document holds, of a job or of an outage.
 *
 * @param finished whether the verdict is that real work is finished
 * @param summary a table of one row, whose first column is the verdict
 * @param statuses how many examinations have each status
 */
record ReportContent(
        boolean finished,
        Provenance provenance,
        ReportTable<?> summary,
        ToLongFunction<TubeStatus> statuses,
        List<ReportTable<?>> tables) {}
