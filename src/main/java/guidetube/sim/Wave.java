package guidetube.sim;

/** An error that repeats over an angle. The phase is in radians. */
record Wave(double amplitude, double periodDeg, double phase) {
    double at(double angleDeg) {
        return amplitude == 0 ? 0 : amplitude * StrictMath.sin(phase + 2 * Math.PI * angleDeg / periodDeg);
    }
}
