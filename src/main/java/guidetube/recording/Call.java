package guidetube.recording;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call through a port: its arguments are outputs of the control loop, and what came back is an input. */
@SuppressWarnings("ArrayRecordComponent") // The proxy's own array, kept to spare the control thread a copy.
record Call(
        Port.Operation operation,
        @Nullable Object[] arguments,
        @Nullable Object result,
        @Nullable Throwable thrown) {
    static final String NANOS = "clock.nanos";
    static final String NOW = "clock.now";
    static final String PUBLISH = "outbox.publish";

    // Where each part stands in a call's JSON array.
    static final int NAME = 0;
    static final int ARGUMENTS = 1;
    static final int RESULT = 2;
    static final int THROWN = 3;

    /** A message of {@link Topic#CALLS}. Each reading of the clock is stored as its step from the one before. */
    static byte[] message(long cycle, List<Call> calls) throws IOException {
        return Codec.bytesOf(json -> {
            json.writeStartObject();
            json.writeNumberField("cycle", cycle);
            json.writeArrayFieldStart("calls");
            long lastNanos = 0;
            for (Call call : calls) {
                if (call.is(NANOS) && call.result instanceof Long nanos) {
                    call.write(nanos - lastNanos, json);
                    lastNanos = nanos;
                } else {
                    call.write(call.result, json);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    boolean is(String name) {
        return operation.name().equals(name);
    }

    private void write(@Nullable Object stored, JsonGenerator json) throws IOException {
        json.writeStartArray();
        json.writeString(operation.name());
        json.writeStartArray();
        // The status has a topic of its own, where viewers can plot it.
        for (int i = 0; i < arguments.length && !is(PUBLISH); i++) {
            writeValue(operation.arguments().get(i), arguments[i], json);
        }
        json.writeEndArray();
        if (operation.result() != null || thrown != null) {
            writeValue(operation.result(), stored, json);
        }
        if (thrown != null) {
            writeValue(Thrown.class, Thrown.of(thrown), json);
        }
        json.writeEndArray();
    }

    private static void writeValue(@Nullable Type type, @Nullable Object value, JsonGenerator json) throws IOException {
        if (type == null) {
            json.writeNull();
        } else {
            Codecs.of(type).write(value, json);
        }
    }
}
