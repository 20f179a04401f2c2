package guidetube.recording;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.control.Fault;
import guidetube.loop.LoopStatus;
import java.io.IOException;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers a control loop's calls from a recording, and compares each call with the one that was made then. */
final class Playback implements Port.Handler {
    /** Unwinds the loop once the recording has ended, or can no longer answer it. No handler of faults catches it. */
    static final class Over extends Error {
        Over() {
            super(null, null, false, false);
        }
    }

    private final Iterator<RecordingReader> files;
    private final List<Replay.Latched> faults = new ArrayList<>();
    private RecordingReader file;
    private JsonNode calls = Codec.JSON.createArrayNode();
    private int position;
    private boolean playing;
    private boolean over;

    private long cycle;
    private long cycles;
    private long lastCounted;
    private List<Fault> latched = List.of();
    private Instant time = Instant.EPOCH;
    private Instant now = Instant.EPOCH;
    private long nanos;
    private long nanosBefore;
    private Replay.@Nullable Difference difference;
    private @Nullable Exception unreadable;

    /** The first file has been read as far as its checkpoint. */
    Playback(List<RecordingReader> files, long afterCycle) {
        lastCounted = afterCycle;
        this.files = files.iterator();
        file = this.files.next();
    }

    /** Until now, the loop was being constructed, and the checkpoint has replaced whatever it read from the clock. */
    void play() {
        playing = true;
    }

    @Override
    public @Nullable Object handle(Port.Operation operation, @Nullable Object[] arguments) throws Throwable {
        JsonNode call;
        Throwable thrown;
        try {
            String name = operation.name();
            if (name.equals(Call.NANOS) || name.equals(Call.NOW)) {
                return readClock(name);
            }
            call = expect(operation, arguments);
            if (!call.has(Call.THROWN)) {
                return result(operation, call);
            }
            thrown = Codecs.read(Thrown.class, call.get(Call.THROWN)).recreate();
        } catch (IOException | RuntimeException e) {
            // The loop would take it for a fault of the port.
            unreadable = e;
            throw end();
        }
        throw thrown;
    }

    /** Comes after the loop has ended. A recording that goes on from there is a difference too. */
    Replay.Result finish(String ending) throws IOException {
        if (unreadable instanceof RuntimeException bad) {
            throw bad;
        }
        if (unreadable instanceof IOException bad) {
            throw bad;
        }
        JsonNode left = over ? null : nextBeyondClock();
        if (left != null) {
            difference = new Replay.Difference(cycle, time, "the next call", describe(left), ending);
        }
        return new Replay.Result(
                cycles, Optional.ofNullable(difference), faults, file.mcap().cutOff());
    }

    /**
     * Reading the clock orders nothing, so a build may do it more or less often than the recorded one. An extra reading
     * gives the last time again.
     */
    private Object readClock(String name) throws IOException {
        JsonNode next = playing ? peek() : null;
        if (playing && next == null) {
            throw end();
        }
        if (next != null && nameOf(next).equals(name) && !next.has(Call.THROWN)) {
            takeClock(next);
        }
        return name.equals(Call.NANOS) ? nanos : now;
    }

    private void takeClock(JsonNode call) {
        position++;
        if (nameOf(call).equals(Call.NANOS)) {
            nanos = nanosBefore + call.path(Call.RESULT).asLong();
            nanosBefore = nanos;
        } else {
            now = Instant.parse(call.path(Call.RESULT).asText());
        }
    }

    private JsonNode expect(Port.Operation operation, @Nullable Object[] arguments) throws IOException {
        if (!playing) {
            throw new IllegalStateException(
                    "a constructor calls " + operation.name() + ", which no checkpoint can answer");
        }
        JsonNode call = nextBeyondClock();
        if (call == null) {
            throw end();
        }
        if (!nameOf(call).equals(operation.name())) {
            throw differ("the next call", describe(call), describe(operation, arguments));
        }
        position++;
        if (operation.name().equals(Call.PUBLISH)) {
            compareStatus((LoopStatus) Objects.requireNonNull(arguments[0]));
            return call;
        }
        for (int i = 0; i < arguments.length; i++) {
            Type type = operation.arguments().get(i);
            JsonNode recorded = call.path(Call.ARGUMENTS).path(i);
            if (type != null && !Objects.equals(Codecs.of(type).read(recorded), arguments[i])) {
                compare(operation.name() + " argument " + (i + 1), recorded, tree(type, arguments[i]));
            }
        }
        return call;
    }

