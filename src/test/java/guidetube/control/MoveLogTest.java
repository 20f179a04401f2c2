package guidetube.control;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.epos.Dialect;
import guidetube.journal.Entry;
import guidetube.journal.Entry.ManipulatorMove;
import guidetube.journal.Entry.ManipulatorMove.Stage;
import guidetube.journal.Ledger;
import guidetube.journal.Provenance;
import guidetube.sim.Simulation;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class MoveLogTest {
    private final List<Entry> journal = new ArrayList<>();
    private final Logbook logbook = new Logbook(
            Simulation.of(Setup.of(ToolProfile.DUAL_GUIDE_TUBE), Dialect.EPOS4, 1)
                    .clock(),
            lines -> {
                lines.forEach(line -> journal.add(line.entry()));
                return CompletableFuture.completedFuture(true);
            },
            new Ledger(),
            Provenance.SIMULATED);

    @Test
    void aTurnOnTheSpotThatLosesItsGripIsNoArrival() {
        Tube pivot = Examples.smallSheet().tubes().get(20);
        TubeId id = pivot.id();
        var turn = new Manipulator.StepPermit(new Stance(pivot, 180), List.of());
        var moves = new MoveLog(logbook);

        moves.follow(new Manipulator.Order(1, null, null, turn), null);
        moves.follow(
                new Manipulator.Order(2, null, null, turn),
                new Manipulator.Report(1, false, null, "", null, new Manipulator.ReportedStance(id, 90), id));
        moves.follow(
                new Manipulator.Order(3, null),
                new Manipulator.Report(2, false, null, "", null, new Manipulator.ReportedStance(id, 180), null));
        logbook.update();

        assertThat(journal)
                .containsExactly(
                        new ManipulatorMove(Stage.PERMITTED, true, id, 180),
                        new ManipulatorMove(Stage.WITHDRAWN, true, id, 180),
                        new ManipulatorMove(Stage.PERMITTED, true, id, 180),
                        new ManipulatorMove(Stage.ARRIVED, true, id, 180));
    }
}
