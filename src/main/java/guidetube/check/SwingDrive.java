package guidetube.check;

import static guidetube.check.Geometry.atan;
import static guidetube.check.Unit.A;
import static guidetube.check.Unit.DEG;
import static guidetube.check.Unit.DEG_PER_S;
import static guidetube.check.Unit.FT_PER_MIN;
import static guidetube.check.Unit.NM;
import static guidetube.check.Unit.NONE;
import static guidetube.check.Unit.RPM;
import static java.lang.Math.abs;

import guidetube.Text;
import guidetube.tool.DriveTrain;
import guidetube.tool.Worm;
import java.util.Map;

/** Writes down what the machine's own model says of its drive. */
final class SwingDrive {
    /** The keys of a drive train that enter the check. */
    static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("drive.motor.nominal_torque_mnm", "continuous torque"),
            Map.entry("drive.motor.nominal_current_a", "continuous current"),
            Map.entry("drive.motor.torque_constant_mnm_per_a", "torque for each ampere"),
            Map.entry("drive.gearhead.ratio_numerator", "exact ratio, above the line"),
            Map.entry("drive.gearhead.ratio_denominator", "exact ratio, below the line"),
            Map.entry("drive.gearhead.efficiency", "of all its stages together"),
            Map.entry("drive.gearhead.max_input_rpm", "highest motor speed that it allows"),
            Map.entry("drive.last_stage.starts", "threads on the worm"),
            Map.entry("drive.last_stage.pinion_teeth", "teeth on the driving gear"),
            Map.entry("drive.last_stage.wheel_teeth", "teeth on the driven wheel"),
            Map.entry("drive.last_stage.efficiency", "of the pair of gears"),
            Map.entry("drive.last_stage.module_mm", "axial module"),
            Map.entry("drive.last_stage.mean_diameter_mm", "of the worm"),
            Map.entry("drive.last_stage.lead_angle_deg", "from the catalogue; change it with the starts"),
            Map.entry("drive.last_stage.pressure_angle_deg", "of the teeth"),
            Map.entry("drive.last_stage.rated_torque_nm", "most that the wheel bears"));

    /** More than a catalogue's rounding explains. */
    private static final double LEAD_ANGLE_DOUBT_DEG = 0.2;

    private SwingDrive() {}

    static void calculate(Worksheet sheet, DriveTrain drive, double loadNm) {
        double top = drive.topSpeedDegPerS();
        sheet.part("Drive");
        sheet.put("total ratio", NONE, drive.ratio());
        sheet.put("top motor speed", RPM, drive.motorRpm(top));
        sheet.put("top swing speed", DEG_PER_S, top);
        sheet.put("overall efficiency", NONE, drive.efficiencyAt(top));
        double running = sheet.put("running torque", NM, drive.outputTorqueNm(top));
        double starting = sheet.put("starting torque", NM, drive.outputTorqueNm(0));
        double needed = sheet.put("current to start the load", A, drive.currentForA(loadNm, 0));
        double limit = sheet.put("current limit", A, drive.currentLimitA());
        sheet.put("torque at the current limit", NM, limit / drive.currentForA(1, top));
        sheet.atLeast("starts the declared load", NM, starting, loadNm);
        sheet.atLeast("keeps the declared load moving", NM, running, loadNm);
        sheet.atMost("starts it within the current limit", A, needed, limit);
        drive.lastStage().ratingNm().ifPresent(rating -> {
            sheet.atMost("wheel bears the declared load", NM, loadNm, rating);
            sheet.atMost("wheel bears the running torque", NM, running, rating);
        });
    }

    static void locking(Worksheet sheet, DriveTrain drive, Worm worm) {
        sheet.part("Worm");
        double rpm = sheet.put("speed", RPM, drive.stageRpm(drive.topSpeedDegPerS()));
        sheet.put("rubbing speed", FT_PER_MIN, worm.rubbingSpeedFtPerMin(rpm));
        sheet.put("friction running", NONE, worm.friction(rpm));
        sheet.put("friction at rest", NONE, worm.friction(0));
        sheet.put("friction needed to lock", NONE, worm.frictionToLock());
        sheet.put("efficiency running", NONE, worm.efficiencyAt(rpm));
        sheet.put("efficiency at rest", NONE, worm.efficiencyAt(0));
        double running = sheet.put("friction angle running", DEG, worm.frictionAngleDeg(rpm));
        double atRest = sheet.put("friction angle at rest", DEG, worm.frictionAngleDeg(0));
        if (Double.isFinite(worm.locksBelowRpm())) {
            sheet.put("locks below", DEG_PER_S, worm.locksBelowRpm() / drive.stageRpm(1));
        }
        sheet.atLeast("locks at rest", DEG, atRest, worm.leadAngleDeg());
        sheet.adviseAtLeast("locks at top speed", DEG, running, worm.leadAngleDeg());
        if (!drive.locksAtRest()) {
            sheet.note(
                    "The worm does not lock: the motor stays on to hold the guides, and a loss of power frees them.");
        } else if (!worm.locksAt(rpm)) {
            sheet.note("The worm locks at rest but not at top speed, so power goes off only at standstill.");
        }
        double geometric = atan(worm.starts() * worm.moduleMm() / worm.meanDiameterMm());
        if (abs(geometric - worm.leadAngleDeg()) > LEAD_ANGLE_DOUBT_DEG) {
            sheet.note(Text.format(
                    "Check lead_angle_deg: it is %s, but the starts, module and diameter give %.2f. Locking depends on it.",
                    Text.plain(worm.leadAngleDeg()), geometric));
        }
    }
}
