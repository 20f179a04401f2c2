package guidetube.check;

import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NM;
import static java.lang.Math.PI;

/** A handwheel that turns a nut on a thrust bearing, which a threaded ring retains. */
record SpindleDrive(
        @About("diameter of the handwheel") double handwheelMm,
        ScrewThread thread,
        Nut nut,
        ThrustBearing bearing,
        Retainer retainer) {

    record Nut(
            @About("engaged length") double lengthMm,
            @About("radial overlap of the flanks") double overlapMm,
            @About("pressure that the flanks allow") double allowedMpa) {
        double pressureMpa(double forceN, double pitchDiameterMm, double pitchMm) {
            return forceN / (PI * pitchDiameterMm * overlapMm * lengthMm / pitchMm);
        }
    }

    record ThrustBearing(
            @About("diameter of the balls' track") double trackMm,

            @About(value = "rolling friction", least = 0, most = 1)
            double friction,

            @About("static rating C0a") double staticRatingN,
            @About("on that rating") double safety) {}

    record Retainer(
            @About("pitch diameter d2") double pitchDiameterMm,
            @About("advance for each turn") double pitchMm,
            Nut ring) {}

    void calculate(Worksheet sheet, double forceN) {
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
