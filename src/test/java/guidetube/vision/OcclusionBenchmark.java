package guidetube.vision;

import guidetube.Text;

/** The occlusion property over many more mounts than the tests afford. Arguments: [mounts [first seed]]. */
public final class OcclusionBenchmark {
    private static final int FRAMES_A_MOUNT = 200;

    private OcclusionBenchmark() {}

    public static void main(String[] arguments) {
        int mounts = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 40;
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1000;
        int read = 0;
        int wrong = 0;
        double worstDeg = 0;
        for (long seed = first; seed < first + mounts; seed++) {
            var trial = OcclusionTrial.run(seed, FRAMES_A_MOUNT);
            trial.wrong().forEach(System.out::println);
            read += trial.read();
            wrong += trial.wrong().size();
            worstDeg = Math.max(worstDeg, trial.worstDeg());
        }
        System.out.println(Text.format(
                "%d mounts, %d spoilt frames: %d read, %d of them wrong; the worst is off by %.3f deg",
                mounts, mounts * FRAMES_A_MOUNT, read, wrong, worstDeg));
        System.exit(wrong == 0 ? 0 : 1);
    }
}
