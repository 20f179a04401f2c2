package guidetube.application;

import guidetube.Internal;
import io.vertx.core.Future;
import java.util.concurrent.Callable;

/** Runs what must not hold up the event loop. */
@Internal
public interface Workers {
    <T> Future<T> run(Callable<T> work);
}
