package guidetube.sim;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.control.AngleSensor;
import guidetube.control.Manipulator;
import guidetube.control.Operator;
import guidetube.control.Pusher;
import guidetube.epos.Dialect;
import guidetube.epos.SerialLine;
import guidetube.epos.Wiring;
import guidetube.journal.Probe;
import guidetube.plan.PlanRules;
import guidetube.sim.peers.SimWalker;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * The tool, its controller, its camera, its peers and its operator, behind the ports that the real ones stand behind.
 *
 * <p>It has no thread: sleeping and serial reads move the plant on the caller's, so a seed gives the same run every
 * time. It outlives its host, and a new host attaches by asking for the ports again.
 */
public final class Simulation {
    private final Plant plant;
    private final Truth truth;
    private final Operator operator;
    private final SplittableRandom cameras;
    private final boolean cameraSeesLift;

    /** An ideal tool. The setup is what is really mounted, which need not be what the host has been told. */
    public Simulation(Setup setup, Tubesheet sheet, Dialect dialect, Wiring wiring, PlanRules times, long seed) {
        this(setup, sheet, dialect, wiring, times, seed, Tolerances.IDEAL);
    }

    /** A tool that differs from the setup by the given tolerances. */
    public Simulation(
            Setup setup,
            Tubesheet sheet,
            Dialect dialect,
            Wiring wiring,
            PlanRules times,
            long seed,
            Tolerances tolerances) {
        var random = new SplittableRandom(seed);
        cameras = random.split();
        plant = new Plant(setup, sheet, dialect, wiring, times, tolerances, random);
        truth = new Truth(plant);
        operator = new SimOperator(plant);
        cameraSeesLift = setup.tool().calibrator().risesWithGuides();
    }

    /** An ideal tool on a bench: no tubesheet, the default wiring and the default times. */
    public static Simulation of(Setup setup, Dialect dialect, long seed) {
        return of(setup, dialect, seed, Tolerances.IDEAL);
    }

    public static Simulation of(Setup setup, Dialect dialect, long seed, Tolerances tolerances) {
        return new Simulation(
                setup, new Tubesheet("bench", List.of()), dialect, Wiring.DEFAULT, PlanRules.DEFAULT, seed, tolerances);
    }

    /** Puts the guide at an angle, instead of where the seed put it. */
    @CanIgnoreReturnValue
    public Simulation startAt(double angleDeg) {
        plant.swing.place(angleDeg);
        plant.wake();
        return this;
    }

    /** Sets the wall clock, which otherwise starts on a fixed date so that runs repeat. */
    @CanIgnoreReturnValue
    public Simulation startClockAt(Instant now) {
        plant.clock.setWallTime(now);
        return this;
    }

    /** Overrules the seed's choice. */
    @CanIgnoreReturnValue
    public Simulation quirk(Quirk quirk, boolean on) {
        if (on) {
            plant.quirks.add(quirk);
        } else {
            plant.quirks.remove(quirk);
        }
        if (quirk == Quirk.SLOW_FACTORY_ACCELERATION) {
            plant.controller.presetAcceleration();
        }
        return this;
    }

    /** Makes it a controller whose firmware does not show its STO inputs. */
    @CanIgnoreReturnValue
    public Simulation withoutStoObject() {
        plant.controller.objects.hideSto();
        return this;
    }

    /** Makes the controller stay in "operation enabled" for so long after it is told to take the power away. */
    @CanIgnoreReturnValue
    public Simulation powerOffDelay(Duration delay) {
        plant.controller.powerOffDelay(delay.toNanos());
        return this;
    }

    /** Gives the controller another node id than 1. */
    @CanIgnoreReturnValue
    public Simulation node(int id) {
        plant.controller.presetNode(id);
        return this;
    }

    /** Delays all that the controller sends, as a USB adapter's latency timer does. */
    @CanIgnoreReturnValue
    public Simulation adapterLatency(Duration latency) {
        plant.wire.adapterLatency(latency.toNanos());
        return this;
    }

    /** Puts a probe on a pusher, which from then on reports it and keeps calibration groups. */
    @CanIgnoreReturnValue
    public Simulation fitProbe(Guide guide, Probe probe, Pusher.Group latest) {
        plant.pusher(guide).fit(probe, latest);
        return this;
    }

    /** Makes the manipulator a walker. It is mounted in the given stance, on this sheet and on any later one. */
    @CanIgnoreReturnValue
    public Simulation walker(Walker walker, Function<Tubesheet, Optional<Stance>> start) {
        plant.useWalker(walker, start);
        return this;
    }

    /** Cleans the tube ends that a walker could not grip. */
    public void mendHolds() {
        plant.manipulator.walker().ifPresent(SimWalker::mendHolds);
    }

    /** Moves the manipulator to another tubesheet, and parks it there. */
    public void useSheet(Tubesheet sheet) {
        plant.useSheet(sheet);
    }

    /** Puts the manipulator where nothing obstructs the swing, as a crew does before calibrating. It starts so. */
    public void park() {
        plant.park();
    }

    /** Changes the conduits' pull a little, as a crew does when the guide falls at the end switch. */
    public void shiftConduits() {
        plant.swing.shiftConduits();
        plant.wake();
    }

    /** Finds the manipulator's place on the sheet again, by its own controls and unknown to the host. */
    public void relocate() {
        plant.manipulator.relocate();
    }

    /**
     * Calls the listener after each step of the plant: at least every 2 ms while the tool moves, and at rest with each
     * request, frame and sleep. It may read the truth, inject faults and throw, but not let time pass.
     */
    public void onStep(Runnable listener) {
        plant.onStep(listener);
    }

    public SimClock clock() {
        return plant.clock;
    }

    public SerialLine line() {
        return plant.wire;
    }

    public SimCamera camera() {
        return plant.camera;
    }

    /** A new sensor with no mount fitted, which gives numbers without drawing or reading pixels. */
    public AngleSensor numericCamera() {
        return new NumericCamera(plant.camera, cameraSeesLift, cameras.split());
    }

    public Manipulator manipulator() {
        return plant.manipulator;
    }

    public Pusher pusher(Guide guide) {
        return plant.pusher(guide);
    }

    public Operator operator() {
        return operator;
    }

    public Faults faults() {
        return plant.faults.injected;
    }

    public Truth truth() {
        return truth;
    }
}
