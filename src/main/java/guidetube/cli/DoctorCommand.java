package guidetube.cli;

import guidetube.doctor.Doctor;
import guidetube.doctor.Finding;
import guidetube.settings.Settings;
import guidetube.wiring.PeerChoice;
import guidetube.wiring.SystemClock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
        Doctor.examine(
                settings,
                PeerChoice.onTheRig(settings),
                new SystemClock(),
                options.frameTrace(spec.commandLine().getErr()),
                this::report);
        long failed = findings.stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                .count();
        String verdict = failed == 0 ? "No check" : failed == 1 ? "1 check" : failed + " checks";
        spec.commandLine().getOut().println(verdict + " failed. Nothing was moved.");
        return failed == 0 ? Main.DONE : Main.NOT_DONE;
    }

    private void report(Finding finding) {
        findings.add(finding);
        spec.commandLine().getOut().println(finding.text());
    }
}
