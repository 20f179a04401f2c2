package guidetube.cli;

import guidetube.plan.Reach;
import guidetube.tool.Setup;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.Tubesheet;
import java.nio.file.Path;

/** The tubesheet that the settings name. */
final class Sheets {
    private Sheets() {}

    static Tubesheet load(Settings settings) {
        return isBundled(settings)
                ? Examples.sheet()
                : SheetFile.read(Path.of(settings.work().sheet()));
    }

    /** Refuses a jaw that fits neither the tool nor the sheet. */
    static Reach reach(Settings settings) {
        Reach reach = anyReach(settings);
        reach.requireJawFits(settings.tool().smallestJawMm());
        return reach;
    }

    /** Takes a jaw that does not fit the sheet, too. */
    static Reach anyReach(Settings settings) {
        Setup setup = settings.setup();
        return new Reach(load(settings), setup.jaw(), setup.tool().travel(), settings.plan());
    }

    static boolean isBundled(Settings settings) {
        return settings.work().sheet().isEmpty();
    }
}
