package guidetube.recording;

import com.github.luben.zstd.ZstdCompressCtx;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes an MCAP file (mcap.dev/spec) of JSON messages in zstd chunks. It writes none of the optional indexes, so a
 * file that a kill cut off lacks only its last chunk and the footer. MCAP's makers publish no Java library.
 */
final class McapWriter implements AutoCloseable {
    static final byte[] MAGIC = {(byte) 0x89, 'M', 'C', 'A', 'P', '0', '\r', '\n'};
    static final int HEADER = 0x01;
    static final int FOOTER = 0x02;
    static final int SCHEMA = 0x03;
    static final int CHANNEL = 0x04;
    static final int MESSAGE = 0x05;
    static final int CHUNK = 0x06;
    static final int METADATA = 0x0C;
    static final int DATA_END = 0x0F;

    /** Channel, sequence, log time and publish time. */
    static final int MESSAGE_HEAD_BYTES = 2 + 4 + 8 + 8;

    /** A checkpoint repeats the tubesheet and the visits, megabytes apart. */
    private static final int WINDOW_LOG = 25;

    private static final int LARGE_CHUNK_BYTES = 2 << 20;

    private final OutputStream out;
    private final ZstdCompressCtx zstd = new ZstdCompressCtx().setChecksum(true);
    private Content chunk = new Content();
    private long chunkStart = Long.MAX_VALUE;
    private long chunkEnd;
    private long bytesWritten;

    McapWriter(OutputStream out) {
        this.out = out;
    }

    void begin(String library, String metadataName, Map<String, String> metadata) throws IOException {
        out.write(MAGIC);
        write(HEADER, new Content().string("").string(library));
        var pairs = new Content();
        new TreeMap<>(metadata).forEach((key, value) -> pairs.string(key).string(value));
        write(METADATA, new Content().string(metadataName).sized(pairs.toByteArray()));
    }

    /** The channel and its schema share the id, which is not 0. */
    void channel(int id, String topic, String schemaName, byte[] jsonSchema) throws IOException {
        write(
                SCHEMA,
                new Content()
                        .uint(2, id)
                        .string(schemaName)
                        .string("jsonschema")
                        .sized(jsonSchema));
        write(
                CHANNEL,
                new Content()
                        .uint(2, id)
                        .uint(2, id)
                        .string(topic)
                        .string("json")
                        .uint(4, 0));
    }

    /** Reaches the file with the next {@link #flush}. */
    void message(int channel, long epochNanos, byte[] json) {
        chunk.uint(1, MESSAGE).uint(8, MESSAGE_HEAD_BYTES + (long) json.length);
        chunk.uint(2, channel)
                .uint(4, 0)
                .uint(8, epochNanos)
                .uint(8, epochNanos)
                .writeBytes(json);
        chunkStart = Math.min(chunkStart, epochNanos);
        chunkEnd = Math.max(chunkEnd, epochNanos);
    }

    void flush() throws IOException {
        if (chunk.size() == 0) {
            return;
        }
        boolean large = chunk.size() > LARGE_CHUNK_BYTES;
        byte[] packed = zstd.setLong(large ? WINDOW_LOG : 0).compress(chunk.toByteArray());
        // A CRC of 0 means none: zstd's own checksum covers the same bytes.
        Content fields = new Content()
                .uint(8, chunkStart)
                .uint(8, chunkEnd)
                .uint(8, chunk.size())
                .uint(4, 0);
        fields.string("zstd").uint(8, packed.length).writeBytes(packed);
        if (large) {
            chunk = new Content();
        }
        chunk.reset();
        chunkStart = Long.MAX_VALUE;
        chunkEnd = 0;
        write(CHUNK, fields);
    }

    int bytesPending() {
        return chunk.size();
    }

    long bytesWritten() {
        return bytesWritten;
    }

    void finish() throws IOException {
        flush();
        write(DATA_END, new Content().uint(4, 0));
        write(FOOTER, new Content().uint(8, 0).uint(8, 0).uint(4, 0));
        out.write(MAGIC);
    }

    @Override
    public void close() throws IOException {
        zstd.close();
        out.close();
    }

    private void write(int opcode, Content content) throws IOException {
        Content whole = new Content().uint(1, opcode).uint(8, content.size());
        content.writeTo(whole);
        whole.writeTo(out);
        bytesWritten += whole.size();
    }

    /** MCAP's field types. Integers are little-endian. */
    private static final class Content extends ByteArrayOutputStream {
        @CanIgnoreReturnValue
        Content uint(int bytes, long value) {
            var field = ByteBuffer.allocate(Long.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putLong(value);
            write(field.array(), 0, bytes);
            return this;
        }

        @CanIgnoreReturnValue
        Content sized(byte[] bytes) {
            uint(4, bytes.length).writeBytes(bytes);
            return this;
        }

        @CanIgnoreReturnValue
        Content string(String text) {
            return sized(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
