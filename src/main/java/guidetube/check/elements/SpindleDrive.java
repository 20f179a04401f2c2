package guidetube.check.elements;

import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NM;
import static java.lang.Math.PI;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** A handwheel that turns a nut on a thrust bearing, which a threaded ring retains. */
@Internal
public record SpindleDrive(
        @DesignInput("diameter of the handwheel") double handwheelMm,
        ScrewThread thread,
        Nut nut,
        ThrustBearing bearing,
        Retainer retainer) {

    public record Nut(
            @DesignInput("engaged length") double lengthMm,
            @DesignInput("radial overlap of the flanks") double overlapMm,
            @DesignInput("pressure that the flanks allow") double allowedMpa) {
        double pressureMpa(double forceN, double pitchDiameterMm, double pitchMm) {
            return forceN / (PI * pitchDiameterMm * overlapMm * lengthMm / pitchMm);
        }
    }

    public record ThrustBearing(
            @DesignInput("diameter of the balls' track") double trackMm,

            @DesignInput(value = "rolling friction", least = 0, most = 1)
            double friction,

            @DesignInput("static rating C0a") double staticRatingN,
            @DesignInput("on that rating") double safety) {}

    public record Retainer(
            @DesignInput("pitch diameter d2") double pitchDiameterMm,
            @DesignInput("advance for each turn") double pitchMm,
            Nut ring) {}

    public void calculate(Worksheet sheet, double forceN) {
        sheet.part("Drive");
        double inNut = sheet.put("nut torque", NM, forceN * thread.leverMm() / 1000);
        double inBearing = sheet.put("bearing torque", NM, forceN * bearing.trackMm / 2 * bearing.friction / 1000);
        double torque = sheet.put("closing torque", NM, inNut + inBearing);
        sheet.put("force for each hand", N, 1000 * torque / handwheelMm);
        double onNut = sheet.put(
                "pressure in the nut", MPA, nut.pressureMpa(forceN, thread.pitchDiameterMm(), thread.pitchMm()));
        sheet.put("nut length needed", MM, nut.lengthMm * onNut / nut.allowedMpa);
        double onRing = sheet.put(
                "pressure in the retainer",
                MPA,
                retainer.ring.pressureMpa(forceN, retainer.pitchDiameterMm, retainer.pitchMm));
        double allowed = sheet.put("force the bearing allows", N, bearing.staticRatingN / bearing.safety);
        sheet.atMost("nut is long enough", MPA, onNut, nut.allowedMpa);
        sheet.atMost("retainer holds", MPA, onRing, retainer.ring.allowedMpa);
        sheet.atMost("bearing holds", N, forceN, allowed);
    }
}
