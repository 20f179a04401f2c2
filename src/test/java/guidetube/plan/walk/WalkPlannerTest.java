package guidetube.plan.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.plan.Plan;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.plan.Schedule;
import guidetube.tool.Guide;
import guidetube.tool.Travel;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WalkPlannerTest {
    private static final Tubesheet SHEET = WalkCases.sheet(420);
    private static final Reach REACH = WalkCases.reach(SHEET);
    private static final Walker WALKER = WalkCases.walker(60, "");
    private static final Stances STANCES = new Stances(SHEET, WALKER);
    private static final WalkPlanner PLANNER = new WalkPlanner(STANCES, REACH);
    private static final WalkChecker CHECKER = new WalkChecker(REACH, WALKER, Set.of());
    private static final Map<TubeId, Set<Guide>> TUBES = WalkCases.open(SHEET);
    private static final WalkSummary SUMMARY =
            PLANNER.summarise(WalkCases.listed(TUBES), WalkCases.BOTH, Map.of(), null);

    @Test
    void aPlanIsLegalAndLiesBetweenItsYardsticks() {
        CHECKER.assertSound(SUMMARY.plan(), TUBES);
        CHECKER.assertSound(SUMMARY.greedy(), TUBES);
        assertThat(SUMMARY.plan().unreachable()).isEmpty();
        assertThat(SUMMARY.plan().figures().shots())
                .isEqualTo(SUMMARY.lowerBound().shots());
        assertThat(SUMMARY.plan().steps())
                .isBetween(SUMMARY.fewestSteps(), SUMMARY.greedy().steps() * 3 / 4);
    }

    @Test
    void theSameTubesInAnotherOrderGiveTheSamePlan() {
        assertThat(plan(PLANNER, new TreeMap<>(TUBES).descendingMap(), null)).isEqualTo(SUMMARY.plan());
    }

    @Test
    void theStancesAreThoseWhereEveryFootHasAGoodHold() {
        Set<TubeId> bad = Set.of(STANCES.holds(STANCES.all().get(100)).get(0).id());
        List<Stance> expected = SHEET.tubes().stream()
                .flatMap(pivot -> IntStream.range(0, 12).mapToObj(i -> new Stance(pivot, 30 * i)))
                .filter(new WalkChecker(REACH, WALKER, bad)::stands)
                .toList();

        assertThat(STANCES.withBadHolds(bad).all())
                .isEqualTo(expected)
                .hasSizeLessThan(STANCES.all().size());
    }

    @Test
    void withUnequalTravelEachSideIsUsedToItsOwnEnd() {
        var reach = new Reach(SHEET, REACH.jaw(), new Travel(85, -21.5, 88, 0.3, 20, 23), REACH.rules());

        WalkPlan plan = plan(new WalkPlanner(STANCES, reach), TUBES, null);

        new WalkChecker(reach, WALKER, Set.of()).assertSound(plan, TUBES);
        assertThat(plan.legs().stream().flatMap(leg -> leg.placement().shots().stream()))
                .anyMatch(shot -> shot.secondary() != null && shot.angleDeg() > 60);
    }

    @Test
    void eachTubeGoesToAGuideThatMayProbeIt() {
        Map<TubeId, Set<Guide>> tubes = new HashMap<>();
        TUBES.keySet().forEach(tube -> tubes.put(tube, Set.of(tube.row() % 4 < 2 ? Guide.PRIMARY : Guide.SECONDARY)));
        WalkPlan plan = new WalkRequest(new ArmReach(STANCES, REACH), tubes, null).thorough();
        CHECKER.assertSound(plan, tubes);
        assertThat(plan.figures().shots()).isLessThan(tubes.size() * 2 / 3);
    }

    @Test
    void aTubeWithTwoExaminationsIsVisitedTwiceInOneUnbrokenWalk() {
        List<ListedTube> examinations = new ArrayList<>();
        TUBES.keySet().stream().sorted().limit(60).forEach(tube -> {
            examinations.add(new ListedTube(tube, "bobbin", "", ""));
            examinations.add(new ListedTube(tube, "array", "", ""));
        });
        WalkSchedule planned = PLANNER.plan(examinations, WalkCases.BOTH, Map.of(), null);
        assertThat(planned.schedule().stages())
                .flatExtracting(Schedule.Stage::examinations)
                .containsExactlyInAnyOrderElementsOf(examinations);
        assertThat(planned.walk().plan().placements())
                .isEqualTo(planned.schedule().asPlan(REACH.rules()).placements());
        CHECKER.assertSteps(planned.walk().route());
        planned.walk().legs().forEach(CHECKER::assertPlacement);
    }

    @Test
    void aWalkerWhoseTurnFitsNoLatticeKeepsItsFacingAndNamesWhatItMisses() {
        Walker walker = WalkCases.walker(50, "");

        WalkPlan plan = plan(new WalkPlanner(new Stances(SHEET, walker), REACH), TUBES, null);

        new WalkChecker(REACH, walker, Set.of()).assertSound(plan, TUBES);
        assertThat(plan.unreachable())
                .extracting(Plan.Unreachable::reason)
                .containsOnly("is reached only from stances that the walker cannot walk to");
    }

    @Test
    void aTubeBeyondTheArmOrAlwaysAtAFootIsNamedWithThatReason() {
        var lone = new Tube(new TubeId(99, 1), 5000, 5000, Tube.Status.OPEN);
        Tubesheet plain = SHEET.with(
                Tube.Status.OPEN, SHEET.tubes().stream().map(Tube::id).toList());
        var sheet = new Tubesheet(
                "wide", Stream.concat(plain.tubes().stream(), Stream.of(lone)).toList());
        var reach = new Reach(sheet, REACH.jaw(), REACH.travel(), new PlanRules(0.1, 200, 1, 5, 1000));
        TubeId inner = STANCES.holds(STANCES.start().orElseThrow()).get(0).id();

        WalkPlan plan = plan(
                new WalkPlanner(new Stances(sheet, WALKER), reach),
                WalkPlanner.forGuides(List.of(inner, lone.id()), WalkCases.BOTH),
                null);

        assertThat(plan.unreachable())
                .containsExactly(
                        new Plan.Unreachable(
                                inner,
                                "would have a guide too near a foot or an obstruction from every stance in reach"),
                        new Plan.Unreachable(lone.id(), "is out of the arm's reach from every stance"));
    }

    @Test
    void aSheetTurnedByAnOddAngleIsCoveredAllTheSame() {
        double cos = Math.cos(0.3);
        double sin = Math.sin(0.3);
        var sheet = new Tubesheet(
                "turned",
                SHEET.tubes().stream()
                        .map(tube -> new Tube(
                                tube.id(),
                                tube.xMm() * cos - tube.yMm() * sin,
                                tube.xMm() * sin + tube.yMm() * cos,
                                tube.status()))
                        .toList());

        WalkPlan plan = plan(new WalkPlanner(new Stances(sheet, WALKER), WalkCases.reach(sheet)), TUBES, null);

        new WalkChecker(WalkCases.reach(sheet), WALKER, Set.of()).assertSound(plan, TUBES);
        assertThat(plan.unreachable()).isEmpty();
    }

    @Test
    void aWalkStartsAndEndsAtTheMount() {
        Stance mount = STANCES.all().stream()
                .filter(stance -> stance.facingDeg() == 60)
                .findFirst()
                .orElseThrow();
        var planner = new WalkPlanner(
                new Stances(SHEET, WalkCases.walker(60, mount.pivot().id().toString())), REACH);

        WalkPlan plan = plan(planner, TUBES, null);

        CHECKER.assertSound(plan, TUBES);
        assertThat(plan.route()).startsWith(mount).endsWith(mount);
        assertThat(plan(planner, Map.of(), STANCES.all().get(300)).route())
                .startsWith(STANCES.all().get(300))
                .endsWith(mount);
    }

    @Test
    void aMountWithNoHoldsIsRefused() {
        var stances = new Stances(
                SHEET, WalkCases.walker(60, SHEET.tubes().get(0).id().toString()));

        assertThatThrownBy(() -> plan(new WalkPlanner(stances, REACH), TUBES, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("walker.mount: a foot has no open tube");
    }

    @Test
    void theRestIsPlannedAgainWithoutAHoldThatFailed() {
        WalkPlan plan = SUMMARY.plan();
        Stance here = plan.route().get(1);
        for (Stance failing : List.of(here, plan.route().get(2))) {
            Set<TubeId> bad = Set.of(STANCES.holds(failing).get(0).id());
            Map<TubeId, Set<Guide>> left = new HashMap<>(TUBES);
            plan.plan().tubes().subList(0, 40).forEach(left::remove);

            WalkPlan rest = new WalkPlanner(STANCES.withBadHolds(bad), REACH)
                    .replan(WalkCases.listed(left), WalkCases.BOTH, Map.of(), here, plan.legs())
                    .walk();

            new WalkChecker(REACH, WALKER, bad).assertSound(rest, left);
            assertThat(rest.route()).startsWith(here);
            assertThat(rest.unreachable()).isEmpty();
        }
    }

    @Test
    void eitherGuideCanBeSentToOneTube() {
        Stance from = STANCES.all().get(0);
        TubeId tube = Collections.max(TUBES.keySet());
        for (Guide guide : Guide.values()) {
            WalkPlan.Leg leg = PLANNER.shortest().toShot(tube, guide, from, 0).orElseThrow();

            CHECKER.assertSteps(
                    Stream.concat(Stream.of(from), leg.walk().stream()).toList());
            CHECKER.assertPlacement(leg);
            assertThat(
                            guide == Guide.PRIMARY
                                    ? leg.placement().tube().id()
                                    : leg.placement().shots().get(0).secondary())
                    .isEqualTo(tube);
        }
    }

    @Test
    void aSwingIsFreeWhereTheToolIsParkedButNotUnderAFoot() {
        ShortestWalks shortest = PLANNER.shortest();
        WalkPlan.Leg parked =
                shortest.toPark(STANCES.all().get(0), heading -> true).orElseThrow();
        Stance stance = parked.stance();
        assertThat(shortest.swingIsFree(stance, parked.placement().pose())).isTrue();
        assertThat(shortest.swingIsFree(
                        stance, stance.poseAt(STANCES.holds(stance).get(0))))
                .isFalse();
    }

    private static WalkPlan plan(WalkPlanner planner, Map<TubeId, Set<Guide>> tubes, @Nullable Stance from) {
        return planner.plan(WalkCases.listed(tubes), WalkCases.BOTH, Map.of(), from)
                .walk();
    }
}
