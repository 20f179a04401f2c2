package guidetube.tool;

import guidetube.BadInputException;
import guidetube.Require;
import guidetube.Text;

/**
 * A tool as it is mounted for the work.
 *
 * @param loadNm the most torque that probes and conduits put on the swing: 0 on a horizontal tubesheet. On a vertical
 *     one, the map's +y is up.
 */
public record Setup(ToolProfile tool, Jaw jaw, double loadNm) {
    public Setup {
        Require.atLeast("the load", loadNm, 0);
        if (jaw.spacingMm() < tool.smallestJawMm()) {
            throw new BadInputException("a jaw of " + Text.plain(jaw.spacingMm()) + " mm does not fit the "
                    + tool.name() + " tool: its smallest is " + Text.plain(tool.smallestJawMm()) + " mm");
        }
    }

    /** A horizontal tubesheet, the smallest jaw, and the swing centred on the map's +y. */
    public static Setup of(ToolProfile tool) {
        return new Setup(tool, new Jaw(tool.smallestJawMm(), 90), 0);
    }
}
