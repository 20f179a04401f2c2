package guidetube.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.sim.CalibratorRenderer;
import guidetube.sim.Lens;
import guidetube.sim.Scene;
import guidetube.tool.Calibrator;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraModel;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class CameraSimulationTest {
    private static final Lens SMALL = new Lens(320, 240, 300, 300, 160, 120, -0.16, 0, 0, 0, 0);
    private static final Calibrator FIXED = new Calibrator(30, 30, 133, 0.5, 3, -130, 10, false, 110, 26);

    @Test
    void rendersThroughTheCameraFilesLens() {
        assertThat(CameraSimulation.lens(CameraFile.load(""))).isEqualTo(Lens.DEFAULT);
    }

    @Test
    void refusesALensThatItCannotRender() {
        var rational = new CameraModel(640, 480, 600, 600, 320, 240, Collections.nCopies(8, 0.01));

        assertThatThrownBy(() -> CameraSimulation.lens(rational)).isInstanceOf(BadInputException.class);
    }

    @Test
    void aFrameDependsOnTheMountsSeedAndItsNumberAlone() {
        assertThat(frame(1, 0, 1))
                .isEqualTo(frame(1, 0, 1))
                .isNotEqualTo(frame(1, 0, 2))
                .isNotEqualTo(frame(2, 0, 1));
    }

    @Test
    void aCalibratorThatDoesNotRiseStaysDown() {
        assertThat(frame(1, 27, 1)).isEqualTo(frame(1, 0, 1));
    }

    private static byte[] frame(long mountSeed, double liftMm, long number) {
        return new CalibratorRenderer(FIXED, SMALL, mountSeed).render(10, liftMm, Scene.ORDINARY, number);
    }
}
