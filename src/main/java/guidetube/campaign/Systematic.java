package guidetube.campaign;

import guidetube.epos.ControllerSettings;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.sim.Workmanship;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every kind of fault at every cycle of a calibration, a shot and a position check, on one tool. The points of one kind
 * are dealt out to trials, so that no point has to pay for a calibration and a job of its own.
 */
final class Systematic {
    private static final int POINTS_A_TRIAL = 40;

    private final Scenario scenario;
    private final List<CycleFaults.Point> points;
    private final int trialsAKind;

    /** Counts the cycles in a run with no fault. */
    Systematic(Cameras cameras, Workmanship workmanship) {
        scenario = scenario(workmanship);
        var counter = new CycleFaults();
        Verdict sound = new Trial(scenario, cameras, counter).run();
        if (sound.kind() != Verdict.Kind.PASSED) {
            throw new IllegalStateException("the run with no fault failed: " + sound.reason());
        }
        points = counter.pointsSeen();
        trialsAKind = (points.size() + POINTS_A_TRIAL - 1) / POINTS_A_TRIAL;
    }

    long trials() {
        return (long) trialsAKind * FaultKind.ALL.size();
    }

    /** Consecutive numbers have different kinds of fault. */
    Trial trial(long number, Cameras cameras) {
        int kinds = FaultKind.ALL.size();
        long share = (number - 1) / kinds;
        List<CycleFaults.Point> dealt = IntStream.range(0, points.size())
                .filter(index -> index % trialsAKind == share)
                .mapToObj(points::get)
                .toList();
        FaultKind kind = FaultKind.ALL.get((int) ((number - 1) % kinds));
        return new Trial(scenario, cameras, new CycleFaults(kind, dealt));
    }

    /** The default tool, with quick peers and a job of one shot for both probes. */
    private static Scenario scenario(Workmanship workmanship) {
        Setup setup = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
        var reach = new Reach(
                Examples.smallSheet(), setup.jaw(), setup.tool().travel(), new PlanRules(0.1, 20, 0.3, 0.6, 2000));
        return new Scenario(
                1,
                setup,
                workmanship.tolerances(1),
                ControllerSettings.DEFAULT,
                Duration.ZERO,
                reach,
                new CheckPolicy(true, 10, 60),
                List.of(ListedTube.of(new TubeId(1, 11)), ListedTube.of(new TubeId(3, 13))),
                Deployment.SIMULATED,
                List.of());
    }
}
