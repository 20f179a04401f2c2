package guidetube.check;

import guidetube.Text;
import guidetube.check.PublishedDesign.Origin;
import guidetube.check.elements.AirCylinder;
import guidetube.check.elements.BallBearing;
import guidetube.check.elements.WormShaft;
import guidetube.tool.DriveTrain;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tool.Worm;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The check of the tool itself, from the same {@link DriveTrain} that limits and gates the machine. */
public final class ToolCheck {
    private static final double PUBLISHED_LOAD_NM = 4;
    private static final int PLOT_STEPS = 100;
    private static final AirCylinder CYLINDER = new AirCylinder(473, 5);

    /** The worm locks where the margin is 0 or more. */
    public record LockingPoint(double speedDegPerS, double marginDeg) {}

    private ToolCheck() {}

    /** Judges the tool against the load that is declared for a vertical tubesheet, however it is mounted now. */
    public static Calculation of(Setup setup, double declaredLoadNm) {
        var sheet = new Worksheet();
        if (setup.loadNm() < declaredLoadNm) {
            sheet.note("The tubesheet is set as horizontal, where nothing loads the swing. The verdicts use the "
                    + Text.plain(declaredLoadNm) + " N.m declared for a vertical one.");
        }
        return design(setup.tool(), declaredLoadNm).calculate(sheet);
    }

    public static Design design(ToolProfile tool, double loadNm) {
        return new Design(published(ToolProfile.named(tool.name())), assembly(tool.drive(), loadNm));
    }

    /** The locking margin from rest to top speed. Spur gears have none. */
    public static List<LockingPoint> lockingMargins(DriveTrain drive) {
        if (!(drive.lastStage() instanceof Worm worm)) {
            return List.of();
        }
        return IntStream.rangeClosed(0, PLOT_STEPS)
                .mapToDouble(step -> drive.topSpeedDegPerS() * step / PLOT_STEPS)
                .mapToObj(speed -> new LockingPoint(speed, worm.lockingMarginDeg(drive.stageRpm(speed))))
                .toList();
    }

    static PublishedDesign published(ToolProfile tool) {
        Assembly assembly = assembly(tool.drive(), PUBLISHED_LOAD_NM);
        return assembly instanceof WormTool
                ? new PublishedDesign(
                        tool.name(),
                        "The tool with a worm drive (Kurtoić 2016)",
                        assembly,
                        Map.of(
                                Origin.ASSUMED,
                                List.of("shaft.fixed_bearing.static_rating_n", "shaft.fixed_bearing.f0", "cylinder"),
                                Origin.INFERRED,
                                List.of("shaft.fixed_bearing_share")))
                : new PublishedDesign(
                        tool.name(),
                        "The tool with spur gears (Kurtoić 2016)",
                        assembly,
                        Map.of(Origin.INFERRED, List.of("drive.last_stage.efficiency")));
    }

    private static Assembly assembly(DriveTrain drive, double loadNm) {
        return drive.lastStage() instanceof Worm
                ? new WormTool(loadNm, drive, new WormShaft(20, 0.3368, 880, new BallBearing(4750, 1960, 12)), CYLINDER)
                : new SpurTool(loadNm, drive, CYLINDER);
    }

    record WormTool(
            @DesignInput(value = "torque of probes and conduits on a vertical tubesheet", least = 0)
            double loadNm,

            DriveTrain drive,
            WormShaft shaft,
            AirCylinder cylinder)
            implements Assembly {
        @Override
        public void calculate(Worksheet sheet) {
            Worm worm = (Worm) drive.lastStage();
            SwingDrive.calculate(sheet, drive, loadNm);
            SwingDrive.locking(sheet, drive, worm);
            shaft.calculate(sheet, drive, worm);
            cylinder.calculate(sheet);
        }

        @Override
        public Map<String, String> borrowedMeanings() {
            return SwingDrive.MEANINGS;
        }
    }

    record SpurTool(
            @DesignInput(value = "torque of probes and conduits on a vertical tubesheet", least = 0)
            double loadNm,

            DriveTrain drive,
            AirCylinder cylinder)
            implements Assembly {
        @Override
        public void calculate(Worksheet sheet) {
            SwingDrive.calculate(sheet, drive, loadNm);
            sheet.note(
                    "The drive does not lock, and spur gears are not meant to: the motor stays on to hold the guides.");
            cylinder.calculate(sheet);
        }

        @Override
        public Map<String, String> borrowedMeanings() {
            return SwingDrive.MEANINGS;
        }
    }
}
