package guidetube.plan;

import static guidetube.plan.Judge.BOTH;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.tool.Guide;
import guidetube.tool.Travel;
import guidetube.tubesheet.Choice;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Lattice;
import guidetube.tubesheet.ListFile;
import guidetube.tubesheet.Selection;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private final Reach small = Judge.reach(Examples.smallSheet());
    private final List<TubeId> open = Judge.open(small.sheet());

    @Test
    void aSampleAmongObstructionsTakesItsProvedFewestShots() {
        Figures figures = planCase("square-sample", 65.074, Judge.times(4, 40));

        assertThat(figures.shots()).isEqualTo(993);
    }

    @Test
    void aSlowManipulatorComesWithinFivePercentOfItsProvedBound() {
        Figures figures = planCase("slow-manipulator", 52.388, Judge.times(60, 15));

        assertThat(60.0 * figures.placements() + 15 * figures.shots()).isBetween(33_166.0, 1.05 * 33_166);
    }

    @Test
    void travelThroughScatteredTubesStaysNearTheSpanningTree() {
        Reach reach = Judge.reach(Examples.sheet());
        Plan plan = new Planner(reach)
                .plan(new Selection("", "", 0, 5, 1).of(reach.sheet()).ids(), BOTH);

        assertThat(plan.figures().travelMm()).isLessThan(1.2 * Judge.spanningTreeMm(plan));
    }

    @Test
    void theOrderOfTheListAndOfTheSheetDoesNotMatter() {
        for (PlanRules rules : List.of(PlanRules.DEFAULT, Judge.times(60, 15))) {
            List<TubeId> tubes = new ArrayList<>(open);
            List<Tube> positions = new ArrayList<>(small.sheet().tubes());
            Collections.shuffle(tubes, new Random(1));
            Collections.shuffle(positions, new Random(2));

            assertThat(new Planner(Judge.reach(new Tubesheet("", positions), 52.388, 90, rules)).plan(tubes, BOTH))
                    .isEqualTo(new Planner(Judge.reach(small.sheet(), 52.388, 90, rules)).plan(open, BOTH));
        }
    }

    @Test
    void aLeftoverRunsFromAPlacementThatIsThereAlready() {
        // The middle tube is a jaw from each of the others.
        Reach reach = Judge.reach(Judge.plain(Lattice.Pattern.SQUARE, 26.194, 200));
        List<TubeId> inARow = List.of(new TubeId(2, 5), new TubeId(2, 7), new TubeId(2, 9));

        Figures figures = new Planner(reach).plan(inARow, BOTH).figures();

        assertThat(List.of(figures.shots(), figures.placements())).containsExactly(2, 1);
    }

    @Test
    void withUnequalTravelEachSideIsUsedToItsOwnEnd() {
        Reach even = Judge.reach(Judge.plain(Lattice.Pattern.SQUARE, 52.388, 300), 52.388, 10, PlanRules.DEFAULT);
        var reach = new Reach(even.sheet(), even.jaw(), new Travel(85, -61.5, 88, 0.3, 60, 63), even.rules());
        var mirrored = new Reach(even.sheet(), even.jaw(), new Travel(60, 61.5, 63, 0.3, 85, 88), even.rules());
        Tube placement = even.sheet().tube(new TubeId(3, 6));
        List<TubeId> tubes = Judge.open(even.sheet());

        assertThat(reach.targets(placement)).map(Reach.Target::angleDeg).containsExactly(-10.0, 80.0);
        assertThat(mirrored.targets(placement)).map(Reach.Target::angleDeg).containsExactly(-10.0);
        Judge.assertSound(new Planner(reach).plan(tubes, BOTH), reach, tubes);
    }

    @Test
    void aLoneTubeRunsOnThePrimaryGuide() {
        Plan plan = new Planner(small).plan(List.of(new TubeId(3, 15)), BOTH);

        assertThat(plan.placements())
                .containsExactly(
                        new Placement(small.sheet().tube(new TubeId(3, 15)), List.of(new Shot(0, true, null))));
    }

    @Test
    void withOnePusherOutOnlyTheOtherProbeRuns() {
        for (Guide guide : Guide.values()) {
            Plan plan = new Planner(small).plan(open, Set.of(guide));

            Judge.assertSound(plan, small, open);
            assertThat(plan.unreachable()).isEmpty();
            assertThat(plan.placements())
                    .flatMap(Placement::shots)
                    .allMatch(shot -> shot.primary() == (guide == Guide.PRIMARY)
                            && (shot.secondary() != null) == (guide == Guide.SECONDARY));
        }
    }

    @Test
    void eachUnreachableTubeIsNamedWithItsReason() {
        Reach wary = Judge.reach(small.sheet(), 52.388, 90, new PlanRules(0.1, 30, 4, 40, 100));
        List<TubeId> tubes = List.of(new TubeId(2, 6), new TubeId(5, 21), new TubeId(5, 23), new TubeId(1, 1));

        assertThat(new Planner(wary).plan(tubes, BOTH).unreachable())
                .map(each -> each.tube() + " " + each.reason())
                .containsExactly(
                        "R2C6 is plugged", "R5C21 is within 30 mm of the obstruction at R5C23", "R5C23 is obstructed");
    }

    @Test
    void aTubeWithNoPlacementBehindItIsOutOfTheSecondarysReach() {
        Reach forwards = Judge.reach(small.sheet(), 52.388, 60, PlanRules.DEFAULT);

        assertThat(new Planner(forwards)
                        .plan(List.of(new TubeId(1, 1)), Set.of(Guide.SECONDARY))
                        .unreachable())
                .map(Plan.Unreachable::reason)
                .containsExactly("is out of the secondary guide's reach from every placement");
    }

    @Test
    void aNewPlanForTheRestStartsWhereTheManipulatorStands() {
        for (Tube from :
                List.of(small.sheet().tube(new TubeId(1, 1)), small.sheet().tube(new TubeId(4, 16)))) {
            Plan plan = new Planner(small).plan(open, BOTH, from, 30);

            Judge.assertSound(plan, small, open);
            double firstMm = from.distanceMm(plan.placements().get(0).tube());
            assertThat(plan.placements()).allMatch(placement -> from.distanceMm(placement.tube()) >= firstMm);
        }
    }

    @Test
    void nothingLeftGivesAnEmptyPlan() {
        Plan plan = new Planner(small).plan(List.of(), BOTH);

        assertThat(plan.placements()).isEmpty();
        assertThat(Summary.of(small, plan, BOTH).lowerBound().hours()).isZero();
    }

    @Test
    void theSummaryRanksThePlanBetweenItsBoundAndItsBaselines() {
        Summary summary = Summary.of(small, new Planner(small).plan(open, BOTH), BOTH);

        assertThat(summary.lowerBound().shots()).isEqualTo((open.size() + 1) / 2);
        assertThat(summary.singleProbe().shots()).isEqualTo(open.size());
        assertThat(summary.rowByRow().tubes()).isEqualTo(open.size());
        assertThat(List.of(summary.lowerBound(), summary.plan(), summary.rowByRow(), summary.singleProbe()))
                .map(Figures::hours)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void jawAdviceFindsTheJawThatPairsTheList() {
        // Three pitches apart along a row: the smallest jaw pairs none of them.
        List<TubeId> tubes = List.of(new TubeId(1, 1), new TubeId(1, 7), new TubeId(1, 13), new TubeId(1, 19));

        List<JawAdvice> advice = JawAdvice.rank(small, tubes, BOTH, 52.388);

        assertThat(advice.get(0).spacingMm()).isEqualTo(78.582);
        assertThat(advice.get(0).figures().shots()).isEqualTo(2);
        assertThat(advice).map(each -> each.figures().hours()).isSorted();
        assertThat(advice).allMatch(each -> each.spacingMm() >= 52.388);
    }

    private static Figures planCase(String name, double spacingMm, PlanRules rules) {
        Path folder = Path.of("src/test/resources/plans");
        Tubesheet sheet = SheetFile.read(folder.resolve(name + ".sheet.csv"));
        List<TubeId> tubes = ListFile.read(folder.resolve(name + ".tubes.csv"), sheet, Choice.NONE)
                .ids();
        Reach reach = Judge.reach(sheet, spacingMm, 90, rules);

        Plan plan = new Planner(reach).plan(tubes, BOTH);

        Judge.assertSound(plan, reach, tubes);
        assertThat(plan.unreachable()).isEmpty();
        assertThat(plan.figures().travelMm()).isLessThan(1.2 * Judge.spanningTreeMm(plan));
        return plan.figures();
    }
}
