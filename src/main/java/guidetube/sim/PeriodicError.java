package guidetube.sim;

import guidetube.Internal;

/** An error that repeats over an angle. The phase is in radians. */
@Internal
public record PeriodicError(double amplitude, double periodDeg, double phase) {
    public double at(double angleDeg) {
        return amplitude == 0 ? 0 : amplitude * StrictMath.sin(phase + 2 * Math.PI * angleDeg / periodDeg);
    }
}
