package guidetube.vision;

import guidetube.numeric.AngleTable;
import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.Groove;
import guidetube.vision.geometry.Misalignment;
import java.util.function.DoubleUnaryOperator;

/**
 * How one calibrator departs from its drawing and its axis, the same in every sweep.
 *
 * @param baseWanderMm how far the base line lies above its drawn place, by the engraving's angle
 */
record CalibratorErrors(Misalignment misalignment, AngleTable baseWanderMm, AngleTable slopedWanderMm) {
    static final CalibratorErrors NONE = new CalibratorErrors(Misalignment.NONE, AngleTable.ZERO, AngleTable.ZERO);

    AngleTable wanderMm(Groove groove) {
        return groove == Groove.BASE ? baseWanderMm : slopedWanderMm;
    }

    /** For each bearing, how much higher than a perfect one this groove appears in a frame. */
    DoubleUnaryOperator apparentRiseMm(CylinderView view, Groove groove, double frontDeg, double liftMm) {
        Misalignment.Axis axis = misalignment.axisAt(frontDeg, liftMm);
        AngleTable wander = wanderMm(groove);
        return bearingDeg -> wander.at(frontDeg + bearingDeg)
                + view.parallax(groove, frontDeg, liftMm, bearingDeg).riseMm(axis);
    }
}
