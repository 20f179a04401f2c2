package guidetube.cli;

import guidetube.control.Snapshot;
import guidetube.sim.Truth;
import java.util.function.Consumer;

/** How far the simulated guide really is from its target at each extension. Only a simulation can know this. */
final class TrueError implements Consumer<Snapshot> {
    private final Truth truth;
    private boolean wasExtended;
    private int count;
    private double squares;
    private double max;

    TrueError(Truth truth) {
        this.truth = truth;
    }

    @Override
    public void accept(Snapshot snapshot) {
        boolean extended = truth.extended();
        Double target = snapshot.swing().targetDeg();
        if (extended && !wasExtended && target != null) {
            double error = Math.abs(truth.angleDeg() - target);
            count++;
            squares += error * error;
            max = Math.max(max, error);
        }
        wasExtended = extended;
    }

    int count() {
        return count;
    }

    double rmsDeg() {
        return Math.sqrt(squares / count);
    }

    double maxDeg() {
        return max;
    }
}
