package guidetube.service;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ports;
import guidetube.control.Snapshot;
import guidetube.control.StopFlag;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.journal.Ledger;
import guidetube.journal.Provenance;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.records.NumberedLine;
import guidetube.sim.Simulation;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What the journal says of commands, stops and moves, in the words that the console shows. */
class CommandOutcomesTest {
    private static final Setup TOOL = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);

    private final Simulation sim = Simulation.of(TOOL, Dialect.EPOS4, 1);
    private final StopFlag stop = new StopFlag();
    private final List<String> journal = new CopyOnWriteArrayList<>();
    private Consumer<Snapshot> eachCycle = snapshot -> {};

    @Test
    void aDeclinedCommandNeverStandsAsDone() {
        try (Service service = service()) {
            service.execute(Command.calibrate(), stop.ticket());
            service.execute(Command.swingTo(170), stop.ticket());
            service.execute(Command.swingTo(30), stop.ticket());
            service.execute(Command.pause(), stop.ticket());
        }

        assertThat(journal)
                .filteredOn(text -> text.contains("Swing to") || text.contains("Pause"))
                .satisfiesExactly(
                        text -> assertThat(text).isEqualTo("Requested: Swing to 170.00°"),
                        text -> assertThat(text)
                                .startsWith("Declined: Swing to 170.00° (")
                                .contains("working range"),
                        text -> assertThat(text).isEqualTo("Requested: Swing to 30.00°"),
                        text -> assertThat(text).isEqualTo("Done: Swing to 30.00°"),
                        text -> assertThat(text).isEqualTo("Declined: Pause after this shot (no scan is running)"));
    }

    @Test
    void everyStopIsRecordedAlsoWhileTheToolIsHeld() {
        try (Service service = service()) {
            for (String name : List.of("Ana", "Ivo")) {
                stop.raise("Stopped by " + name);
                service.execute(Command.retract(), stop.ticket());
            }
        }

        assertThat(journal.get(0)).startsWith("Held (stopped): Stopped by Ana.");
        assertThat(journal)
                .containsOnlyOnce("Stopped by Ivo. The tool was already held.")
                .contains("Not completed: Retract. Stopped by Ana.")
                .doesNotContain("Done: Retract");
    }

    @Test
    void eachMovePermitEndsInAnArrivalOrAWithdrawal() {
        List<TubeId> tubes =
                Examples.smallSheet().tubes().stream().map(Tube::id).toList();
        TubeId reached = tubes.get(20);
        TubeId missed = tubes.get(40);
        eachCycle = snapshot -> {
            if (missed.equals(snapshot.movePermit())) {
                stop.raise("Stopped by Ana");
            }
        };
        try (Service service = service()) {
            service.execute(Command.calibrate(), stop.ticket());
            service.execute(Command.carryTo(reached), stop.ticket());
            service.execute(Command.carryTo(missed), stop.ticket());
        }

        assertThat(journal)
                .filteredOn(text -> text.contains("heading"))
                .containsExactly(
                        "Move permitted to " + reached + ", heading 90°",
                        "Arrived at " + reached + ", heading 90°",
                        "Move permitted to " + missed + ", heading 90°",
                        "Move permit withdrawn with no arrival at " + missed + ", heading 90°");
    }

    private Service service() {
        var ports = new Ports(
                sim.clock(),
                new EposDrive(
                        sim.line(), ControllerSettings.DEFAULT, TOOL.tool().drive(), sim.clock(), stop, null),
                sim.numericCamera(),
                sim.manipulator(),
                sim.pusher(Guide.PRIMARY),
                sim.pusher(Guide.SECONDARY),
                sim.operator());
        return new Service(
                TOOL,
                new Reach(Examples.smallSheet(), TOOL.jaw(), TOOL.tool().travel(), PlanRules.DEFAULT),
                CheckPolicy.NONE,
                new Equipment(ports, stop, Provenance.SIMULATED, true, eachCycle),
                lines -> {
                    lines.forEach(line -> journal.add(new NumberedLine(0, "", line).text()));
                    return CompletableFuture.completedFuture(true);
                },
                new Ledger());
    }
}
