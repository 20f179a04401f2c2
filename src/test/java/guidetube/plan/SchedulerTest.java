package guidetube.plan;

import static guidetube.tool.Guide.PRIMARY;
import static guidetube.tool.Guide.SECONDARY;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final Reach REACH = new Reach(
            Examples.smallSheet(), new Jaw(52.388, 90), ToolProfile.DUAL_GUIDE_TUBE.travel(), PlanRules.DEFAULT);
    private static final List<TubeId> TUBES = REACH.sheet().tubes().stream()
            .filter(tube -> tube.status() == Tube.Status.OPEN
                    && REACH.idleAngle(tube, 0).isPresent())
            .map(Tube::id)
            .toList();
    private static final Map<Guide, String> BOBBINS = Map.of(PRIMARY, "bobbin", SECONDARY, "bobbin");

    @Test
    void aFewRotatingExaminationsCostOneChange() {
        List<ListedTube> list = lines("bobbin", TUBES.subList(0, 40));
        list.addAll(lines("+Point", TUBES.subList(0, 6)));

        assertThat(schedule(list, BOBBINS).probeChanges()).isEqualTo(1);
    }

    @Test
    void muchWorkOfOneTypeIsWorthBothGuides() {
        Schedule schedule = schedule(lines("+Point", TUBES), BOBBINS);

        assertThat(schedule.probeChanges()).isEqualTo(2);
        assertThat(schedule.stages()).hasSize(1);
    }

    @Test
    void twoDifferentProbesRunInOneShotWithNoChange() {
        Tube placement = REACH.sheet().tube(TUBES.get(3));
        TubeId partner = REACH.targets(placement).stream()
                .map(target -> target.tube().id())
                .filter(TUBES::contains)
                .findFirst()
                .orElseThrow();
        List<ListedTube> list = lines("bobbin", List.of(placement.id()));
        list.addAll(lines("+Point", List.of(partner)));

        Schedule schedule = schedule(list, Map.of(PRIMARY, "Bobbin", SECONDARY, "+Point"));

        assertThat(schedule.probeChanges()).isZero();
        assertThat(schedule.asPlan(REACH.rules()).figures().shots()).isEqualTo(1);
    }

    @Test
    void eachExaminationRunsOnceOnAGuideWithItsTypeAndASmallListFitsEachTypeOnce() {
        List<String> types = List.of("", "bobbin", "+point", "array");
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            List<ListedTube> list = random.ints(13, 0, 30)
                    .mapToObj(tube -> new ListedTube(
                            TUBES.get(tube), types.get(random.nextInt(4)), "0" + random.nextInt(2) + "H TEC", ""))
                    .distinct()
                    .toList();

            Schedule schedule = schedule(list, BOBBINS);

            assertThat(schedule.stages().stream().flatMap(stage -> stage.examinations().stream()))
                    .containsExactlyInAnyOrderElementsOf(list);
            assertThat(schedule.probeChanges())
                    .isEqualTo(list.stream()
                            .map(ListedTube::probe)
                            .filter(types.subList(2, 4)::contains)
                            .distinct()
                            .count());
            for (Schedule.Stage stage : schedule.stages()) {
                for (ListedTube each : stage.examinations()) {
                    boolean primary = stage.plan().placements().stream()
                            .anyMatch(at -> at.tube().id().equals(each.id())
                                    && at.shots().get(0).primary());
                    assertThat(stage.plan().tubes()).containsOnlyOnce(each.id());
                    assertThat(stage.probes()).containsEntry(primary ? PRIMARY : SECONDARY, each.probe());
                }
            }
        }
    }

    private static Schedule schedule(List<ListedTube> list, Map<Guide, String> fitted) {
        return Scheduler.schedule(REACH, list, Set.of(PRIMARY, SECONDARY), fitted, null, 0);
    }

    private static List<ListedTube> lines(String probe, List<TubeId> tubes) {
        return new ArrayList<>(
                tubes.stream().map(tube -> new ListedTube(tube, probe, "", "")).toList());
    }
}
