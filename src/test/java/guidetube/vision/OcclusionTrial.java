package guidetube.vision;

import guidetube.Text;
import guidetube.control.Sighting;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Spoilt frames of one random mount, and what the reader made of them.
 *
 * @param wrong a description of each accepted reading that is off by more than 0.1° or 0.1 mm
 */
record OcclusionTrial(int frames, int read, double worstDeg, List<String> wrong) {
    static OcclusionTrial run(long seed, int frames) {
        var random = new SplittableRandom(seed);
        var rendered = new RenderedMount(seed % 4 == 3 ? ToolProfile.GUIDE_TUBE : ToolProfile.DUAL_GUIDE_TUBE, seed);
        Mount mount = rendered.fit();
        var reader = new Reader(mount);
        double stopDeg = rendered.tool.travel().hardStopDeg();
        int read = 0;
        double worstDeg = 0;
        List<String> wrong = new ArrayList<>();
        for (int frame = 0; frame < frames; frame++) {
            double angleDeg = random.nextDouble(-stopDeg, stopDeg);
            double liftMm = rendered.tool.lift().strokeMm() * Math.max(0, Math.min(1, random.nextDouble(-1, 2)));
            var mischief = new Mischief(random, mount, angleDeg, liftMm);
            Capture spoilt = mischief.spoil(rendered.frame(angleDeg, liftMm).picture());
            if (reader.read(spoilt).sighting() instanceof Sighting.Reading reading) {
                read++;
                double offDeg = Math.abs(reading.angleDeg() - angleDeg);
                worstDeg = Math.max(worstDeg, offDeg);
                if (!(offDeg <= 0.1 && Math.abs(reading.liftMm() - liftMm) <= 0.1)) {
                    wrong.add(Text.format(
                            "seed %d frame %d: %.3f° off, claiming ± %.3f°, after %s",
                            seed, frame, offDeg, reading.uncertaintyDeg(), mischief.done));
                }
            }
        }
        return new OcclusionTrial(frames, read, worstDeg, wrong);
    }
}
