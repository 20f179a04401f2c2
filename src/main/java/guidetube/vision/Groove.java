package guidetube.vision;

import guidetube.tool.Calibrator;

/** The two engraved lines. */
enum Groove {
    BASE("the base line"),
    SLOPED("the sloped line");

    final String label;

    Groove(String label) {
        this.label = label;
    }

    /** Above the base line, at an angle of the engraving. */
    double heightMm(Calibrator calibrator, double engravedDeg) {
        return this == BASE ? 0 : calibrator.gapMm(engravedDeg);
    }

    double riseMmPerDeg(Calibrator calibrator) {
        return this == BASE ? 0 : calibrator.gapMmPerDeg();
    }
}
