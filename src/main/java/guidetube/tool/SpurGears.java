package guidetube.tool;

import guidetube.Require;
import java.util.OptionalDouble;

/** A pair of spur gears, which a load drives backwards as easily as the motor drives them forwards. */
public record SpurGears(int pinionTeeth, int wheelTeeth, double efficiency) implements LastStage {
    public SpurGears {
        Require.positive("pinion_teeth", pinionTeeth);
        Require.positive("wheel_teeth", wheelTeeth);
        Require.between("efficiency", efficiency, 0.01, 1);
    }

    @Override
    public double ratio() {
        return (double) wheelTeeth / pinionTeeth;
    }

    @Override
    public double efficiencyAt(double inputRpm) {
        return efficiency;
    }

    @Override
    public boolean locksAt(double inputRpm) {
        return false;
    }

    @Override
    public OptionalDouble ratingNm() {
        return OptionalDouble.empty();
    }
}
