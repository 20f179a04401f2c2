package guidetube.check.elements;

import static guidetube.check.Geometry.cos;
import static guidetube.check.Geometry.sin;
import static guidetube.check.Geometry.square;
import static guidetube.check.Geometry.tan;
import static guidetube.check.Unit.H;
import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NM;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;
import guidetube.tool.DriveTrain;
import guidetube.tool.Worm;

/** The worm between its two bearings, at top speed and the motor's nominal torque. */
@Internal
public record WormShaft(
        @DesignInput("threaded length of the worm") double wormLengthMm,

        @DesignInput(value = "of the radial force; the floating bearing takes the rest", least = 0.01, most = 0.99)
        double fixedBearingShare,

        @DesignInput("dynamic rating C of the floating bearing")
        double floatingBearingRatingN,

        BallBearing fixedBearing) {

    public void calculate(Worksheet sheet, DriveTrain drive, Worm worm) {
        double rpm = drive.stageRpm(drive.topSpeedDegPerS());
        double friction = worm.frictionAngleDeg(rpm);
        double climb = worm.leadAngleDeg() + friction;
        double motorNm = drive.motor().nominalTorqueMnm() / 1000;
        sheet.part("Worm shaft");
        double torque = sheet.put(
                "torque",
                NM,
                motorNm * drive.gearhead().ratio() * drive.gearhead().efficiency());
        double tangential = sheet.put("tangential force", N, 2000 * torque / worm.meanDiameterMm());
        double axial = sheet.put("axial force", N, tangential / tan(climb));
        double radial =
                sheet.put("radial force", N, tangential * tan(worm.pressureAngleDeg()) * cos(friction) / sin(climb));
        // The chord of the wheel's tip circle, one module inside its pitch circle.
        double wheelRadius = worm.moduleMm() * worm.wheelTeeth() / 2;
        double chord = 2 * sqrt(square(wheelRadius + worm.moduleMm()) - square(wheelRadius - worm.moduleMm()));
        sheet.atLeast("worm is long enough", MM, wormLengthMm, sheet.put("worm length needed", MM, chord));

        double across = hypot(tangential, radial);
        sheet.part("Fixed bearing");
        fixedBearing.calculate(sheet, fixedBearingShare * across, axial, rpm);
        sheet.part("Floating bearing");
        double load = sheet.put("radial load", N, (1 - fixedBearingShare) * across);
        sheet.put("life", H, BallBearing.lifeH(floatingBearingRatingN, load, rpm));
    }
}
