package guidetube.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import guidetube.BadInputException;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReachTest {
    private final Tubesheet sheet = Examples.smallSheet();
    private final Reach reach = Judge.reach(sheet);

    @Test
    void aJawThatFitsNoDistanceIsRefusedWithThoseThatDo() {
        assertThatThrownBy(() -> Judge.reach(sheet, 60, 90, PlanRules.DEFAULT).requireJawFits(52.388))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(".*60 mm.*fit are 52.388, 69.30\\d, 78.582 mm");
    }

    @Test
    void aJawThatFitsOnlyOutsideTheSwingBlamesTheHeading() {
        var oneRow = new Tubesheet("row", List.of(tube(1, 1), tube(1, 5)));
        var narrow = new Reach(
                oneRow, new Jaw(52.388, 90), ToolProfile.named("guide-tube").travel(), PlanRules.DEFAULT);

        assertThatThrownBy(narrow::requireJawFits).hasMessageContaining("choose another heading");
    }

    @Test
    void theSecondaryReachesFourTubesCounterClockwiseFromTheRight() {
        List<Reach.Target> targets = reach.targets(tube(1, 13));

        assertThat(targets)
                .map(target -> target.tube().id().toString())
                .containsExactly("R1C17", "R3C15", "R3C11", "R1C9");
        assertThat(targets).map(target -> Math.round(target.angleDeg())).containsExactly(-90L, -30L, 30L, 90L);
        assertThat(reach.underSecondary(tube(1, 13), 30)).contains(tube(3, 11));
        assertThat(reach.underSecondary(tube(1, 13), 29)).isEmpty();
    }

    @Test
    void neitherGuideExtendsNearAnObstruction() {
        assertThat(reach.clearToExtend(tube(5, 23), 0)).isFalse();
        assertThat(reach.clearToExtend(tube(3, 21), -30)).isFalse();
        assertThat(reach.clearToExtend(tube(3, 21), -10)).isFalse();
        assertThat(reach.clearToExtend(tube(3, 21), -5)).isTrue();
        assertThat(reach.placementFor(new TubeId(5, 23), Guide.SECONDARY, null, 0))
                .isEmpty();
        assertThat(reach.placementFor(new TubeId(5, 23), Guide.PRIMARY, null, 0))
                .isEmpty();
    }

    @Test
    void withNoKeepOutAGuideStillDoesNotExtendUnderAnObstruction() {
        Reach bold = Judge.reach(sheet, 52.388, 90, new PlanRules(0.1, 0, 4, 40, 100));

        assertThat(bold.clearToExtend(tube(3, 21), -30)).isFalse();
    }

    @Test
    void anIdleSecondarySwingsOnlyAsFarAsItMust() {
        assertThat(onlyShot(tube(3, 21), Guide.PRIMARY, null, 40).angleDeg()).isEqualTo(40);
        assertThat(onlyShot(tube(3, 21), Guide.PRIMARY, null, -20).angleDeg()).isCloseTo(-8, within(0.6));
    }

    @Test
    void theSecondaryGoesUnderAPlugFromThePresentPlacementIfItCan() {
        Placement placement = reach.placementFor(new TubeId(3, 7), Guide.SECONDARY, tube(3, 11), -90)
                .orElseThrow();

        assertThat(placement).isEqualTo(new Placement(tube(3, 11), List.of(new Shot(90, false, new TubeId(3, 7)))));
    }

    private Shot onlyShot(Tube tube, Guide guide, Tube from, double fromDeg) {
        return reach.placementFor(tube.id(), guide, from, fromDeg)
                .orElseThrow()
                .shots()
                .get(0);
    }

    private Tube tube(int row, int col) {
        return sheet.tube(new TubeId(row, col));
    }
}
