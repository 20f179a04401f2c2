package guidetube.application;

import guidetube.control.RefusalCode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Threads of their own, with a backlog. Work past it is refused, not piled up. */
final class WorkerPool implements Workers {
    private final WorkerExecutor pool;
    private final int mostWaiting;
    private int waiting;

    WorkerPool(Vertx vertx, String name, int threads, int mostWaiting) {
        pool = vertx.createSharedWorkerExecutor(name, threads, 10, TimeUnit.MINUTES);
        this.mostWaiting = mostWaiting;
    }

    @Override
    public <T> Future<T> run(Callable<T> work) {
        if (waiting >= mostWaiting) {
            return Future.failedFuture(
                    RefusalCode.OVERLOADED.because("too much work is waiting; try again in a moment"));
        }
        waiting++;
        return pool.executeBlocking(work, false).onComplete(result -> waiting--);
    }
}
