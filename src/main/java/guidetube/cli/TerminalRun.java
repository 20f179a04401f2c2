package guidetube.cli;

import guidetube.application.BatchRun;
import guidetube.application.TerminalEdits;
import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.procedure.Command;
import guidetube.records.Store;
import guidetube.service.Service;
import guidetube.wiring.SystemWiring;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The terminal's side of a {@link BatchRun}: a progress bar, questions, and Ctrl-C as a stop. */
final class TerminalRun {
    private TerminalRun() {}

    /** Ends at the first command that is not done, and says why on standard error. Returns whether all were done. */
    static boolean run(
            SystemWiring wiring,
            Store store,
            MachineOptions options,
            String signature,
            List<Command> work,
            Consumer<Snapshot> eachCycle,
            PrintWriter err) {
        // All commands share one stop ticket, so a stop cancels the remaining ones too.
        long ticket = wiring.stop.ticket();
        var bar = new ProgressBar(err, TerminalOperator.atTerminal());
        Ending ending;
        var last = new AtomicReference<Snapshot>();
        try (var signals = new Signals(() -> wiring.stop.raise("Stopped from the terminal"));
                var operator = new TerminalOperator(wiring.questions, wiring.stop, signature, System.in, err);
                wiring) {
            Service service = wiring.startUnattended(store, eachCycle.andThen(last::set));
            service.onStatus(status -> {
                if (wiring.questions.open().isEmpty()) {
                    bar.show(status);
                }
            });
            service.onStored(line -> {
                if (line.entry() instanceof Entry.Warned warned) {
                    bar.say("warning: " + warned.warning());
                }
            });
            operator.start();
            try (var edits = new TerminalEdits(store.folder(), service, bar::say)) {
                ending = new BatchRun(signature, options.clearFault, options.probesClear, work).runOn(service, ticket);
            }
        }
        bar.clear();
        if (ending instanceof Ending.Held held) {
            explain(held.fault(), last.get(), err);
        } else if (ending instanceof Ending.Declined declined) {
            err.println("guidetube: " + declined.reason());
        }
        return ending instanceof Ending.Done;
    }

    /** The last snapshot is from after the control loop has waited for the motor to stop, if it ran at all. */
    private static void explain(Fault first, @Nullable Snapshot last, PrintWriter err) {
        err.println("guidetube: " + first.cause() + " " + first.nextStep());
        if (last != null) {
            last.faults().stream()
                    .filter(fault -> fault.kind() != first.kind())
                    .forEach(fault -> err.println("Also: " + fault.cause() + " " + fault.nextStep()));
            err.println(last.confirmed());
        }
    }
}
