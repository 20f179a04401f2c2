package guidetube.procedure;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.RefusalCode;
import guidetube.journal.Job;
import guidetube.journal.Provenance;
import guidetube.tool.Jaw;
import java.util.Map;

/** A job can go on only as the same kind of work, and with the jaw that it was planned for. */
@Internal
public final class JobCompatibility {
    private JobCompatibility() {}

    static void requireSameWork(Job job, Provenance provenance) {
        if (job.provenance() != provenance) {
            throw RefusalCode.JOB_OF_OTHER_PROVENANCE.because(
                    "the job is " + Text.word(job.provenance()) + " work, and cannot go on as " + Text.word(provenance)
                            + " work",
                    Map.of("job", job.provenance(), "now", provenance));
        }
    }

    public static void require(Job job, Provenance provenance, Jaw jaw) {
        requireSameWork(job, provenance);
        Jaw planned = job.opened().jaw();
        if (!planned.equals(jaw)) {
            throw RefusalCode.JOB_FOR_OTHER_JAW.because(
                    "the job was opened for a jaw of " + Text.plain(planned.spacingMm()) + " mm at heading "
                            + Text.plain(planned.headingDeg()) + "°, which is not the one declared now",
                    Map.of("spacing_mm", planned.spacingMm(), "heading_deg", planned.headingDeg()));
        }
    }
}
