package guidetube.cli;

import guidetube.BadInputException;
import guidetube.plan.JawAdvice;
import guidetube.plan.Plan;
import guidetube.plan.PlanMap;
import guidetube.plan.Reach;
import guidetube.plan.Schedule;
import guidetube.plan.Scheduler;
import guidetube.plan.Summary;
import guidetube.plan.walk.Stances;
import guidetube.plan.walk.WalkAdvice;
import guidetube.plan.walk.WalkPlanner;
import guidetube.plan.walk.WalkSummary;
import guidetube.records.Disk;
import guidetube.settings.Settings;
import guidetube.settings.Sheets;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeList;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "plan", description = "Plans a tube list without moving. Exits with 1 if a tube cannot be reached.")
final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ListOptions tubes;

    @Option(names = "--guide", paramLabel = "GUIDE", description = "Plan for one probe: primary or secondary.")
    private @Nullable Guide onlyGuide;

    @Option(names = "--jaws", description = "Rank the jaws and headings that fit the sheet, instead of planning.")
    private boolean jaws;

    @Option(names = "--map", paramLabel = "FILE.svg", description = "Draw the plan.")
    private @Nullable Path map;

    @Option(names = "--json", description = "Print every placement and shot, and the summary, as JSON.")
    private boolean json;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() {
        if (map != null && jaws) {
            throw new BadInputException("--jaws makes no plan for --map to draw: use one or the other");
        }
        if (map != null && !map.toString().matches("(?is).*\\.svg")) {
            throw new BadInputException("--map writes SVG, so its file must end in .svg, not " + map);
        }
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Settings settings = options.settings();
        Reach reach = jaws ? Sheets.anyReach(settings) : Sheets.reach(settings);
        TubeList list = tubes.read(reach.sheet(), settings, options.seed, err);
        Set<Guide> guides = onlyGuide == null ? EnumSet.allOf(Guide.class) : EnumSet.of(onlyGuide);

        if (settings.walker().walks()) {
            return planWalk(settings, reach, list, guides);
        }
        if (jaws) {
            List<JawAdvice> advice =
                    JawAdvice.rank(reach, list.ids(), guides, settings.tool().smallestJawMm());
            if (advice.isEmpty()) {
                reach.requireJawFits();
            }
            out.println(json ? PlanJson.of(advice) : PlanText.of(advice, reach.jaw()));
            return Main.DONE;
        }
        Schedule schedule = Scheduler.schedule(reach, list.tubes(), guides, Map.of(), null, 0);
        Plan plan = schedule.asPlan(reach.rules());
        Summary summary = Summary.of(reach, schedule, guides);
        if (map != null) {
            Disk.save(map, PlanMap.svg(reach, plan));
        }
        out.println(json ? PlanJson.of(plan, schedule, summary) : PlanText.of(list, reach, summary));
        if (!json && schedule.probeChanges() > 0) {
            out.println("\nProbe changes: " + schedule.probeChanges());
        }
        return outcome(plan);
    }

    private int planWalk(Settings settings, Reach reach, TubeList list, Set<Guide> guides) {
        PrintWriter out = spec.commandLine().getOut();
        var stances = new Stances(reach.sheet(), settings.walker());
        stances.requireFits();
        if (jaws) {
            List<WalkAdvice> advice = WalkAdvice.rank(
                    stances,
                    reach,
                    WalkPlanner.forGuides(list.ids(), guides),
                    settings.tool().smallestJawMm());
            out.println(
                    json
                            ? PlanJson.ofWalker(advice)
                            : WalkText.of(advice, reach.jaw().spacingMm()));
            return Main.DONE;
        }
        WalkSummary summary = new WalkPlanner(stances, reach).summarise(list.tubes(), guides, Map.of(), null);
        Plan plan = summary.plan().plan();
        if (map != null) {
            Disk.save(
                    map,
                    PlanMap.svg(
                            reach,
                            plan,
                            summary.plan().route().stream().map(Stance::pivot).toList()));
        }
        out.println(json ? PlanJson.of(summary) : WalkText.of(list, reach, settings.walker(), summary));
        return outcome(plan);
    }

    private int outcome(Plan plan) {
        if (json) {
            PrintWriter err = spec.commandLine().getErr();
            plan.unreachable().forEach(each -> err.println("unreachable: " + each.tube() + " " + each.reason()));
        }
        return plan.unreachable().isEmpty() ? Main.DONE : Main.NOT_DONE;
    }
}
