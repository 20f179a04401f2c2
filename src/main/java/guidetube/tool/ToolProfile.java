package guidetube.tool;

import guidetube.BadInputException;
import guidetube.Require;
import java.util.List;

/** One model of the tool. docs/tool.md says which figures are published and which are assumed. */
public record ToolProfile(
        String name,
        DriveTrain drive,
        Travel travel,
        Lift lift,
        Calibrator calibrator,
        Accuracy accuracy,
        double smallestJawMm) {
    private static final Accuracy ACCURACY = new Accuracy(0.1, 0.15, 0.3, 2);

    /** TR2-47, with a worm that locks at rest. */
    public static final ToolProfile DUAL_GUIDE_TUBE = new ToolProfile(
            "dual-guide-tube",
            new DriveTrain(ec22(20.1), new Gearhead(3249, 169, 0.70, 12_000), new Worm(1, 38, 1, 15, 3.8, 20, 10.06)),
            new Travel(90, -91.5, 93, 0.3),
            new Lift(27.75, 26, 0.4),
            new Calibrator(30, 30, 133, 0.5, 3, -130, 10, true, 110, 26),
            ACCURACY,
            52.388);

    /** TR2-44, the predecessor, with spur gears. Its camera stands further back to keep the longer stroke in view. */
    public static final ToolProfile GUIDE_TUBE = new ToolProfile(
            "guide-tube",
            new DriveTrain(ec22(18), new Gearhead(10_556_001, 28_561, 0.49, 12_000), new SpurGears(34, 40, 0.99)),
            new Travel(67.5, -69, 70.5, 0.3),
            new Lift(53, 51, 0.4),
            new Calibrator(30, 30, 133, 0.5, 3, -130, 10, true, 150, 36),
            ACCURACY,
            52.388);

    public static final List<ToolProfile> ALL = List.of(DUAL_GUIDE_TUBE, GUIDE_TUBE);

    public ToolProfile {
        Require.positive("smallest_jaw_mm", smallestJawMm);
    }

    public static ToolProfile named(String name) {
        return ALL.stream()
                .filter(profile -> profile.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no tool named '" + name + "'; choose "
                        + String.join(
                                " or ", ALL.stream().map(ToolProfile::name).toList())));
    }

    public double toleranceDeg() {
        return drive.motor().hallOnly() ? accuracy.hallToleranceDeg() : accuracy.toleranceDeg();
    }

    /** A swing that ends this near its target is not trimmed. Hall sensors alone cannot do better than half a count. */
    public double trimWindowDeg() {
        return Math.max(0.3 * toleranceDeg(), 0.65 * drive.degPerCount());
    }

    public ToolProfile withDrive(DriveTrain other) {
        return new ToolProfile(name, other, travel, lift, calibrator, accuracy, smallestJawMm);
    }

    public ToolProfile withHallSensorsAlone() {
        return withDrive(new DriveTrain(drive.motor().withEncoderPulses(0), drive.gearhead(), drive.lastStage()));
    }

    /** The maxon EC 22, 40 W, part 386660. */
    private static Motor ec22(double nominalTorqueMnm) {
        return new Motor(nominalTorqueMnm, 1.56, 13.3, 1, 4.85, 512, 100_000);
    }
}
