package guidetube.cli;

import guidetube.Text;
import guidetube.accounts.Role;
import guidetube.application.BatchRun;
import guidetube.journal.ErrorModel;
import guidetube.journal.MountCalibration;
import guidetube.plan.Reach;
import guidetube.records.Store;
import guidetube.settings.Settings;
import guidetube.settings.Sheets;
import guidetube.wiring.SystemWiring;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@CommandLine.Command(
        name = "calibrate",
        description = "Runs the mount calibration alone, and shows each figure beside its limit.")
final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private MachineOptions machine;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() {
        Settings settings = options.settings();
        PrintWriter err = spec.commandLine().getErr();
        // No tube is visited, so the jaw need not fit the sheet.
        Reach reach = Sheets.anyReach(settings);
        try (var wiring = options.connect(settings, reach, machine.dryRun, err);
                Store store = Store.open(Path.of(settings.data()))) {
            int before = store.ledger().lastCalibration();
            String signature = machine.operator.signIn(store.folder(), Role.OPERATOR);
            boolean done =
                    TerminalRun.run(wiring, store, machine, signature, BatchRun.calibration(), snapshot -> {}, err);
            store.ledger().calibrations().stream()
                    .filter(calibration -> calibration.number() > before)
                    .forEach(calibration -> print(calibration, settings));
            return done ? Main.DONE : Main.NOT_DONE;
        }
    }

    private void print(MountCalibration calibration, Settings settings) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(Text.format(
                "Calibration %d of the %s tool %s in %.1f s (%s).",
                calibration.number(),
                calibration.tool(),
                calibration.passed() ? "passed" : "FAILED",
                calibration.durationS(),
                Text.word(SystemWiring.provenance(settings, machine.dryRun))));
        for (MountCalibration.Figure figure : calibration.figures()) {
            out.println(Text.format(
                    "  %-34s %7.3f %-2s  limit %6.3f  %s",
                    figure.label(), figure.value(), figure.unit(), figure.limit(), figure.passed() ? "ok" : "FAILED"));
        }
        ErrorModel errors = calibration.errors();
        if (!errors.gauge().isNone()) {
            out.println("Gauge table: " + errors.gauge().name() + ", "
                    + errors.gauge().points().size() + " points.");
        }
        if (calibration.statesAccuracy()) {
            printAccuracy(errors, out);
        }
    }

    private static void printAccuracy(ErrorModel errors, PrintWriter out) {
        out.println(Text.format(
                "Accuracy: within %.3f° for 95 %% of shots. Its sources add as squares:", errors.accuracyDeg()));
        errors.budget().forEach(source -> out.println(Text.format("  %-34s %7.3f °", source.label(), source.deg())));
        if (!errors.unseen().isEmpty()) {
            out.println("Not included, because no sensor of the tool sees it:");
            errors.unseen().forEach(text -> out.println("  " + text));
        }
    }
}
