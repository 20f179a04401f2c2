package guidetube.sim;

import com.sun.management.ThreadMXBean;
import guidetube.Text;
import guidetube.control.AngleSensor;
import guidetube.control.Drive;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.epos.Dialect;
import guidetube.tool.DriveTrain;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.lang.management.ManagementFactory;

/**
 * The CPU time of 150 simulated seconds, with the real driver polling every 20 ms and a swing and a stroke every 5 s.
 * The baseline is the same work with a host that does not poll, which leaves the plant's own share.
 */
public final class SimulatorBenchmark {
    private static final Setup VERTICAL = new Setup(ToolProfile.DUAL_GUIDE_TUBE, new Jaw(60, 90), 4);
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final long CYCLE = 20 * SimTime.MILLI;
    private static final int CYCLES = 7500;
    private static final int CYCLES_PER_SWING = 250;
    private static final int SEEDS = 60;

    private SimulatorBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("dialect    host     ms a seed  exchanges  kB a seed");
        for (boolean warm : new boolean[] {false, true}) {
            for (Dialect dialect : Dialect.values()) {
                for (boolean polls : new boolean[] {true, false}) {
                    String figures = measure(dialect, polls);
                    if (warm) {
                        System.out.println(figures);
                    }
                }
            }
        }
    }

    private static String measure(Dialect dialect, boolean polls) {
        long nanos = THREAD.getCurrentThreadCpuTime();
        long bytes = THREAD.getCurrentThreadAllocatedBytes();
        long exchanges = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            exchanges += run(dialect, seed, polls);
        }
        return Text.format(
                "%-10s %-8s %9.1f %10d %10d",
                Text.word(dialect),
                polls ? "polls" : "silent",
                (THREAD.getCurrentThreadCpuTime() - nanos) / 1e6 / SEEDS,
                exchanges / SEEDS,
                (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1000 / SEEDS);
    }

    private static long run(Dialect dialect, long seed, boolean polls) {
        DriveTrain train = VERTICAL.tool().drive();
        var sim = Simulation.of(VERTICAL, dialect, seed).startAt(0);
        Drive drive = SimulationTest.readyDrive(sim, dialect, train);
        AngleSensor camera = sim.numericCamera();
        var noPush = new Pusher.Order(1, null);
        var noMove = new Manipulator.Order(1, null);
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            long start = sim.clock().nanos();
            if (cycle % CYCLES_PER_SWING == 0) {
                boolean out = cycle / CYCLES_PER_SWING % 2 == 0;
                drive.moveTo(out ? 40 : -40, train.topSpeedDegPerS());
                drive.setValve(out);
            }
            if (polls) {
                drive.read();
                sim.manipulator().exchange(noMove);
                sim.pusher(Guide.PRIMARY).exchange(noPush);
                sim.pusher(Guide.SECONDARY).exchange(noPush);
                if (cycle % 10 == 0) {
                    camera.look(0);
                }
            }
            sim.clock().sleep(start + CYCLE - sim.clock().nanos());
        }
        return sim.truth().exchanges();
    }
}
