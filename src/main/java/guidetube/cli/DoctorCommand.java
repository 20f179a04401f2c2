package guidetube.cli;

import guidetube.control.Clock;
import guidetube.epos.SerialPortLine;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraModel;
import guidetube.vision.LiveCamera;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        description = "Checks the port, the controller, the switches and the camera of a real rig. It moves nothing.")
final class DoctorCommand implements Callable<Integer> {
    @Mixin
    @SuppressWarnings("NullAway.Init")
    private CommonOptions options;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    private final List<Finding> findings = new ArrayList<>();

    @Override
    public Integer call() {
        Settings settings = options.settings();
        Clock clock = new SystemClock();
        CameraModel model = CameraFile.load(settings.camera().file());
        String source = settings.camera().source();
        // The camera is opened first: a bad source is refused before any finding, and a slow camera has time to start.
        try (LiveCamera camera = source.isEmpty() ? null : LiveCamera.open(source, model, clock)) {
            report(ports());
            if (settings.simulated()) {
                report(Finding.fail(
                        "controller",
                        "no port is named",
                        "name one with --serial; `guidetube rig` offers one to practise on"));
            } else {
                var trace = FrameTrace.of(options, spec.commandLine().getErr());
                new DoctorController(settings.controller(), SerialPortLine::new, clock, trace, this::report).examine();
            }
            if (camera == null) {
                report(Finding.fail("camera", "no camera is named", "give its index or its URL with --camera"));
            } else {
                new DoctorCamera(camera, model, settings.tool().calibrator(), clock, this::report).examine();
            }
        }
        long failed = findings.stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                .count();
        String verdict = failed == 0 ? "No check" : failed == 1 ? "1 check" : failed + " checks";
        spec.commandLine().getOut().println(verdict + " failed. Nothing was moved.");
        return failed == 0 ? Main.DONE : Main.NOT_DONE;
    }

    private static Finding ports() {
        String listed = SerialPortLine.list().stream()
                .map(port -> port.name() + " (" + port.description() + ")")
                .collect(Collectors.joining(", "));
        return Finding.ok("serial ports", listed.isEmpty() ? "none listed (pseudo-terminals never are)" : listed);
    }

    private void report(Finding finding) {
        findings.add(finding);
        spec.commandLine().getOut().println(finding.text());
    }
}
