package guidetube.cli;

import guidetube.Text;
import guidetube.control.Clock;
import guidetube.control.Ending;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Nanos;
import guidetube.control.Ports;
import guidetube.control.Sighting;
import guidetube.control.StopFlag;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.epos.Wiring;
import guidetube.journal.Ledger;
import guidetube.journal.Provenance;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.procedure.Station;
import guidetube.sim.Simulation;
import guidetube.tool.DriveTrain;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraSensor;
import guidetube.wiring.CameraSimulation;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleToIntFunction;

/**
 * Simulated time from the command to the camera's confirmation, over random swings of 30° and more, against the
 * time-optimal ramp. The baseline is the usual cure for backlash: always arrive from below.
 */
public final class SwingBenchmark {
    private static final int MOUNTS = 5;
    private static final int SWINGS = 200;
    private static final double OVERSHOOT_DEG = 1;
    private static final double CLOSE_ENOUGH_DEG = 0.03;
    private static final long CYCLE_NANOS = Nanos.of(0.02);

    private static final class Tally {
        double seconds;
        double optimalSeconds;
        int swings;
        int untrimmed;
        double worstDeg;

        void print(String name) {
            System.out.println(Text.format(
                    "%-32s %5.3f s %9.3f %8.1f %% %7.3f°",
                    name, seconds / swings, seconds / optimalSeconds, 100.0 * untrimmed / swings, worstDeg));
        }
    }

    private final Simulation sim;
    private final Clock clock;
    private final DriveTrain train;
    private final EposDrive drive;
    private final CameraSensor camera;
    private final Station station;
    private final StopFlag stop = new StopFlag();
    private int trims;
    private double zeroMotorDeg;
    private double zeroCameraDeg;
    private long latencyNanos;

    private SwingBenchmark(Setup setup, long seed) {
        sim = new Simulation(setup, Examples.smallSheet(), Dialect.EPOS4, Wiring.DEFAULT, PlanRules.DEFAULT, seed);
        clock = sim.clock();
        train = setup.tool().drive();
        drive = new EposDrive(sim.line(), ControllerSettings.DEFAULT, train, clock, stop, null);
        camera = CameraSimulation.sensor(
                sim.camera(), CameraFile.load(""), setup.tool().calibrator());
        var ports = new Ports(
                clock,
                drive,
                camera,
                sim.manipulator(),
                sim.pusher(Guide.PRIMARY),
                sim.pusher(Guide.SECONDARY),
                sim.operator());
        var logbook = new Logbook(
                clock, lines -> CompletableFuture.completedFuture(true), new Ledger(), Provenance.SIMULATED);
        var machine = new Machine(
                setup,
                ports,
                logbook,
                stop,
                snapshot -> trims = snapshot.swing().trims());
        var reach = new Reach(Examples.smallSheet(), setup.jaw(), setup.tool().travel(), PlanRules.DEFAULT);
        station = new Station(machine, logbook, setup, reach, CheckPolicy.NONE, Runnable::run);
    }

    public static void main(String[] arguments) {
        System.out.println("sheet, method                    a swing  /optimal   no trim    worst");
        Setup horizontal = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
        compare("horizontal", horizontal);
        compare("vertical", new Setup(horizontal.tool(), horizontal.jaw(), 4));
    }

    private static void compare(String sheet, Setup setup) {
        var product = new Tally();
        var baseline = new Tally();
        for (int seed = 1; seed <= MOUNTS; seed++) {
            var bench = new SwingBenchmark(setup, seed);
            bench.execute(Command.calibrate());
            bench.time(product, seed, target -> bench.execute(Command.swingTo(target)));
            bench.handOverToBaseline();
            bench.time(baseline, seed, bench::swingFromBelow);
        }
        product.print(sheet + ", fed forward");
        baseline.print(sheet + ", always from below");
    }

    private void time(Tally tally, long seed, DoubleToIntFunction swing) {
        var random = new Random(seed);
        double from = sim.truth().angleDeg();
        for (int i = 0; i < SWINGS; i++) {
            double target = from;
            while (Math.abs(target - from) < 30) {
                target = random.nextDouble(-90, 90);
            }
            long began = clock.nanos();
            tally.untrimmed += swing.applyAsInt(target) == 0 ? 1 : 0;
            tally.seconds += Nanos.toSeconds(clock.nanos() - began);
            tally.optimalSeconds += train.quickestMoveS(target - from);
            tally.worstDeg = Math.max(tally.worstDeg, Math.abs(sim.truth().angleDeg() - target));
            tally.swings++;
            from = target;
        }
    }

    private int execute(Command command) {
        Ending ending = station.execute(command, stop.ticket());
        if (!(ending instanceof Ending.Done)) {
            throw new IllegalStateException(command.name() + ": " + ending);
        }
        return trims;
    }

    /** The baseline gets the same zero, the same latency and the same cycle, and drives the ports itself. */
    private void handOverToBaseline() {
        var figures = station.ledger().calibrations().get(0).figures();
        latencyNanos = Nanos.of(0.03
                + figures.stream()
                        .filter(figure -> figure.key().equals("latency"))
                        .findFirst()
                        .orElseThrow()
                        .value());
        execute(Command.swingTo(-30));
        execute(Command.swingTo(0));
        zeroMotorDeg = drive.read().motorDeg();
        zeroCameraDeg = look();
    }

    private int swingFromBelow(double targetDeg) {
        double motorDeg = zeroMotorDeg + targetDeg;
        for (int corrections = 0; ; corrections++) {
            if (motorDeg < drive.read().motorDeg()) {
                moveTo(motorDeg - OVERSHOOT_DEG);
            }
            moveTo(motorDeg);
            double errorDeg = targetDeg - (look() - zeroCameraDeg);
            // Under a load a few angles cannot be reached from below at all, which shows as the worst error.
            if (Math.abs(errorDeg) <= CLOSE_ENOUGH_DEG || corrections == 3) {
                return corrections;
            }
            motorDeg += errorDeg;
        }
    }

    private void moveTo(double motorDeg) {
        drive.moveTo(motorDeg, train.topSpeedDegPerS());
        do {
            awaitCycle();
        } while (!drive.read().settled());
    }

    private double look() {
        long after = clock.nanos() + latencyNanos;
        while (true) {
            awaitCycle();
            drive.read();
            if (camera.look(after).orElse(null) instanceof Sighting.Reading reading) {
                return reading.angleDeg();
            }
        }
    }

    private void awaitCycle() {
        clock.sleep(CYCLE_NANOS - clock.nanos() % CYCLE_NANOS);
    }
}
