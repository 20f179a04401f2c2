package guidetube.service;

import guidetube.journal.Line;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.eventbus.EventBus;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.MessageCodec;
import io.vertx.core.eventbus.MessageConsumer;
import java.util.List;

/** One address on the event bus, with the type that travels there. Every message is immutable and stays in this JVM. */
public record Bus<T>(String address) {
    /** To the control loop, which replies with an {@link Operation}. */
    static final Bus<ControlThread.Order> COMMANDS = new Bus<>("commands");
    /** Each operation, as it starts and as it ends. */
    public static final Bus<Operation> OPERATIONS = new Bus<>("operations");

    public static final Bus<Status> STATUS = new Bus<>("status");
    /** To the records verticle, which replies once the lines are on disk. */
    static final Bus<List<Line>> APPEND = new Bus<>("append");
    /** Lines that have reached the disk. */
    public static final Bus<List<Line>> STORED = new Bus<>("stored");
    /** To the camera verticle, which replies with the newest frame as a JPEG, if there is one. */
    public static final Bus<Boolean> FRAMES = new Bus<>("frames");

    static void install(Vertx vertx) {
        var codec = new ByReference();
        vertx.eventBus().registerCodec(codec).codecSelector(body -> codec.name());
    }

    void publish(EventBus bus, T message) {
        bus.publish(address, message);
    }

    public <R> Future<R> request(EventBus bus, T message) {
        return bus.<R>request(address, message).map(Message::body);
    }

    public MessageConsumer<T> listen(EventBus bus, Handler<Message<T>> handler) {
        return bus.localConsumer(address, handler);
    }

    private static final class ByReference implements MessageCodec<Object, Object> {
        @Override
        public Object transform(Object message) {
            return message;
        }

        @Override
        public void encodeToWire(Buffer buffer, Object message) {
            throw new UnsupportedOperationException("the bus is not clustered");
        }

        @Override
        public Object decodeFromWire(int position, Buffer buffer) {
            throw new UnsupportedOperationException("the bus is not clustered");
        }

        @Override
        public String name() {
            return "by-reference";
        }

        @Override
        public byte systemCodecID() {
            return -1;
        }
    }
}