    private @Nullable Object result(Port.Operation operation, JsonNode call) throws IOException {
        Port returned = operation.returned();
        if (returned != null) {
            return returned.proxy(this);
        }
        Type type = operation.result();
        return type == null ? null : Codecs.of(type).read(call.path(Call.RESULT));
    }

    private void compareStatus(LoopStatus status) throws IOException {
        McapReader.Message recorded = nextOf(Topic.STATUS);
        if (recorded == null) {
            throw end();
        }
        byte[] replayed = Codecs.of(LoopStatus.class).bytes(status);
        if (!Arrays.equals(recorded.json(), replayed)) {
            compare("status", Codec.JSON.readTree(recorded.json()), Codec.JSON.readTree(replayed));
        }
        if (cycle != lastCounted) {
            lastCounted = cycle;
            cycles++;
        }
        for (Fault fault : status.machine().faults()) {
            if (!latched.contains(fault)) {
                faults.add(new Replay.Latched(cycle, time, fault));
            }
        }
        latched = status.machine().faults();
    }

    /** A field that only one of the two builds has is no difference. */
    private void compare(String path, JsonNode recorded, JsonNode replayed) {
        if (recorded.isObject() && replayed.isObject()) {
            recorded.properties().stream()
                    .filter(field -> replayed.has(field.getKey()))
                    .forEach(field ->
                            compare(path + "." + field.getKey(), field.getValue(), replayed.get(field.getKey())));
        } else if (recorded.isArray() && replayed.isArray() && recorded.size() == replayed.size()) {
            for (int i = 0; i < recorded.size(); i++) {
                compare(path + "[" + i + "]", recorded.get(i), replayed.get(i));
            }
        } else if (!recorded.isMissingNode() && !recorded.equals(replayed)) {
            throw differ(path, recorded.toString(), replayed.toString());
        }
    }

    private @Nullable JsonNode nextBeyondClock() throws IOException {
        JsonNode next = peek();
        while (next != null && (nameOf(next).equals(Call.NANOS) || nameOf(next).equals(Call.NOW))) {
            takeClock(next);
            next = peek();
        }
        return next;
    }

    private @Nullable JsonNode peek() throws IOException {
        while (!over && position == calls.size()) {
            McapReader.Message message = nextOf(Topic.CALLS);
            if (message == null) {
                return null;
            }
            JsonNode json = Codec.JSON.readTree(message.json());
            cycle = json.path("cycle").asLong();
            calls = json.path("calls");
            time = Instant.EPOCH.plusNanos(message.epochNanos());
            position = 0;
            nanosBefore = 0;
        }
        return over ? null : calls.path(position);
    }

    private McapReader.@Nullable Message nextOf(Topic topic) throws IOException {
        while (true) {
            McapReader.Message message = file.mcap().next();
            if (message == null && files.hasNext()) {
                file = files.next();
            } else if (message == null || message.topic().equals(topic.path())) {
                return message;
            }
        }
    }

    private Over differ(String what, String recorded, String replayed) {
        difference = new Replay.Difference(cycle, time, what, recorded, replayed);
        return end();
    }

    private Over end() {
        over = true;
        return new Over();
    }

    private static String nameOf(JsonNode call) {
        return call.path(Call.NAME).asText();
    }

    private static JsonNode tree(Type type, @Nullable Object value) throws IOException {
        return Codec.JSON.readTree(Codecs.of(type).bytes(value));
    }

    private static String describe(JsonNode call) {
        return nameOf(call) + " " + call.path(Call.ARGUMENTS);
    }

    private static String describe(Port.Operation operation, @Nullable Object[] arguments) throws IOException {
        byte[] message = Call.message(0, List.of(new Call(operation, arguments, null, null)));
        return describe(Codec.JSON.readTree(message).path("calls").path(0));
    }
}
