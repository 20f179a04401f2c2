package guidetube.settings;

import guidetube.Internal;
import guidetube.journal.Job;
import guidetube.journal.Provenance;
import guidetube.plan.Reach;
import guidetube.tool.Setup;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.Tubesheet;
import java.nio.file.Path;
import java.util.Optional;

/** The tubesheet that the settings name. */
@Internal
public final class Sheets {
    private Sheets() {}

    public static Tubesheet load(Settings settings) {
        return isBundled(settings)
                ? Examples.sheet()
                : SheetFile.read(
                        Path.of(settings.work().sheet()), settings.work().encoding());
    }

    /** Refuses a jaw that fits neither the tool nor the sheet. */
    public static Reach reach(Settings settings) {
        Reach reach = anyReach(settings);
        reach.requireJawFits(settings.tool().smallestJawMm());
        return reach;
    }

    /** Takes a jaw that does not fit the sheet, too. */
    public static Reach anyReach(Settings settings) {
        Setup setup = settings.setup();
        return new Reach(load(settings), setup.jaw(), setup.tool().travel(), settings.plan(), settings.walker());
    }

    /**
     * What the service starts on: the sheet that is named, or else that of the job in hand. If the job was opened on the
     * named one, the job's is the same sheet with the plugs and revisions since. A rehearsal's sheet does not come
     * back for other work, and a real one always does.
     */
    public static Reach afterRestart(Reach configured, Settings settings, Optional<Job> latest, Provenance work) {
        return latest.filter(job -> isBundled(settings) || isLaterStateOf(configured.sheet(), job))
                .filter(job -> job.provenance() == work || job.provenance() == Provenance.REAL)
                .map(job -> configured.on(job.sheet()))
                .orElse(configured);
    }

    /** Whether the job was opened on this very sheet, and has had a plug or a revision since. */
    private static boolean isLaterStateOf(Tubesheet named, Job job) {
        Tubesheet first = job.opened().sheet();
        return first.name().equals(named.name())
                && first.tubes().equals(named.tubes())
                && !job.identity().conflictsWith(named.identity())
                && !job.sheet().tubes().equals(named.tubes());
    }

    public static boolean isBundled(Settings settings) {
        return settings.work().sheet().isEmpty();
    }
}
