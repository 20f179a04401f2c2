package guidetube.sim;

import guidetube.epos.Dialect;
import guidetube.epos.Wiring;
import guidetube.plan.PlanRules;
import guidetube.sim.controller.ControllerPort;
import guidetube.sim.controller.EposEmulator;
import guidetube.sim.controller.RequestHandler;
import guidetube.sim.controller.SimSerialLine;
import guidetube.sim.mechanics.PneumaticLift;
import guidetube.sim.mechanics.SwingMechanism;
import guidetube.sim.peers.GuideTip;
import guidetube.sim.peers.SimManipulator;
import guidetube.sim.peers.SimPusher;
import guidetube.sim.peers.SimWalker;
import guidetube.sim.peers.TubeFinder;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.Travel;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;

/** All the simulated hardware, and the loop that steps it through time. */
final class Plant {
    /** While the tool moves. Ramps are integrated exactly, so this only bounds how late a limit is noticed. */
    private static final long SHORT_STEP = 2 * SimTime.MILLI;

    private static final double PARKING_STEP_MM = 10;
    private static final double PARKING_STEP_DEG = 10;

    final PlantFaults faults = new PlantFaults();
    final SimClock clock = new SimClock(this::runUntil);
    final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    final List<Truth.Extension> extensions = new ArrayList<>();
    final List<Truth.ProbeRun> probeRuns = new ArrayList<>();
    final SwingMechanism swing;
    final PneumaticLift cylinder;
    final EposEmulator controller;
    final RequestHandler commands;
    final SimSerialLine wire;
    final SimCamera camera;
    final TubeFinder tubes;
    final SimManipulator manipulator;

    private final ControllerPort port;
    private final GuideTip primaryTip;
    private final GuideTip secondaryTip;
    private final SimPusher primary;
    private final SimPusher secondary;
    private final SplittableRandom mounting;
    private final Setup setup;
    private final double keepOutMm;

    private Runnable[] listeners = {};
    /** Most of a job is spent at rest, when the tool and its controller need no stepping. */
    private boolean awake = true;

    private boolean running;
    private Function<Tubesheet, Optional<SimWalker>> walkerOn = sheet -> Optional.empty();
    private int mount = 1;
    private long disturbances;

    Plant(
            Setup setup,
            Tubesheet sheet,
            Dialect dialect,
            Wiring wiring,
            PlanRules times,
            Tolerances tolerances,
            SplittableRandom random) {
        EnumSet<Quirk> drawnFirst = EnumSet.range(Quirk.JUNK_IN_UNUSED_BYTES, Quirk.SLOW_FACTORY_ACCELERATION);
        draw(drawnFirst, random);
        swing = new SwingMechanism(setup, tolerances, faults, random.split());
        cylinder = new PneumaticLift(setup.tool().lift(), faults, random.split());
        controller = new EposEmulator(
                dialect == Dialect.EPOS4,
                setup.tool().drive(),
                wiring,
                swing,
                cylinder,
                quirks,
                faults,
                random.split());
        commands = new RequestHandler(dialect, controller, quirks, this::wake);
        port = new ControllerPort(dialect, controller, commands);
        wire = new SimSerialLine(dialect, port, clock, quirks, faults, random.split());
        camera = new SimCamera(setup.tool().lift(), tolerances, clock, faults, random.split());

        tubes = new TubeFinder(sheet);
        manipulator = new SimManipulator(tubes, times, setup.jaw().headingDeg(), clock, faults);
        primaryTip = new GuideTip(Guide.PRIMARY, setup.jaw(), tubes, manipulator, swing, faults);
        secondaryTip = new GuideTip(Guide.SECONDARY, setup.jaw(), tubes, manipulator, swing, faults);
        primary = new SimPusher(primaryTip, times.shotS(), clock, faults, probeRuns, () -> pusher(Guide.SECONDARY));
        secondary = new SimPusher(secondaryTip, times.shotS(), clock, faults, probeRuns, () -> pusher(Guide.PRIMARY));

        mounting = random.split();
        // Drawn last, so that adding a quirk leaves each seed the tool that it had.
        draw(EnumSet.complementOf(drawnFirst), random);
        this.setup = setup;
        keepOutMm = times.keepOutMm();
        placeAnywhere();
        park();
    }

    private void draw(EnumSet<Quirk> candidates, SplittableRandom random) {
        for (Quirk quirk : candidates) {
            if (random.nextBoolean()) {
                quirks.add(quirk);
            }
        }
    }

    private void placeAnywhere() {
        Travel travel = setup.tool().travel();
        swing.place(swing.restingPlace(mounting.nextDouble(travel.minDeg(), travel.maxDeg())));
    }

    void useSheet(Tubesheet sheet) {
        tubes.use(sheet);
        primaryTip.sheetChanged();
        secondaryTip.sheetChanged();
        manipulator.use(walkerOn.apply(sheet).orElse(null));
        park();
    }

    void useWalker(Walker walker, Function<Tubesheet, Optional<Stance>> start) {
        walkerOn = sheet -> start.apply(sheet).map(stance -> new SimWalker(walker, stance, tubes, faults));
        useSheet(tubes.sheet());
        swing.turnTo(manipulator.headingDeg());
        placeAnywhere();
    }

