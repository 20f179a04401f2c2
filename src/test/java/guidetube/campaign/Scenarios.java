package guidetube.campaign;

import guidetube.epos.ControllerSettings;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.sim.Tolerances;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Duration;
import java.util.List;

/** Scenarios that do not change when the dice do. */
final class Scenarios {
    private Scenarios() {}

    /** The default tool, built true, on a horizontal sheet, with two tubes to inspect and nothing going wrong. */
    static Scenario calm(double shotS) {
        return calm(shotS, Deployment.SIMULATED);
    }

    static Scenario calm(double shotS, Deployment deployment) {
        Setup setup = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
        var reach = new Reach(
                Examples.smallSheet(), setup.jaw(), setup.tool().travel(), new PlanRules(0.1, 20, 0.3, shotS, 2000));
        List<ListedTube> tubes = List.of(ListedTube.of(new TubeId(1, 11)), ListedTube.of(new TubeId(3, 13)));
        return new Scenario(
                1,
                setup,
                Tolerances.IDEAL,
                ControllerSettings.DEFAULT,
                Duration.ZERO,
                reach,
                CheckPolicy.NONE,
                tubes,
                deployment,
                List.of());
    }
}
