package guidetube.check.elements;

import static guidetube.check.Geometry.atan;
import static guidetube.check.Geometry.cos;
import static guidetube.check.Geometry.tan;
import static java.lang.Math.PI;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;

/** A single-start thread, as an inclined plane with friction. */
@Internal
public record ScrewThread(
        @DesignInput("advance for each turn") double pitchMm,
        @DesignInput("pitch diameter d2") double pitchDiameterMm,

        @DesignInput(value = "half the profile's angle; 0 if the friction includes it", least = 0, most = 45)
        double flankDeg,

        @DesignInput(value = "on the flanks", most = 1) double friction) {
    public ScrewThread {
        // This also keeps lead and friction angle together below 90°, where the thread would jam.
        InputOrder.below("pitch_mm", pitchMm, "pitch_diameter_mm", pitchDiameterMm);
    }

    /** The torque that turns the thread against each newton of axial force. */
    double leverMm() {
        return pitchDiameterMm / 2 * tan(atan(pitchMm / (PI * pitchDiameterMm)) + atan(friction / cos(flankDeg)));
    }

    void requireAround(double coreMm) {
        InputOrder.below("core_mm", coreMm, "thread.pitch_diameter_mm", pitchDiameterMm);
    }

    /** The torque that a nut's face takes for each newton on it. */
    double faceLeverMm(double outsideMm, double insideMm) {
        return friction * (outsideMm + insideMm) / 4;
    }
}
