package guidetube.epos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import guidetube.control.Drive;
import guidetube.control.DriveException;
import guidetube.control.DriveLimits;
import guidetube.control.DriveState;
import guidetube.control.StopFlag;
import guidetube.plan.PlanRules;
import guidetube.sim.Quirk;
import guidetube.sim.Simulation;
import guidetube.sim.Truth;
import guidetube.tool.DriveTrain;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.api.ThrowableAssertAlternative;

/** The driver on the simulated tool, which starts at mid-travel. */
final class Bench {
    static final Setup WORM_TOOL = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
    static final String EVERY_CONTROLLER = "guidetube.epos.Bench#everyController";

    /** A dialect, and the undocumented behaviours that are switched on. */
    record Controller(Dialect dialect, Set<Quirk> quirks) {
        static Controller awkward(Dialect dialect) {
            return new Controller(dialect, EnumSet.allOf(Quirk.class));
        }
    }

    final Simulation sim;
    final Truth truth;
    final ControllerSettings settings;
    final DriveTrain train;
    final StopFlag stop = new StopFlag();
    final List<String> trace = new ArrayList<>();
    Consumer<String> onFrame = line -> {};
    Drive drive;

    Bench(Dialect dialect) {
        this(Controller.awkward(dialect));
    }

    Bench(Controller controller) {
        this(controller, WORM_TOOL, Wiring.DEFAULT);
    }

    Bench(Controller controller, Setup setup, Wiring wiring) {
        sim = new Simulation(setup, new Tubesheet("bench", List.of()), controller.dialect, wiring, PlanRules.DEFAULT, 1)
                .startAt(0);
        for (Quirk quirk : Quirk.values()) {
            sim.quirk(quirk, controller.quirks.contains(quirk));
        }
        truth = sim.truth();
        settings = new ControllerSettings("", controller.dialect, 0, 1, wiring);
        train = setup.tool().drive();
        drive = newHost();
    }

    /** Each dialect, with any two quirks in all four combinations: a bit of their places in the list tells them apart. */
    static Stream<Controller> everyController() {
        List<Set<Quirk>> choices = new ArrayList<>(List.of(EnumSet.noneOf(Quirk.class), EnumSet.allOf(Quirk.class)));
        Quirk[] all = Quirk.values();
        for (int bit = 1; bit < all.length; bit *= 2) {
            EnumSet<Quirk> half = EnumSet.noneOf(Quirk.class);
            for (int i = 0; i < all.length; i++) {
                if ((i & bit) != 0) {
                    half.add(all[i]);
                }
            }
            choices.addAll(List.of(half, EnumSet.complementOf(half)));
        }
        return Arrays.stream(Dialect.values())
                .flatMap(dialect -> choices.stream().map(quirks -> new Controller(dialect, quirks)));
    }

    static ThrowableAssertAlternative<DriveException> assertFails(DriveException.Kind kind, ThrowingCallable call) {
        return assertThatExceptionOfType(DriveException.class)
                .isThrownBy(call)
                .satisfies(failure ->
                        assertThat(failure.kind()).as(failure.getMessage()).isEqualTo(kind));
    }

    /** A driver that knows nothing of the last one. */
    Drive newHost() {
        return new EposDrive(sim.line(), settings, train, sim.clock(), stop, null);
    }

    /** A new driver that fills {@link #trace} and calls {@link #onFrame}, a request just before it is sent. */
    Bench traced() {
        drive = new EposDrive(sim.line(), settings, train, sim.clock(), stop, line -> {
            trace.add(line);
            onFrame.accept(line);
        });
        return this;
    }

    /** Holds from now on, at every step of the simulation. */
    void always(String what, BooleanSupplier holds) {
        sim.onStep(() -> {
            if (!holds.getAsBoolean()) {
                throw new AssertionError("no longer true: " + what);
            }
        });
    }

    /** The moves that these tests interrupt all go up. */
    void forbidSwingingUp() {
        double here = truth.motorDeg();
        always("the old move stays dead", () -> truth.motorDeg() < here + 0.01);
    }

    /** Another program on the same line. */
    ObjectDictionary otherProgram() {
        var link = new ObjectDictionary(sim.line(), settings, sim.clock(), new StopFlag(), null);
        link.open();
        return link;
    }

    DriveLimits limits() {
        return limits(-100, 100);
    }

    DriveLimits limits(double minDeg, double maxDeg) {
        return new DriveLimits(
                train.currentLimitA(), train.topSpeedDegPerS(), train.accelerationDegPerS2(), minDeg, maxDeg, 1);
    }

    Bench holding() {
        drive.connect();
        drive.configure(limits());
        drive.enable();
        return this;
    }

    /** A quarter of a second into a long move. */
    Bench swinging() {
        holding();
        drive.moveTo(80, 40);
        pass(250);
        assertThat(truth.motorSpeedDegPerS()).isNotZero();
        return this;
    }

    DriveState moveTo(double motorDeg) {
        drive.moveTo(motorDeg, train.topSpeedDegPerS());
        return settle();
    }

    DriveState settle() {
        for (int cycle = 0; cycle < 1000; cycle++) {
            DriveState state = drive.read();
            if (state.settled()) {
                return state;
            }
            pass(10);
        }
        throw new AssertionError("the drive never settled");
    }

    void pass(long milliseconds) {
        sim.clock().sleep(milliseconds * ByteLink.MS);
    }

    double millisecondsOf(Runnable work) {
        long start = truth.nanos();
        work.run();
        return (truth.nanos() - start) / 1e6;
    }

    void assertStandsStill() {
        double travelled = truth.motorTravelDeg();
        pass(600);
        assertThat(truth.motorTravelDeg() - travelled).isLessThan(0.01);
    }
}
