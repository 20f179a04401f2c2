package guidetube.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.plan.Figures;
import guidetube.plan.JawAdvice;
import guidetube.plan.Placement;
import guidetube.plan.Plan;
import guidetube.plan.Schedule;
import guidetube.plan.Shot;
import guidetube.plan.Summary;
import guidetube.plan.walk.WalkAdvice;
import guidetube.plan.walk.WalkPlan;
import guidetube.plan.walk.WalkSummary;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.List;

/** Plans and jaw advice for other programs. The names are spelled out here, as they are promised to users. */
final class PlanJson {
    private static final int VERSION = 1;

    private PlanJson() {}

    static String of(Plan plan, Schedule schedule, Summary summary) {
        ObjectNode json = plan(plan, schedule);
        ObjectNode figures = json.putObject("summary");
        figures.set("plan", figures(summary.plan()));
        figures.set("lower_bound", figures(summary.lowerBound()));
        figures.set("row_by_row", figures(summary.rowByRow()));
        figures.set("single_probe", figures(summary.singleProbe()));
        return json.toString();
    }

    static String of(WalkSummary summary) {
        WalkPlan plan = summary.plan();
        ObjectNode json = plan(plan.plan(), summary.schedule());
        for (int i = 0; i < plan.legs().size(); i++) {
            WalkPlan.Leg leg = plan.legs().get(i);
            json.withObject("/placements/" + i)
                    .put("heading_deg", Math.round(leg.placement().headingDeg() * 1000) / 1000.0)
                    .set("walk", walk(leg.walk()));
        }
        json.set("way_back", walk(plan.wayBack()));
        ObjectNode figures = json.putObject("summary");
        figures.set("plan", figures(plan.figures()).put("steps", plan.steps()));
        figures.set("lower_bound", figures(summary.lowerBound()).put("steps", summary.fewestSteps()));
        figures.set(
                "greedy",
                figures(summary.greedy().figures())
                        .put("steps", summary.greedy().steps()));
        return json.toString();
    }

    static String ofWalker(List<WalkAdvice> advice) {
        ObjectNode json = object().put("version", VERSION);
        ArrayNode jaws = json.putArray("jaws");
        advice.forEach(each -> jaws.addObject()
                .put("spacing_mm", each.spacingMm())
                .put("unreachable", each.unreachable())
                .put("steps", each.steps())
                .setAll(figures(each.figures())));
        return json.toString();
    }

    private static ArrayNode walk(List<Stance> stances) {
        ArrayNode walk = JsonNodeFactory.instance.arrayNode();
        stances.forEach(stance -> walk.add(tube(stance.pivot().id()).put("facing_deg", stance.facingDeg())));
        return walk;
    }

    private static ObjectNode plan(Plan plan, Schedule schedule) {
        ObjectNode json = object().put("version", VERSION);
        ArrayNode placements = json.putArray("placements");
        for (Placement placement : plan.placements()) {
            ObjectNode at = tube(placement.tube().id());
            at.putArray("shots")
                    .addAll(placement.shots().stream().map(PlanJson::shot).toList());
            placements.add(at);
        }
        ArrayNode unreachable = json.putArray("unreachable");
        plan.unreachable().forEach(each -> unreachable.add(tube(each.tube()).put("reason", each.reason())));
        json.put("probe_changes", schedule.probeChanges());
        ArrayNode stages = json.putArray("stages");
        for (Schedule.Stage stage : schedule.stages()) {
            stages.addObject()
                    .put("placements", stage.plan().placements().size())
                    .put("primary", stage.probes().get(Guide.PRIMARY))
                    .put("secondary", stage.probes().get(Guide.SECONDARY));
        }
        return json;
    }

    static String of(List<JawAdvice> advice) {
        ObjectNode json = object().put("version", VERSION);
        ArrayNode jaws = json.putArray("jaws");
        advice.forEach(each -> jaws.addObject()
                .put("spacing_mm", each.spacingMm())
                .put("heading_deg", each.headingDeg())
                .put("unreachable", each.unreachable())
                .setAll(figures(each.figures())));
        return json.toString();
    }

    private static ObjectNode shot(Shot shot) {
        return object().put("angle_deg", shot.angleDeg())
                .put("primary", shot.primary())
                .set("secondary", shot.secondary() == null ? null : tube(shot.secondary()));
    }

    private static ObjectNode figures(Figures figures) {
        return object().put("tubes", figures.tubes())
                .put("shots", figures.shots())
                .put("placements", figures.placements())
                .put("travel_mm", Math.round(figures.travelMm()))
                .put("swing_deg", Math.round(figures.swingDeg()))
                .put("hours", Math.round(figures.hours() * 1000) / 1000.0);
    }

    private static ObjectNode tube(TubeId tube) {
        return object().put("row", tube.row()).put("col", tube.col());
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