    /** As near the middle of the sheet as the obstructions allow, or for a walker as near to straight ahead. */
    void park() {
        manipulator.walker().ifPresentOrElse(walker -> parkArm(walker.geometry()), this::parkAnywhere);
    }

    private void parkArm(Walker walker) {
        for (double offDeg = 0; offDeg <= walker.armDeg(); offDeg += PARKING_STEP_DEG) {
            for (double angleDeg : new double[] {offDeg, -offDeg}) {
                manipulator.parkArm(walker.farthestMm(), angleDeg);
                if (swingIsClear()) {
                    return;
                }
            }
        }
    }

    private void parkAnywhere() {
        int steps = 0;
        do {
            manipulator.park(tubes.middleXMm(), tubes.middleYMm() + PARKING_STEP_MM * steps++);
        } while (!swingIsClear());
    }

    /** Whether both guides keep their distance from every obstruction and foot, over the whole swing. */
    boolean swingIsClear() {
        return tubes.obstructions().stream().allMatch(tube -> swingIsClearOf(tube.xMm(), tube.yMm()))
                && manipulator.feet().stream().allMatch(foot -> swingIsClearOf(foot.xMm(), foot.yMm()));
    }

    private boolean swingIsClearOf(double xMm, double yMm) {
        Jaw jaw = setup.jaw().turnedTo(Math.IEEEremainder(manipulator.headingDeg(), 360));
        double dx = xMm - manipulator.xMm();
        double dy = yMm - manipulator.yMm();
        double nearestDeg = setup.tool().travel().clampToStops(jaw.angleToward(dx, dy));
        double fromArcMm = Math.hypot(dx - jaw.offsetXMm(nearestDeg), dy - jaw.offsetYMm(nearestDeg));
        return Math.min(Math.hypot(dx, dy), fromArcMm) >= keepOutMm;
    }

    void wake() {
        awake = true;
        disturbances++;
    }

    long disturbances() {
        return disturbances;
    }

    void onStep(Runnable listener) {
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = listener;
    }

    private void runUntil(long time) {
        if (running) {
            throw new IllegalStateException("a step listener may not let time pass");
        }
        running = true;
        try {
            long end = time;
            do {
                if (faults.changed()) {
                    faults.apply(this::react);
                    if (faults.take(Fault.HOST_STALL)) {
                        end += SimTime.of(faults.magnitude(Fault.HOST_STALL));
                    }
                }
                step(Math.min(end, Math.min(wire.nextDelivery(), camera.nextExposure())));
            } while (clock.nanos() < end);
        } finally {
            // A listener may throw, to simulate a crash of the host.
            running = false;
        }
    }

    private void step(long until) {
        long length = Math.min(until - clock.nanos(), awake ? SHORT_STEP : SimTime.NEVER);
        if (length <= 0) {
            return;
        }
        clock.tick(length);
        long now = clock.nanos();
        double dt = SimTime.seconds(length);
        if (awake) {
            PowerState before = controller.state();
            controller.step(now, dt);
            boolean reachedSheet = cylinder.step(dt);
            swing.liftedTo(cylinder.liftMm());
            if (reachedSheet) {
                extensions.add(new Truth.Extension(now, swing.angleDeg()));
            }
            awake = controller.state() != before || !controller.idle() || !swing.still() || !cylinder.still();
        }
        manipulator.step(dt, cylinder.retracted());
        if (swing.turnTo(manipulator.headingDeg())) {
            awake = true;
        }
        primary.step(dt);
        secondary.step(dt);
        if (now == camera.nextExposure()) {
            camera.expose(swing.angleDeg(), cylinder.liftMm());
        }
        if (now >= wire.nextDelivery()) {
            wire.deliver(now);
        }
        for (Runnable listener : listeners) {
            listener.run();
        }
    }

    /** The one-off effects of injecting or healing a fault. Each part polls for the lasting effects itself. */
    private void react(Fault fault) {
        wake();
        boolean on = faults.on(fault);
        switch (fault) {
            case PORT_UNPLUGGED -> {
                if (on) {
                    wire.unplug();
                }
            }
            case TOOL_REMOVED -> {
                if (!on) {
                    mount++;
                    camera.remount();
                    placeAnywhere();
                }
            }
            case CONTROLLER_REBOOT -> {
                controller.reboot(clock.nanos());
                port.reset();
            }
            case CAMERA_FROZEN, CAMERA_STALE, CAMERA_DEAD -> camera.feedChanged();
            case CAMERA_DELAYED -> camera.delayChanged();
            case JAM -> swing.jam(on);
            case COUPLING_SLIP -> swing.slip(faults.magnitude(fault));
            case CLOCK_JUMP -> clock.setWallTime(clock.now().plusNanos(SimTime.of(faults.magnitude(fault))));
            default -> {}
        }
    }

    SimPusher pusher(Guide guide) {
        return guide == Guide.PRIMARY ? primary : secondary;
    }

    GuideTip tip(Guide guide) {
        return guide == Guide.PRIMARY ? primaryTip : secondaryTip;
    }

    int mount() {
        return mount;
    }
}
