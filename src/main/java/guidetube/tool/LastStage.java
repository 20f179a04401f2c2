package guidetube.tool;

import java.util.OptionalDouble;

/** The gears between the gearhead and the guides. Speeds are those of the stage's input shaft. */
public sealed interface LastStage permits Worm, SpurGears {
    double ratio();

    double efficiencyAt(double inputRpm);

    /** Whether friction alone stops a load from driving the stage backwards. */
    boolean locksAt(double inputRpm);

    /** The most output torque that the teeth bear, where that is known. */
    OptionalDouble ratingNm();
}
