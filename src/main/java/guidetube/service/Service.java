package guidetube.service;

import guidetube.control.Ending;
import guidetube.control.Logbook;
import guidetube.journal.Journal;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.tool.Setup;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The control loop and the records, joined by the event bus. The command line and the HTTP server are its clients. */
public final class Service implements AutoCloseable {
    private final Vertx vertx;
    private final ControlLoop loop;
    private final AtomicLong operations = new AtomicLong();

    /** Starting moves nothing. The ledger holds what the store holds, and belongs to the control loop from here on. */
    public Service(Setup setup, Reach reach, CheckPolicy checks, Equipment equipment, Journal store, Ledger ledger) {
        vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(2)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
        Bus.install(vertx);
        vertx.deployVerticle(
                        new RecordsVerticle(store), new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER))
                .await();
        Journal journal = RecordsVerticle.journalOn(vertx.eventBus(), equipment.lockstep());
        var logbook = new Logbook(equipment.ports().clock(), journal, ledger, equipment.provenance());
        Executor planner = equipment.lockstep() ? Runnable::run : ForkJoinPool.commonPool();
        loop = new ControlLoop(vertx.eventBus(), equipment, logbook, setup, reach, checks, planner);
        loop.start();
    }

    /** Sends a command and waits for its end. Not for an event loop's thread. */
    public Ending execute(Command command, long ticket) {
        long id = operations.incrementAndGet();
        var ending = new CompletableFuture<Ending>();
        var listener = Bus.OPERATIONS.listen(vertx.eventBus(), message -> {
            if (message.body().id() == id && message.body().ending() != null) {
                ending.complete(message.body().ending());
            }
        });
        Bus.COMMANDS
                .request(vertx.eventBus(), new ControlLoop.Order(id, command, ticket))
                .onFailure(ending::completeExceptionally);
        try {
            return ending.join();
        } finally {
            listener.unregister();
        }
    }

    /** Completes as soon as the command has been accepted or refused. Its end comes on {@link Bus#OPERATIONS}. */
    Future<Operation> submit(Command command, long ticket) {
        return Bus.COMMANDS.request(
                vertx.eventBus(), new ControlLoop.Order(operations.incrementAndGet(), command, ticket));
    }

    /** Writes a line to the journal, without waiting. Any thread may call it. */
    public void note(String text) {
        submit(Command.note(text), 0);
    }

    public void onStatus(Consumer<Status> listener) {
        Bus.STATUS.listen(vertx.eventBus(), message -> listener.accept(message.body()));
    }

    public void onStored(Consumer<Line> listener) {
        Bus.STORED.listen(vertx.eventBus(), message -> message.body().forEach(listener));
    }

    @Override
    public void close() {
        try {
            loop.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        vertx.close().await();
    }
}
