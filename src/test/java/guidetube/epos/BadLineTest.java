package guidetube.epos;

import static guidetube.control.DriveException.Kind.LINK_LOST;
import static guidetube.epos.Bench.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.DriveState;
import guidetube.sim.Fault;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** All times are the simulation's, so they do not depend on the machine. */
class BadLineTest {
    @ParameterizedTest
    @CsvSource({"EPOS4,0", "EPOS2,0", "EPOS2_USB,0", "EPOS4,16", "EPOS2,16", "EPOS2_USB,16"})
    void shotsGoOnThroughLostDamagedAndLateFrames(Dialect dialect, int latencyMs) {
        var bench = new Bench(dialect);
        bench.sim.adapterLatency(Duration.ofMillis(latencyMs));
        for (Fault fault : List.of(Fault.SERIAL_NOISE, Fault.LOST_REQUEST, Fault.LOST_REPLY, Fault.LATE_REPLY)) {
            bench.sim.faults().inject(fault, 0.005);
        }
        bench.holding();
        double start = bench.truth.motorDeg();
        var random = new Random(1);
        for (int shot = 0; shot < 100; shot++) {
            double target = random.nextDouble(-10, 10);
            bench.drive.enable();
            assertThat(bench.moveTo(target).motorDeg()).isCloseTo(target, within(0.02));
            assertThat(bench.truth.motorDeg() - start).isCloseTo(target, within(0.02));
            bench.drive.disable();
            bench.drive.setValve(shot % 2 == 0);
            assertThat(bench.truth.valveExtends()).isEqualTo(shot % 2 == 0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLateReplyIsNeverTakenForAnother(Dialect dialect) {
        var bench = new Bench(dialect).traced().holding();
        // At this position, a late reply is the same as the first landmark of a resynchronisation.
        double landmarkDeg = 0x20192 * bench.train.degPerCount();
        bench.moveTo(landmarkDeg);
        bench.pass(500);
        DriveState expected = bench.drive.read();
        assertThat(expected.motorDeg()).isEqualTo(landmarkDeg);
        for (int delayMs = 3; delayMs < 220; delayMs += 13) {
            for (String victim : List.of("statusword", "inputs", "position")) {
                injectOnce(bench, "read " + victim, Fault.DELAY_NEXT_REPLY, delayMs);
                for (int reading = 0; reading < 3; reading++) {
                    assertThat(facts(bench.drive.read())).isEqualTo(facts(expected));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWriteIsRepeatedOnlyIfReadingBackShowsThatItWasLost(Dialect dialect) {
        for (Fault loss : List.of(Fault.DROP_NEXT_REPLY, Fault.DROP_NEXT_REQUEST)) {
            var bench = new Bench(dialect).traced().holding();
            bench.moveTo(1);
            long setPoints = bench.truth.controller().setPoints();
            bench.trace.clear();
            injectOnce(bench, "new set point", loss, 1);

            assertThat(bench.moveTo(9).motorDeg()).isCloseTo(9, within(0.02));

            assertThat(bench.truth.controller().setPoints()).isEqualTo(setPoints + 1);
            assertThat(bench.trace).anyMatch(line -> line.contains("> read controlword"));
            assertThat(bench.trace)
                    .filteredOn(line -> line.contains("> write") && line.contains("new set point"))
                    .hasSize(loss == Fault.DROP_NEXT_REPLY ? 1 : 2);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDeadLineIsGivenUpInTimeForTheFaultToLatch(Dialect dialect) {
        for (Fault death : List.of(Fault.LOST_REQUEST, Fault.LOST_REPLY, Fault.SERIAL_NOISE, Fault.PORT_UNPLUGGED)) {
            var bench = new Bench(dialect).swinging();
            bench.sim.faults().inject(death, 1);
            for (Runnable call : List.<Runnable>of(bench.drive::read, bench.drive::halt)) {
                assertThat(bench.millisecondsOf(() -> assertFails(LINK_LOST, call::run)))
                        .as(death.label())
                        .isLessThan(375);
            }
            // V1 tries a long silence if the controller has begun an exchange and not finished it.
            boolean halfAlive = dialect.framing() == Framing.V1 && death != Fault.PORT_UNPLUGGED;
            assertThat(bench.millisecondsOf(() -> assertFails(LINK_LOST, bench.drive::connect)))
                    .isLessThan(halfAlive ? 950 : 375);

            bench.sim.faults().healAll();
            assertThat(bench.drive.connect()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void knockingAgainAtAControllerThatIsOffIsQuick(Dialect dialect) {
        var bench = new Bench(dialect);
        bench.sim.onStep(() -> bench.sim.faults().inject(Fault.CONTROLLER_REBOOT));
        bench.pass(10);
        assertFails(LINK_LOST, bench.drive::connect);

        assertThat(bench.millisecondsOf(() -> assertFails(LINK_LOST, bench.drive::connect)))
                .isLessThan(310);
    }

    @Test
    void aV1ControllerLeftMidExchangeWithItsFactoryTimeoutIsBroughtBack() {
        var bench = new Bench(Dialect.EPOS2).holding();
        bench.sim.faults().inject(Fault.CONTROLLER_REBOOT);
        bench.pass(1000);
        bench.sim.faults().inject(Fault.DROP_NEXT_REQUEST);

        assertFails(LINK_LOST, bench.drive::read);

        assertThat(bench.drive.connect()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aFrameLostAtAnyPointOfTheFirstContactIsSurvived(Dialect dialect) {
        for (int request = 0; request < 8; request++) {
            for (Fault loss : List.of(Fault.DROP_NEXT_REPLY, Fault.DROP_NEXT_REQUEST)) {
                var bench = new Bench(dialect).traced();
                int victim = 2 * request + 1;
                bench.onFrame = line -> {
                    if (bench.trace.size() == victim) {
                        bench.sim.faults().inject(loss);
                    }
                };
                assertThat(bench.holding().drive.read().powered()).isTrue();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHostThatStallsAtAnyMomentLosesNothing(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        var random = new Random(1);
        bench.sim.onStep(() -> {
            if (random.nextInt(50) == 0) {
                bench.sim.faults().inject(Fault.HOST_STALL, random.nextBoolean() ? 0.1 : 1);
            }
        });
        for (int target = 1; target < 30; target++) {
            assertThat(bench.moveTo(target).motorDeg()).isCloseTo(target, within(0.02));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHostThatIsSlowToStartStillNoticesADeadLineInTime(Dialect dialect) {
        var bench = new Bench(dialect).traced();
        injectOnce(bench, ">", Fault.DELAY_NEXT_REPLY, 45);
        bench.drive.connect();
        bench.sim.faults().inject(Fault.LOST_REQUEST, 1);

        assertThat(bench.drive.roundTripNanos()).isLessThan(5 * ByteLink.MS);
        assertThat(bench.millisecondsOf(() -> assertFails(LINK_LOST, bench.drive::read)))
                .isLessThan(375);
    }

    @ParameterizedTest
    @EnumSource
    void deadlinesFollowALineThatTurnsSlow(Dialect dialect) {
        var bench = new Bench(dialect).traced().holding();
        assertThat(bench.drive.roundTripNanos()).isBetween(ByteLink.MS / 5, 5 * ByteLink.MS);
        bench.sim.faults().inject(Fault.SLOW_ADAPTER, 32);
        bench.moveTo(60);
        bench.trace.clear();

        bench.moveTo(0);

        assertThat(bench.drive.roundTripNanos()).isGreaterThan(30 * ByteLink.MS);
        assertThat(bench.trace).noneMatch(line -> line.contains("!"));
    }

    private static List<Object> facts(DriveState state) {
        return List.of(
                state.motorDeg(), state.powered(), state.endSwitch(), state.retractedSwitch(), state.restarted());
    }

    private static void injectOnce(Bench bench, String atRequest, Fault fault, double magnitude) {
        bench.onFrame = line -> {
            if (line.contains(atRequest)) {
                bench.sim.faults().inject(fault, magnitude);
                bench.onFrame = later -> {};
            }
        };
    }
}
