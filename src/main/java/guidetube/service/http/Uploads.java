package guidetube.service.http;

import guidetube.service.http.Refusal.Code;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.util.function.BiFunction;

/** Only the operator may make the service hold a file in memory, and only so many at once. */
final class Uploads {
    private final ControlLease control;
    private final Workers workers;
    private int underWay;

    Uploads(ControlLease control, Workers workers) {
        this.control = control;
        this.workers = workers;
    }

    /** The reader runs on a worker, and gets the address's parameters and the file. */
    <T> Future<T> read(ApiRequest call, BiFunction<Fields, byte[], T> reader) {
        control.require(call);
        if (underWay >= ClientLimits.UPLOADS) {
            throw Code.BUSY.because("other files are still being read");
        }
        Fields address = call.address();
        Future<Buffer> file = call.file();
        underWay++;
        return file.compose(bytes -> workers.run(() -> reader.apply(address, bytes.getBytes())))
                .onComplete(result -> underWay--);
    }
}
