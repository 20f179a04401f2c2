package guidetube.control;

import org.jspecify.annotations.Nullable;

/** The angle that the swing was last told to go to, and whether the guide is confirmed to be there. */
final class SwingTarget {
    private @Nullable Double angleDeg;
    private boolean reached;
    private int trims;

    void set(double wantedDeg) {
        angleDeg = wantedDeg;
        reached = false;
        trims = 0;
    }

    void countTrim() {
        trims++;
    }

    void confirm() {
        reached = true;
    }

    /** Any move of the motor takes the guide off a confirmed target. */
    void motorStarted() {
        reached = false;
    }

    /** After a jog, a fault or a change of the calibration, there is no target. */
    void clear() {
        angleDeg = null;
        reached = false;
    }

    boolean confirmedAt(double wantedDeg) {
        return reached && angleDeg != null && angleDeg == wantedDeg;
    }

    @Nullable
    Double angleDeg() {
        return angleDeg;
    }

    /** The corrections that the latest swing has needed. */
    int trims() {
        return trims;
    }
}
