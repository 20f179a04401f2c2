package guidetube.application;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.control.Ending;
import guidetube.control.Refused;
import guidetube.journal.Job;
import guidetube.journal.Line;
import guidetube.procedure.Command;
import guidetube.procedure.Instruction;
import guidetube.procedure.JobEdits;
import guidetube.records.EditRequests;
import guidetube.records.EditRequests.Request;
import guidetube.records.Store;
import guidetube.service.Service;
import guidetube.tubesheet.Tubesheet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Edits of a job that come from a terminal. A scan or a service that holds the data folder makes them on the terminal's
 * behalf, between two cycles, so they need not wait for it to end. An instance is that side.
 */
@Internal
public final class TerminalEdits implements AutoCloseable {

    private static final long POLL_MS = 200;

    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "terminal-edits");
        thread.setDaemon(true);
        return thread;
    });

    private final EditRequests requests;
    private final Service service;
    private final Consumer<String> notices;
    private boolean failing;

    /** Passes edits to the service until it is closed. */
    public TerminalEdits(Path data, Service service, Consumer<String> notices) {
        requests = new EditRequests(data);
        this.service = service;
        this.notices = notices;
        var unused = poller.scheduleWithFixedDelay(this::answerAll, 0, POLL_MS, TimeUnit.MILLISECONDS);
    }

    /** The sheet that the service was started with may be a newer revision for an open job. */
    public void offerSheet(Tubesheet sheet) {
        execute(new Instruction.OfferSheet(sheet)).ifPresent(refusal -> notices.accept("warning: " + refusal));
    }

    /** Returns once the edit is on disk, or throws {@link BadInputException} with the reason why it is not. */
    public static void make(Path data, Request request) {
        var requests = new EditRequests(data);
        if (!requests.isHeld() || !requests.send(request)) {
            try (Store store = Store.open(data)) {
                write(store, request);
            }
        }
    }

    /** The edit is work of the same kind as its job. */
    private static void write(Store store, Request request) {
        try {
            Job job = JobEdits.job(store.ledger(), request.job());
            var line = new Line(
                    Instant.now(),
                    request.author(),
                    job.provenance(),
                    JobEdits.check(job, request.edit()),
                    job.number());
            store.write(line);
        } catch (Refused refused) {
            throw new BadInputException(String.valueOf(refused.getMessage()), refused);
        }
    }

    /** An edit that has been taken is answered first. */
    @Override
    public void close() {
        poller.shutdown();
        try {
            poller.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void answerAll() {
        try {
            requests.answerAll(request ->
                    execute(new Instruction.EditFromTerminal(request.author(), request.job(), request.edit())));
            failing = false;
        } catch (IOException | RuntimeException failure) {
            if (!failing) {
                notices.accept("warning: edits from a terminal cannot be answered: " + failure.getMessage());
            }
            failing = true;
        }
    }

    /** Returns the reason if it is refused. */
    private Optional<String> execute(Instruction instruction) {
        Ending ending = service.execute(Command.of(instruction), service.stop().ticket());
        if (ending instanceof Ending.Declined declined) {
            return Optional.of(declined.reason());
        }
        return ending instanceof Ending.Held held ? Optional.of(held.fault().cause()) : Optional.empty();
    }
}
