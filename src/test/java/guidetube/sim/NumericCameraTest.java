package guidetube.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.AngleSensor;
import guidetube.control.CameraFit;
import guidetube.control.Sighting;
import guidetube.epos.Dialect;
import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumericCameraTest {
    private final Client client = new Client(Dialect.EPOS4).tuned().enable();
    private final AngleSensor camera = client.sim.numericCamera();
    private final Truth truth = client.truth;

    private CameraFit sweep() throws Exception {
        for (int angle = -80; angle <= 80; angle += 20) {
            client.moveTo(angle);
            assertThat(camera.keepForFit(0, truth.angleDeg(), false)).isTrue();
        }
        return camera.fit().get();
    }

    private Sighting look() {
        return camera.look(0).orElseThrow();
    }

    private double angleDeg() {
        return ((Sighting.Reading) look()).angleDeg();
    }

    private String refusal() {
        return ((Sighting.Refusal) look()).reason();
    }

    @Test
    void readsOnlyBetweenAFitAndForgettingIt() throws Exception {
        client.sleep(1);
        assertThat(refusal()).contains("no mount");
        assertThat(((CameraFit.Fitted) sweep()).sweep()).hasSize(9);
        client.setValve(true);
        client.sleep(1);
        assertThat(angleDeg()).isCloseTo(truth.angleDeg(), within(0.15)).isNotEqualTo(truth.angleDeg());
        assertThat(((Sighting.Reading) look()).liftMm()).isCloseTo(truth.liftMm(), within(0.1));
        camera.forgetMount();
        assertThat(refusal()).contains("no mount");
    }

    @Test
    void givesThirtyFramesASecond() {
        client.sleep(1);
        var arrivals = new HashSet<Long>();
        long start = truth.nanos();
        for (int ms = 0; ms < 2000; ms++) {
            client.sleep(0.001);
            camera.look(start).ifPresent(frame -> arrivals.add(frame.arrivedNanos()));
        }
        assertThat(arrivals).hasSize(60);
    }

    @ParameterizedTest
    @CsvSource({"0", "500"})
    void aFrameShowsThePast(double delayMs) throws Exception {
        sweep();
        client.sim.faults().inject(Fault.CAMERA_DELAYED, delayMs);
        client.startMove(-80);
        client.sleep(1);
        double ageS = (truth.angleDeg() - angleDeg()) / truth.speedDegPerS();
        double latencyS = ageS - SimTime.seconds(truth.nanos() - look().arrivedNanos());
        assertThat(1000 * latencyS - delayMs).isBetween(50.0, 70.0);
    }

    @ParameterizedTest
    @CsvSource({"CAMERA_FROZEN,frozen", "CAMERA_BLINDED,dark", "TOOL_REMOVED,no calibrator"})
    void refusesWithTheReasonUntilItIsHealed(Fault fault, String reason) throws Exception {
        sweep();
        client.sim.faults().inject(fault);
        client.sleep(0.2);
        assertThat(refusal()).contains(reason);
        client.sim.faults().heal(fault);
        client.sleep(0.2);
        assertThat(look()).isInstanceOf(Sighting.Reading.class);
    }

    @Test
    void aDeadCameraSendsNothing() {
        client.sleep(1);
        client.sim.faults().inject(Fault.CAMERA_DEAD);
        long died = truth.nanos();
        client.sleep(1);
        assertThat(camera.look(died)).isEmpty();
        assertThat(camera.keepForFit(died, 0, false)).isFalse();
    }

    @Test
    void aStaleFeedLooksAliveAndCannotBeFitted() throws Exception {
        sweep();
        client.sim.faults().inject(Fault.CAMERA_STALE);
        client.moveTo(0);
        assertThat(angleDeg()).isCloseTo(80, within(0.5));
        camera.forgetMount();
        assertThat(sweep()).isInstanceOf(CameraFit.Failed.class);
    }

    @Test
    void aBumpShiftsTheReading() throws Exception {
        sweep();
        double before = angleDeg();
        client.sim.faults().inject(Fault.CAMERA_BUMPED, 1.5);
        client.sleep(0.2);
        assertThat(angleDeg() - before).isCloseTo(1.5, within(0.03));
    }

    @Test
    void aRemountShiftsThePose() {
        long before = client.sim.camera().mountSeed();
        client.sim.faults().inject(Fault.TOOL_REMOVED);
        assertThat(client.error()).isEqualTo(0x7389);
        client.sim.faults().healAll();
        client.sleep(1);
        assertThat(truth.mount()).isEqualTo(2);
        assertThat(client.sim.camera().newest(0).orElseThrow().mountSeed()).isNotEqualTo(before);
    }
}
