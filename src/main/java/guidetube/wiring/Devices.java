package guidetube.wiring;

import guidetube.BadInputException;
import guidetube.control.Clock;
import guidetube.epos.SerialLine;
import guidetube.epos.SerialPortLine;
import guidetube.journal.Provenance;
import guidetube.plan.walk.Stances;
import guidetube.settings.Settings;
import guidetube.sim.Simulation;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraModel;
import guidetube.vision.SimulatorLens;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The clock, the controller's line and the camera: either all real, or all the simulator's.
 *
 * @param simulation null on hardware
 */
record Devices(
        Clock clock,
        SerialLine line,
        Camera camera,
        @Nullable Simulation simulation) implements AutoCloseable {
    static Devices simulated(Settings settings, Tubesheet sheet, long seed) {
        if (!settings.camera().source().isEmpty()) {
            throw new BadInputException("--camera needs --serial too: a real camera cannot watch the simulated tool");
        }
        CameraModel lens = CameraFile.load(settings.camera().file());
        var controller = settings.controller();
        Simulation simulation = new Simulation(
                        settings.setup(),
                        sheet,
                        controller.dialect(),
                        controller.wiring(),
                        settings.plan(),
                        seed,
                        settings.simulator().tool().tolerances(seed))
                .node(Math.max(1, controller.node()))
                .startClockAt(Instant.now());
        Walker walker = settings.walker();
        if (walker.walks()) {
            simulation.walker(walker, on -> new Stances(on, walker).start());
        }
        return new Devices(
                simulation.clock(), simulation.line(), Camera.simulated(settings, lens, simulation), simulation);
    }

    static Devices real(Settings settings, Provenance provenance, Consumer<String> notices) {
        if (settings.camera().source().isEmpty()) {
            throw new BadInputException(
                    "--serial needs --camera too: an index such as 0, or the URL of an MJPEG stream");
        }
        CameraModel lens = CameraFile.load(settings.camera().file());
        if (SimulatorLens.matches(lens) && !PeerChoice.onTheRig(settings)) {
            objectToSimulatorLens(provenance, notices);
        }
        var clock = new SystemClock();
        return new Devices(clock, new SerialPortLine(settings.controller()), Camera.real(settings, lens, clock), null);
    }

    /** The fit corrects only a lens's small errors, so another lens's figures must not stand behind a real record. */
    private static void objectToSimulatorLens(Provenance provenance, Consumer<String> notices) {
        String problem = SimulatorLens.PROBLEM + ": " + SimulatorLens.REMEDY;
        if (provenance == Provenance.REAL) {
            throw new BadInputException(problem + ", or add --dry-run on a bench");
        }
        notices.accept("warning: " + problem);
    }

    @Override
    public void close() {
        camera.close();
        line.close();
    }
}
