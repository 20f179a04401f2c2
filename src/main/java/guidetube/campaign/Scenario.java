package guidetube.campaign;

import guidetube.Text;
import guidetube.control.Pusher;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.Wiring;
import guidetube.journal.Probe;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.plan.walk.Stances;
import guidetube.procedure.CheckPolicy;
import guidetube.sim.Simulation;
import guidetube.sim.Tolerances;
import guidetube.sim.Workmanship;
import guidetube.tool.Accuracy;
import guidetube.tool.Calibrator;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** All that a seed decides before its trial begins. The simulator draws its quirks from the same seed. */
record Scenario(
        long seed,
        Setup setup,
        Tolerances tolerances,
        ControllerSettings controller,
        Duration adapterLatency,
        Reach reach,
        CheckPolicy checks,
        List<ListedTube> tubes,
        Deployment deployment,
        List<ScheduledFault> schedule) {
    private static final List<Tubesheet> SHEETS =
            List.of(Examples.smallSheet(), Examples.smallSheet().mirrored());

    static Scenario of(long seed, Workmanship workmanship) {
        var random = new SeededRandom(~seed);
        Setup setup = setup(random);
        var wiring = new Wiring(
                        1, random.chance(0.8), 2, random.chance(0.8), 1, random.chance(0.85), random.chance(0.3))
                .withEmergencyStop(seed % 2 == 0 ? 3 : 0, true);
        var controller = new ControllerSettings("", random.oneOf(List.of(Dialect.values())), 0, 1, wiring);
        var latency = Duration.ofMillis(random.oneOf(List.of(0, 0, 0, 1, 2, 4, 16)));
        // Fast peers keep a trial short. The longest move and shot outlast the slowest reactions.
        var times =
                new PlanRules(0.1, 20, random.oneOf(List.of(0.5, 0.5, 3.0)), random.oneOf(List.of(0.6, 1.5, 6.0)), 500);
        var reach = new Reach(random.oneOf(SHEETS), setup.jaw(), setup.tool().travel(), times);
        CheckPolicy checks = random.chance(0.8) ? new CheckPolicy(true, 3 + random.upTo(20), 60) : CheckPolicy.NONE;
        Deployment deployment = Deployment.draw(random, checks.required());
        return new Scenario(
                        seed,
                        setup,
                        workmanship.tolerances(seed),
                        controller,
                        latency,
                        reach,
                        checks,
                        seed % 3 == 1 && deployment.pushers() != Deployment.Connection.MANUAL
                                ? withMixedProbes(tubes(reach, random))
                                : tubes(reach, random),
                        deployment,
                        List.of())
                .with(ScheduledFault.draw(random));
    }

    /** Successive seeds go through every ordered pair of kinds, each on a tool and peers that can suffer both. */
    static Scenario ofPair(long seed, Workmanship workmanship) {
        List<FaultKind> kinds = FaultKind.ALL;
        var random = new SeededRandom(seed).split();
        List<ScheduledFault> pair = ScheduledFault.pair(
                kinds.get((int) (seed % kinds.size())), kinds.get((int) (seed / kinds.size() % kinds.size())), random);
        Scenario scenario = of(seed, workmanship).with(pair);
        while (scenario.schedule.size() < pair.size()) {
            scenario = of(random.upTo(Integer.MAX_VALUE), workmanship).with(pair);
        }
        return scenario;
    }

    /** With those of the faults that can occur here, in place of its own. */
    Scenario with(List<ScheduledFault> others) {
        List<ScheduledFault> possible =
                others.stream().filter(fault -> canSuffer(fault.trouble())).toList();
        return new Scenario(
                seed, setup, tolerances, controller, adapterLatency, reach, checks, tubes, deployment, possible);
    }

    /** With another manipulator and other tubes. */
    Scenario on(Reach other, List<ListedTube> listed) {
        return new Scenario(
                seed,
                setup,
                tolerances,
                controller,
                adapterLatency,
                other,
                checks,
                hasMixedProbes() ? withMixedProbes(listed) : listed,
                deployment,
                schedule);
    }

    /** Without position checks, nothing at all stands between a wrong pose and a wrong record. */
    boolean canSuffer(FaultKind kind) {
        return deployment.canSuffer(kind)
                && (checks.required()
                        || !(kind instanceof FaultKind.OfPlant plant
                                && InjectedFaults.OF_POSE.contains(plant.fault())));
    }

    Simulation simulation() {
        Simulation simulation = new Simulation(
                        setup,
                        reach.sheet(),
                        controller.dialect(),
                        controller.wiring(),
                        reach.rules(),
                        seed,
                        tolerances)
                .adapterLatency(adapterLatency);
        if (reach.walker().walks()) {
            simulation.walker(reach.walker(), sheet -> new Stances(sheet, reach.walker()).start());
        }
        if (hasMixedProbes()) {
            for (Guide guide : Guide.values()) {
                simulation.fitProbe(guide, new Probe("bobbin", Text.word(guide)), Pusher.Group.NONE);
            }
        }
        return simulation;
    }

    /** The pushers then report their probes and keep calibration groups. Otherwise they know of neither. */
    boolean hasMixedProbes() {
        return tubes.stream().anyMatch(tube -> !tube.probe().isEmpty());
    }

    ToolProfile tool() {
        return setup.tool();
    }

    String describe() {
        return Text.format(
                "%s%s with %s%s, %s with %d ms of latency, load %.1f Nm, %s, %d tubes, %s position checks, %s",
                tolerances.equals(Tolerances.IDEAL) ? "" : "as-built ",
                tool().name(),
                tool().drive().motor().hallOnly() ? "Hall sensors alone" : "an encoder",
                tool().calibrator().risesWithGuides() ? "" : " and a calibrator that stays down",
                Text.word(controller.dialect()),
                adapterLatency.toMillis(),
                setup.loadNm(),
                reach.walker().walks()
                        ? "on a walker with " + reach.walker().feetMm().size() + " feet"
                        : Text.format("heading %.0f°", setup.jaw().headingDeg()),
                tubes.size(),
                checks.required() ? "with" : "no",
                deployment.describe());
    }

    private static Setup setup(SeededRandom random) {
        ToolProfile model = random.chance(0.7) ? ToolProfile.DUAL_GUIDE_TUBE : ToolProfile.GUIDE_TUBE;
        Accuracy usual = model.accuracy();
        var tool = new ToolProfile(
                model.name(),
                (random.chance(0.25) ? model.withHallSensorsAlone() : model).drive(),
                model.travel(),
                model.lift(),
                random.chance(0.12) ? stayingDown(model.calibrator()) : model.calibrator(),
                new Accuracy(
                        usual.toleranceDeg(),
                        usual.hallToleranceDeg(),
                        usual.maxCorrectionDeg(),
                        random.oneOf(List.of(0.3, usual.watchIntervalS()))),
                model.smallestJawMm());
        double loadNm =
                random.chance(0.5) ? 0 : random.between(0.3, 0.9) * tool.drive().carriesNm();
        double headingDeg = random.chance(0.5) ? 90 : 15 * random.upTo(24);
        return new Setup(tool, new Jaw(tool.smallestJawMm(), headingDeg), loadNm);
    }

    private static Calibrator stayingDown(Calibrator usual) {
        return new Calibrator(
                usual.radiusMm(),
                usual.heightMm(),
                usual.halfSpanDeg(),
                usual.grooveWidthMm(),
                usual.baseLineMm(),
                usual.apexDeg(),
                usual.slopeDeg(),
                false,
                usual.cameraDistanceMm(),
                usual.cameraHeightMm());
    }

    /** A bobbin in every tube, and a rotating probe in the first two as well. */
    private static List<ListedTube> withMixedProbes(List<ListedTube> tubes) {
        return Stream.concat(
                        tubes.stream().map(tube -> new ListedTube(tube.id(), "bobbin", "TEH TEC", "")),
                        tubes.stream().limit(2).map(tube -> new ListedTube(tube.id(), "+Point", "TSH-3 TSH+3", "")))
                .toList();
    }

    /** Neighbours, so that some of them pair. */
    private static List<ListedTube> tubes(Reach reach, SeededRandom random) {
        Tube middle = random.oneOf(reach.sheet().tubes());
        return reach.sheet().nearest(middle.xMm(), middle.yMm(), 30).stream()
                .filter(tube -> tube.status() == Tube.Status.OPEN)
                .map(Tube::id)
                .filter(id -> reach.placementFor(id, Guide.PRIMARY, null, 0).isPresent())
                .limit(3 + random.upTo(6))
                .map(ListedTube::of)
                .toList();
    }
}
