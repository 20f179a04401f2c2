package guidetube.vision.geometry;

import guidetube.Internal;
import guidetube.tool.Calibrator;

/** The two engraved lines. */
@Internal
public enum Groove {
    BASE("the base line"),
    SLOPED("the sloped line");

    public final String label;

    Groove(String label) {
        this.label = label;
    }

    /** Above the base line, at an angle of the engraving. */
    public double heightMm(Calibrator calibrator, double engravedDeg) {
        return this == BASE ? 0 : calibrator.gapMm(engravedDeg);
    }

    public double riseMmPerDeg(Calibrator calibrator) {
        return this == BASE ? 0 : calibrator.gapMmPerDeg();
    }
}
