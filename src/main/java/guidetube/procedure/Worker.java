package guidetube.procedure;

import guidetube.Internal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** The port for what takes too long for a cycle, such as planning. The result, and when it comes, are inputs. */
@Internal
public interface Worker {
    /** The computation reads only immutable values, and changes nothing. */
    <T> Future<T> start(Supplier<T> computation);

    static Worker on(Executor executor) {
        return new Worker() {
            @Override
            public <T> Future<T> start(Supplier<T> computation) {
                return CompletableFuture.supplyAsync(computation, executor);
            }
        };
    }
}
