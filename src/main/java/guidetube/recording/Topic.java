package guidetube.recording;

import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.control.Sighting;
import guidetube.journal.Line;
import guidetube.loop.LoopSettings;
import guidetube.loop.LoopStatus;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The channels of a recording. docs/recording.md describes them. */
enum Topic {
    CHECKPOINT,
    CALLS,
    STATUS,
    FRAMES,
    JOURNAL;

    /** The ledger's lines come straight after it, as {@link Lines}. */
    record Checkpoint(long afterCycle, LoopSettings settings, int ledgerLines, SavedState loop) {}

    record Lines(List<Line> lines) {}

    record Stamp(long sec, int nsec) {
        static Stamp of(Instant time) {
            return new Stamp(time.getEpochSecond(), time.getNano());
        }
    }

    /** The first four fields are those of Foxglove's CompressedImage, by which viewers know to show it. */
    @SuppressWarnings("ArrayRecordComponent") // Only written and read, never compared.
    record Image(
            Stamp timestamp,
            String frame_id,
            byte[] data,
            String format,
            @Nullable Sighting sighting,
            String mount) {}

    private final String path = "/" + name().toLowerCase(Locale.ROOT);

    String path() {
        return path;
    }

    @SuppressWarnings("EnumOrdinal") // The id holds only within one file, which also gives the topic's path.
    int channel() {
        return ordinal() + 1;
    }

    String schemaName() {
        return this == FRAMES ? "foxglove.CompressedImage" : "guidetube." + path.substring(1);
    }

    ObjectNode schema() {
        return switch (this) {
            case CHECKPOINT, CALLS, JOURNAL -> Codec.schemaOf("object");
            case STATUS -> Codecs.of(LoopStatus.class).schema();
            case FRAMES -> {
                ObjectNode schema = Codecs.of(Image.class).schema();
                schema.withObject("/properties/data").put("contentEncoding", "base64");
                yield schema;
            }
        };
    }
}
