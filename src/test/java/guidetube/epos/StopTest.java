package guidetube.epos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.StopFlag;
import guidetube.control.StopFlagAccess;
import guidetube.epos.Bench.Controller;
import guidetube.sim.Fault;
import guidetube.sim.Quirk;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StopTest {
    @ParameterizedTest
    @EnumSource
    void aStopAtAnyExchangeLeavesNothingThatMovesLater(Dialect dialect) {
        for (Controller controller : List.of(Controller.awkward(dialect), new Controller(dialect, Set.<Quirk>of()))) {
            int frame = 1;
            while (stoppedAt(new Bench(controller).traced(), frame)) {
                frame += 2;
            }
            assertThat(frame).isGreaterThan(40);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHaltNeverPowersAMotorThatIsOff(Dialect dialect) {
        var bench = new Bench(dialect).traced();
        bench.otherProgram().write(Parameter.CONTROLWORD, Controlword.GET_READY.word);
        bench.always("the motor is off", () -> !bench.truth.powered());
        bench.drive.halt();
        bench.drive.connect();
        bench.drive.configure(bench.limits());
        bench.onFrame = line -> {
            if (line.contains("ready to switch on")) {
                bench.stop.raise("Stopped");
            }
        };

        assertThatExceptionOfType(StopFlag.Raised.class).isThrownBy(bench.drive::enable);
        bench.drive.halt();
        bench.pass(500);
    }

    @ParameterizedTest
    @EnumSource
    void aStopCutsShortTheWaitOnADeadLine(Dialect dialect) {
        for (int afterMs = 10; afterMs < 280; afterMs += 23) {
            var bench = new Bench(dialect).holding();
            bench.sim.faults().inject(Fault.LOST_REQUEST, 1);
            long due = bench.truth.nanos() + afterMs * ByteLink.MS;
            long[] raised = {0};
            bench.sim.onStep(() -> {
                if (raised[0] == 0 && bench.truth.nanos() >= due) {
                    raised[0] = due;
                    bench.stop.raise("Stopped");
                }
            });

            assertThatExceptionOfType(StopFlag.Raised.class).isThrownBy(bench.drive::read);

            // V1 lets an exchange have its usual time first, and V2 the frame timeout too.
            long allowed = bench.drive.roundTripNanos()
                    + (dialect.framing() == Framing.V1
                            ? ByteLink.SLICE_NANOS
                            : Exchange.SHORTEST_FRAME_TIMEOUT_MS * ByteLink.MS);
            assertThat(bench.truth.nanos() - due).isBetween(0L, allowed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHaltIsTheNextRequestEvenWhenOutOfStepAndIsRepeatedIfLost(Dialect dialect) {
        var bench = new Bench(dialect).traced().swinging();
        bench.sim.faults().inject(Fault.DROP_NEXT_REPLY);
        bench.onFrame = line -> bench.stop.raise("Stopped");
        assertThatExceptionOfType(StopFlag.Raised.class).isThrownBy(bench.drive::read);
        bench.sim.faults().inject(Fault.DROP_NEXT_REQUEST);
        bench.trace.clear();

        bench.drive.halt();

        assertThat(bench.trace.stream().filter(line -> line.contains(">")).limit(2))
                .hasSize(2)
                .allMatch(line -> line.contains("0x010F halt"));
        bench.pass(200);
        bench.assertStandsStill();
        assertThat(bench.truth.powered()).isTrue();
    }

    /** Returns false once the work ends before the frame comes. */
    private static boolean stoppedAt(Bench bench, int frame) {
        bench.holding().drive.disable();
        bench.sim.faults().inject(Fault.SLOW_ACKNOWLEDGE, 8);
        bench.trace.clear();
        bench.onFrame = line -> {
            if (bench.trace.size() == frame) {
                bench.stop.raise("Stopped");
            }
        };
        try {
            bench.drive.enable();
            bench.drive.moveTo(40, 20);
            bench.drive.read();
            bench.drive.moveTo(60, 20);
            return false;
        } catch (StopFlag.Raised e) {
            assertThat(bench.trace).hasSizeLessThanOrEqualTo(frame + 1);
            bench.drive.halt();
            StopFlagAccess.lower(bench.stop);
        }
        bench.pass(100);
        bench.assertStandsStill();
        bench.forbidSwingingUp();
        bench.drive.enable();
        bench.assertStandsStill();
        assertThat(bench.moveTo(-1).motorDeg()).isCloseTo(-1, within(0.02));
        return true;
    }
}
