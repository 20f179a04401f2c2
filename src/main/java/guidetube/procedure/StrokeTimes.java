package guidetube.procedure;

import guidetube.control.Nanos;
import guidetube.control.Sighting.Reading;
import guidetube.control.Uncalibrated;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One timed stroke: up by the camera, and down by the switch. */
record StrokeTimes(double extendS, double retractS, OptionalDouble liftMm) {
    static StrokeTimes measure(Uncalibrated tool, ToolProfile profile, double latencyS) {
        // Either end is noticed half a cycle late on average, which matters on a slow link.
        double noticeS = tool.cycleS() / 2;
        if (!profile.calibrator().risesWithGuides()) {
            tool.extend(() -> {});
            double retractS = tool.retract() - noticeS;
            // Nothing sees the guides arrive, and a stroke that ended short is soon over on the way back.
            return new StrokeTimes(Math.max(retractS, profile.lift().strokeS()), retractS, OptionalDouble.empty());
        }
        double seatedMm = profile.lift().seatedMm();
        List<Reading> rise = new ArrayList<>(List.of(tool.read(tool.drive().nanos())));
        tool.extend(() -> tool.glance(last(rise).arrivedNanos() + 1).ifPresent(rise::add));
        long began = tool.strokeBeganNanos();
        long giveUp = began + Nanos.of(4 * profile.lift().strokeS());
        while (last(rise).liftMm() < seatedMm && last(rise).arrivedNanos() - giveUp < 0) {
            rise.add(tool.read(last(rise).arrivedNanos() + 1));
        }
        Reading seated = rise.stream()
                .filter(reading -> reading.liftMm() >= seatedMm)
                .findFirst()
                .orElse(last(rise));
        double extendS = Nanos.toSeconds(seated.arrivedNanos() - began) - latencyS - noticeS;
        double liftMm = tool.read(seated.arrivedNanos() + Nanos.of(extendS / 2)).liftMm();
        return new StrokeTimes(extendS, tool.retractInView() - noticeS, OptionalDouble.of(liftMm));
    }

    private static Reading last(List<Reading> readings) {
        return readings.get(readings.size() - 1);
    }
}
