package guidetube.service.http.transport;

import guidetube.Internal;
import io.vertx.core.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The latest answer of one route. Every console asks for the same thing at the same moment, and it is made once. */
@Internal
public final class CachedReply {
    private @Nullable Object key;
    private @Nullable Future<Reply> reply;

    /** The key is all that the answer depends on. */
    public Future<Reply> get(Object wanted, Supplier<Future<Reply>> make) {
        if (reply == null || reply.failed() || !wanted.equals(key)) {
            reply = make.get();
            key = wanted;
        }
        return reply;
    }
}
