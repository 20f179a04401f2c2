package guidetube.service;

import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.StopFlag;
import guidetube.control.StopInput;
import guidetube.journal.Entry;
import guidetube.journal.Journal;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.loop.ControlLoop;
import guidetube.loop.LoopPorts;
import guidetube.loop.LoopSettings;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.procedure.Instruction;
import guidetube.procedure.Worker;
import guidetube.recording.Recorder;
import guidetube.recording.RecorderOptions;
import guidetube.tool.Setup;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.ThreadingModel;
import io.vertx.core.VerticleBase;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The control loop and the records, joined by the event bus. The command line and the HTTP server are its clients. */
public final class Service implements AutoCloseable {
    private static final long START_NANOS = 3_000_000_000L;

    private final Vertx vertx;
    private final Equipment equipment;
    private final ControlThread loop;
    private final AtomicLong operations = new AtomicLong();
    private @Nullable Recorder recorder;

    /** Starting moves nothing. The ledger holds what the store holds, and belongs to the control loop from here on. */
    public Service(Setup setup, Reach reach, CheckPolicy checks, Equipment equipment, Journal store, Ledger ledger) {
        this(setup, reach, checks, equipment, store, ledger, null);
    }

    /** With a flight recorder, unless its options are null. */
    public Service(
            Setup setup,
            Reach reach,
            CheckPolicy checks,
            Equipment equipment,
            Journal store,
            Ledger ledger,
            @Nullable RecorderOptions recording) {
        this.equipment = equipment;
        vertx = newVertx();
        Bus.install(vertx);
        deployWorker(new RecordsVerticle(store), "records");
        Journal journal = RecordsVerticle.journalOn(vertx.eventBus(), equipment.lockstep());
        Worker planner = Worker.on(equipment.lockstep() ? Runnable::run : ForkJoinPool.commonPool());
        var settings = new LoopSettings(setup, reach, checks, equipment.provenance());
        loop = new ControlThread(vertx.eventBus(), equipment, (inbox, outbox) -> {
            var ports =
                    new LoopPorts(equipment.ports(), StopInput.of(equipment.stop()), journal, planner, inbox, outbox);
            if (recording == null) {
                return new ControlLoop(settings, ledger, ports, checkpoint -> {});
            }
            recorder = new Recorder(recording, settings, ledger, ports);
            return recorder.loop();
        });
        loop.start();
    }

    /** One that leaves no cache folder behind. */
    public static Vertx newVertx() {
        return Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(2)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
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
                .request(vertx.eventBus(), new ControlThread.Order(id, command, ticket, OptionalLong.empty()))
                .onFailure(ending::completeExceptionally);
        try {
            return ending.applyToEither(failure().<Ending>thenApply(Ending.Held::new), ended -> ended)
                    .join();
        } finally {
            listener.unregister();
        }
    }

    /** Completes as soon as the command has been accepted or refused. Its end comes on {@link Bus#OPERATIONS}. */
    public Future<Operation> submit(Command command, long ticket) {
        var startBy = OptionalLong.of(System.nanoTime() + START_NANOS);
        return Bus.COMMANDS.request(
                vertx.eventBus(), new ControlThread.Order(operations.incrementAndGet(), command, ticket, startBy));
    }

    /** Writes a line to the journal, without waiting. Any thread may call it. */
    public void note(String text) {
        submit(Command.note(text), 0);
    }

    /** The same, for any entry. */
    public void write(Entry entry) {
        submit(Command.of(new Instruction.WriteEntry(entry)), 0);
    }

    /** Completes if the control loop ends on a failure. It has tried to halt the swing by then, and the process must exit. */
    public CompletableFuture<Fault> failure() {
        return loop.failure().copy();
    }

    public void onStatus(Consumer<Status> listener) {
        Bus.STATUS.listen(vertx.eventBus(), message -> listener.accept(message.body()));
    }

    public void onStored(Consumer<Line> listener) {
        Bus.STORED.listen(vertx.eventBus(), message -> message.body().forEach(listener));
    }

    /** From now on, {@link Bus#FRAMES} is answered. */
    public void watchThrough(Viewfinder viewfinder) {
        deployWorker(new CameraVerticle(viewfinder), "viewfinder");
    }

    public Vertx vertx() {
        return vertx;
    }

    public StopFlag stop() {
        return equipment.stop();
    }

    public Provenance provenance() {
        return equipment.provenance();
    }

    /** Each has a thread of its own, so that none waits behind another. */
    private void deployWorker(VerticleBase verticle, String name) {
        var options = new DeploymentOptions()
                .setThreadingModel(ThreadingModel.WORKER)
                .setWorkerPoolName(name)
                .setWorkerPoolSize(1);
        vertx.deployVerticle(verticle, options).await();
    }

    @Override
    public void close() {
        try {
            loop.close();
            if (recorder != null) {
                recorder.close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        vertx.close().await();
    }
}
