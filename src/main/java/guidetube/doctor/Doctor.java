package guidetube.doctor;

import guidetube.Internal;
import guidetube.control.Clock;
import guidetube.epos.SerialPortLine;
import guidetube.settings.Settings;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraModel;
import guidetube.vision.LiveCamera;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the serial ports, the controller and the camera, in that order. It moves nothing. */
@Internal
public final class Doctor {
    private Doctor() {}

    /** Hands on each finding as soon as it is made. The rig is the one tool whose camera does have the simulator's lens. */
    public static void examine(
            Settings settings,
            boolean onTheRig,
            Clock clock,
            @Nullable Consumer<String> frameTrace,
            Consumer<Finding> findings) {
        CameraModel model = CameraFile.load(settings.camera().file());
        String source = settings.camera().source();
        // The camera is opened first: a bad source is refused before any finding, and a slow camera has time to start.
        try (LiveCamera camera = source.isEmpty() ? null : LiveCamera.open(source, model, clock)) {
            findings.accept(ports());
            if (settings.simulated()) {
                findings.accept(Finding.fail(
                        "controller",
                        "no port is named",
                        "name one with --serial; `guidetube rig` offers one to practise on"));
            } else {
                new ControllerCheck(
                                settings.controller(),
                                settings.tool().drive().motor(),
                                SerialPortLine::new,
                                clock,
                                frameTrace,
                                findings)
                        .examine();
            }
            if (camera == null) {
                findings.accept(
                        Finding.fail("camera", "no camera is named", "give its index or its URL with --camera"));
            } else {
                if (!onTheRig) {
                    findings.accept(CameraCheck.lens(model));
                }
                new CameraCheck(camera, model, settings.tool().calibrator(), clock, findings).examine();
            }
        }
    }

    private static Finding ports() {
        String listed = SerialPortLine.list().stream()
                .map(port -> port.name() + " (" + port.description() + ")")
                .collect(Collectors.joining(", "));
        return Finding.ok("serial ports", listed.isEmpty() ? "none listed (pseudo-terminals never are)" : listed);
    }
}
