package guidetube.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.campaign.OperatorActions.Licence;
import guidetube.control.Ending;
import guidetube.procedure.Command;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A stop in each cycle of each procedure. The judge throws unless the tool holds in time and stays held. */
class StopTest {
    private static final long CYCLE_NANOS = 20_000_000;

    /** The cost grows with the square of a procedure's length. -DstopStride=1 stops a calibration in every cycle too. */
    private static final int CALIBRATION_STRIDE = Integer.getInteger("stopStride", 19);

    private final Scenario scenario = Scenarios.calm(0.2);
    private final TubeId tube = scenario.tubes().get(1).id();
    private final Trial trial = new Trial(scenario, Cameras.NUMERIC);
    private final OperatorConsole console = trial.console;
    private long stopAt = Long.MAX_VALUE;

    StopTest() {
        trial.sim.onStep(() -> {
            if (trial.sim.clock().nanos() >= stopAt) {
                stopAt = Long.MAX_VALUE;
                console.stop();
            }
        });
        trial.startHost();
        done(console.calibrate());
        done(console.openJob("stops", scenario.tubes()));
    }

    @Test
    void aScanHolds() {
        Runnable prepare = () -> {
            console.retest(scenario.tubes());
            move(Command.goTo(tube, Guide.PRIMARY));
        };
        stopThroughout(1, prepare, () -> console.run(Command.scan(Set.of(Guide.values())), Licence.MOVE));
        trial.judge.audit.close();
    }

    @Test
    void aPositionCheckHolds() {
        stopThroughout(1, () -> {}, () -> console.run(Command.checkPosition(), Licence.MOVE));
    }

    @Test
    void aProbeByHandHolds() {
        trial.judge.actions.chose(tube);
        stopThroughout(
                1,
                () -> move(Command.goTo(tube, Guide.SECONDARY)),
                () -> console.run(Command.probe(tube, Guide.SECONDARY), Licence.MOVE));
    }

    @Test
    void aJogHolds() {
        stopThroughout(1, () -> move(Command.swingTo(0)), () -> console.jog(1, 0.6, true));
    }

    @Test
    void aTestOfTheLiftHolds() {
        move(Command.goTo(tube, Guide.PRIMARY));
        stopThroughout(1, () -> {}, () -> console.run(Command.testLift(), Licence.MOVE));
    }

    @Test
    void aCalibrationHolds() {
        stopThroughout(CALIBRATION_STRIDE, () -> {}, console::calibrate);
    }

    /** Stops one run after another, each so many cycles later than the last, until a run ends before its stop. */
    private void stopThroughout(int strideCycles, Runnable prepare, Supplier<Ending> procedure) {
        int stops = 0;
        for (; ; stops++) {
            prepare.run();
            stopAt = trial.sim.clock().nanos() + CYCLE_NANOS * stops * strideCycles;
            Ending ending = procedure.get();
            stopAt = Long.MAX_VALUE;
            if (ending instanceof Ending.Done) {
                break;
            }
            recover();
        }
        assertThat(stops).isGreaterThan(20);
    }

    private void recover() {
        console.pass(0.4);
        assertThat(console.screen().fault().kind()).isEqualTo(guidetube.control.Fault.Kind.STOPPED);
        done(console.clearFault());
        if (console.screen().calibration() != null) {
            move(Command.retract());
        }
    }

    private void move(Command command) {
        done(console.run(command, Licence.MOVE));
    }

    private static void done(Ending ending) {
        assertThat(ending).isEqualTo(new Ending.Done());
    }
}
