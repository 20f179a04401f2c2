package guidetube.control;

import guidetube.Internal;
import guidetube.numeric.AngleTable;

/** An error of the camera's angle that is the same every time, by the reading, with the guides down and up. */
@Internal
public record CameraBias(AngleTable retractedDeg, AngleTable extendedDeg) {
    public static final CameraBias NONE = new CameraBias(AngleTable.ZERO, AngleTable.ZERO);

    /** The lift is a share of the stroke. */
    public double at(double readingDeg, double lift) {
        return (1 - lift) * retractedDeg.at(readingDeg) + lift * extendedDeg.at(readingDeg);
    }
}
