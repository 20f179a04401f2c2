package guidetube.campaign;

import guidetube.plan.Reach;
import guidetube.plan.walk.ShortestWalks;
import guidetube.plan.walk.Stances;
import guidetube.plan.walk.WalkPlanner;
import guidetube.sim.Workmanship;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Walker;
import java.util.List;

/** Puts a seed's tool on a walker. The walkers are small, so that a job on the small sheet takes a few steps. */
final class WalkerScenarios {
    /** Three feet a pitch from the pivot, and four of which two are at 30 degrees to the rows. */
    private static final List<List<List<Double>>> FEET = List.of(
            List.of(List.of(26.194, 0.0), List.of(-13.097, 22.685), List.of(-13.097, -22.685)),
            List.of(
                    List.of(39.291, 22.685),
                    List.of(39.291, -22.685),
                    List.of(-13.097, 22.685),
                    List.of(-13.097, -22.685)));

    private WalkerScenarios() {}

    static Scenario of(long seed, Workmanship workmanship) {
        Scenario plain = Scenario.of(seed, workmanship);
        var random = new SeededRandom(seed).split().split().split();
        Reach fixed = plain.reach();
        Walker free = new Walker(
                random.oneOf(FEET),
                random.oneOf(List.of(55.0, 80.0)),
                60,
                random.oneOf(List.of(0.4, 0.4, 2.0)),
                List.of(random.oneOf(List.of(25.0, 50.0)), 95.0),
                random.oneOf(List.of(70.0, 120.0)),
                "",
                0,
                false);
        var stances = new Stances(fixed.sheet(), free);
        Stance start = stances.start().orElseThrow();
        Walker walker = random.chance(0.5) ? free : mountedAt(start, free);
        var reach = new Reach(fixed.sheet(), fixed.jaw(), fixed.travel(), fixed.rules(), walker);
        List<ListedTube> tubes = tubes(new WalkPlanner(stances, reach).shortest(), reach, start, random);
        return plain.on(reach, tubes).with(ScheduledFault.drawForWalker(random));
    }

    private static Walker mountedAt(Stance mount, Walker free) {
        return new Walker(
                free.feetMm(),
                free.strideMm(),
                free.turnDeg(),
                free.stepS(),
                free.reachMm(),
                free.armDeg(),
                mount.pivot().id().toString(),
                mount.facingDeg(),
                true);
    }

    /** Some from each of two neighbourhoods, so that there are pairs to find and a way to go. */
    private static List<ListedTube> tubes(ShortestWalks walks, Reach reach, Stance start, SeededRandom random) {
        return List.of(
                        random.oneOf(reach.sheet().tubes()),
                        random.oneOf(reach.sheet().tubes()))
                .stream()
                .flatMap(middle -> reach.sheet().nearest(middle.xMm(), middle.yMm(), 40).stream()
                        .filter(tube -> tube.status() == Tube.Status.OPEN)
                        .filter(tube ->
                                walks.toShot(tube.id(), Guide.PRIMARY, start, 0).isPresent())
                        .limit(2 + random.upTo(4)))
                .map(Tube::id)
                .distinct()
                .map(ListedTube::of)
                .toList();
    }
}
