package guidetube.plan;

import static guidetube.plan.Judge.BOTH;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Lattice;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LandmarksTest {
    static Stream<Tubesheet> sheets() {
        return Stream.of(
                Examples.sheet(),
                Examples.smallSheet(),
                Judge.plain(Lattice.Pattern.TRIANGULAR, 26.194, 400),
                Judge.plain(Lattice.Pattern.SQUARE, 26.194, 400),
                Judge.plain(Lattice.Pattern.SQUARE, 26.194, 90));
    }

    @ParameterizedTest
    @MethodSource("sheets")
    void aSlipOrAMirrorWouldShowAtALandmarkOfEachGuide(Tubesheet sheet) {
        Reach reach = Judge.reach(sheet);
        List<Landmark> round = Landmarks.suggest(reach, BOTH, null);

        assertThat(round).map(Landmark::guide).containsExactly(Guide.PRIMARY, Guide.SECONDARY, Guide.PRIMARY);
        assertThat(round).map(Landmark::tube).doesNotHaveDuplicates();
        for (Landmark landmark : round) {
            Tube tube = sheet.tube(landmark.tube());
            Tube placement = landmark.placement().tube();
            double angleDeg = landmark.placement().shots().get(0).angleDeg();
            Tube guide = landmark.guide() == Guide.PRIMARY ? placement : Judge.secondary(reach, placement, angleDeg);
            assertThat(guide.distanceMm(tube)).isLessThan(0.1);
            assertThat(reach.clearToExtend(placement, angleDeg)).isTrue();
            assertThat(sheet.tubes())
                    .filteredOn(other -> !other.equals(tube) && other.distanceMm(tube) < 40)
                    .noneMatch(other -> surroundings(sheet, other).equals(surroundings(sheet, tube)));
        }
        Tubesheet otherLeg = sheet.mirrored();
        TubeId first = round.get(0).tube();
        assertThat(surroundings(otherLeg, otherLeg.tube(first))).isNotEqualTo(surroundings(sheet, sheet.tube(first)));
    }

    @Test
    void theRoundStartsNearbyAndSpreadsOut() {
        Tubesheet sheet = Examples.sheet();
        Tube near = sheet.tube(new TubeId(12, 82));

        List<Tube> round = Landmarks.suggest(Judge.reach(sheet), BOTH, near).stream()
                .map(landmark -> sheet.tube(landmark.tube()))
                .toList();

        assertThat(round.get(0).distanceMm(near)).isLessThan(200);
        for (int i = 0; i < 3; i++) {
            assertThat(round.get(i).distanceMm(round.get((i + 1) % 3))).isGreaterThan(700);
        }
    }

    @Test
    void theDescriptionGivesDirectionsByTheClock() {
        Tubesheet sheet = Examples.smallSheet();

        assertThat(Stream.of(new TubeId(2, 6), new TubeId(6, 14), new TubeId(1, 5)))
                .map(id -> Surroundings.of(sheet.tube(id), sheet).description())
                .containsExactly(
                        "a plug with a plug at 1 o'clock",
                        "a plug with open tubes all round",
                        "an open tube with a plug at 1 o'clock; no tubes at 5 and 7 o'clock");
    }

    @Test
    void onlyTheGuidesAskedForAreChecked() {
        assertThat(Landmarks.suggest(Judge.reach(Examples.smallSheet()), Set.of(Guide.SECONDARY), null))
                .hasSize(3)
                .allMatch(landmark -> landmark.guide() == Guide.SECONDARY);
    }

    @Test
    void aSheetOfTwoTubesGivesOneLandmarkForEachGuide() {
        Tubesheet small = Examples.smallSheet();
        var two = new Tubesheet("two", List.of(small.tube(new TubeId(1, 1)), small.tube(new TubeId(3, 3))));

        assertThat(Landmarks.suggest(Judge.reach(two), BOTH, null))
                .map(Landmark::guide)
                .containsExactlyInAnyOrder(Guide.values());
    }

    /** The position itself and its nearest neighbours, by offset and status. */
    private static Set<String> surroundings(Tubesheet sheet, Tube tube) {
        return sheet.tubes().stream()
                .filter(other -> other.distanceMm(tube) < 27)
                .map(other -> Math.round(other.xMm() - tube.xMm()) + " " + Math.round(other.yMm() - tube.yMm()) + " "
                        + other.status())
                .collect(Collectors.toSet());
    }

    @Test
    void aNearbyRoundStaysByOnePlugWhereASpreadOneCrossesTheSheet() {
        Tubesheet sheet = Examples.sheet();
        var reach = new Reach(sheet, new Jaw(52.388, 90), ToolProfile.DUAL_GUIDE_TUBE.travel(), PlanRules.DEFAULT);
        Tube plug = sheet.tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.PLUGGED)
                .findFirst()
                .orElseThrow();
        Landmarks.Aim aim = (tube, guide, from) -> reach.placementFor(tube, guide, from, 0);

        assertThat(Landmarks.suggest(sheet, Set.of(Guide.values()), plug, Landmarks.Round.NEARBY, aim))
                .hasSize(3)
                .allMatch(landmark -> sheet.tube(landmark.tube()).distanceMm(plug) < 3 * sheet.pitchMm());
        assertThat(Landmarks.suggest(sheet, Set.of(Guide.values()), plug, Landmarks.Round.SPREAD_OUT, aim))
                .anyMatch(landmark -> sheet.tube(landmark.tube()).distanceMm(plug) > 10 * sheet.pitchMm());
    }
}
