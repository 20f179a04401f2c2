package guidetube.rig;

import guidetube.Internal;
import guidetube.control.Clock;
import guidetube.epos.SerialLine;
import guidetube.sim.Lens;
import guidetube.sim.Simulation;
import guidetube.tool.Calibrator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a simulation in real time behind a serial port and a camera stream, so that a host sees it as hardware. */
@Internal
public final class Rig {
    /** The path of the camera's URL, by which a host tells that the tool is not real. */
    public static final String CAMERA_PATH = "/guidetube-rig.mjpg";

    /** What a host connects to. */
    public record Endpoints(String serialPort, String cameraUrl) {}

    /** How long the rig waits for the host before it moves the plant on. */
    private static final int IDLE_WAIT_MS = 5;
    /** How far the plant may run ahead of real time, to find when its next bytes are due. */
    private static final long LOOK_AHEAD_NANOS = 1_000_000;

    private static final int BUFFER_BYTES = 512;

    private final Simulation sim;
    private final Calibrator calibrator;
    private final Clock realTime;

    /** The real time at which the simulation's clock read 0. */
    private volatile long origin;

    public Rig(Simulation sim, Calibrator calibrator, Clock realTime) {
        this.sim = sim;
        this.calibrator = calibrator;
        this.realTime = realTime;
    }

    /** Runs until the thread is interrupted. Each log is a CSV file, or null for none. */
    public void run(@Nullable Path truthLog, @Nullable Path motionLog, Consumer<Endpoints> onReady) throws IOException {
        var renderer =
                sim.camera().renderer(calibrator, Lens.DEFAULT, sim.camera().mountSeed());
        try (var terminal = PseudoTerminal.open();
                var log = new RigLog(sim.truth(), truthLog, motionLog);
                var camera = new RigCamera(renderer, this::elapsed)) {
            log.update();
            origin = realTime.nanos();
            onReady.accept(new Endpoints(terminal.path(), camera.url()));
            relay(terminal, camera, log);
        }
    }

    private long elapsed() {
        return realTime.nanos() - origin;
    }

    private void relay(PseudoTerminal terminal, RigCamera camera, RigLog log) throws IOException {
        byte[] bytes = new byte[BUFFER_BYTES];
        SerialLine line = sim.line();
        line.open();
        while (!Thread.currentThread().isInterrupted()) {
            boolean idle = !sim.truth().lineBusy();
            int received = terminal.read(bytes, idle ? IDLE_WAIT_MS : 0);
            sim.clock().sleep(elapsed() - sim.clock().nanos());
            if (received > 0) {
                line.write(bytes, received);
            } else if (idle) {
                terminal.dropExclusiveClaim();
            }
            if (sim.truth().lineBusy()) {
                int answered = line.read(bytes, LOOK_AHEAD_NANOS);
                realTime.sleep(sim.clock().nanos() - elapsed());
                if (answered > 0) {
                    terminal.write(bytes, answered);
                }
            }
            sim.camera().upcoming().ifPresent(camera::show);
            log.update();
        }
    }
}
