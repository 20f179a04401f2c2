package guidetube.recording;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import guidetube.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Reads what {@link McapWriter} writes, as far as the file goes. */
final class McapReader implements AutoCloseable {
    private static final int MOST_CHUNK_BYTES = 1 << 30;
    private static final int RECORD_HEAD_BYTES = 1 + 8;

    @SuppressWarnings("ArrayRecordComponent") // Read once, and never compared.
    record Message(String topic, long epochNanos, byte[] json) {}

    private final Path file;
    private final InputStream in;
    private final long from;
    private final long to;
    private final Map<String, String> metadata = new HashMap<>();
    private final Map<Short, String> topics = new HashMap<>();
    private final Queue<Message> unread = new ArrayDeque<>();
    private boolean whole;
    private boolean ended;

    /** Gives only the messages between two times, which count nanoseconds from 1970. */
    McapReader(Path file, long from, long to) throws IOException {
        this.file = file;
        this.from = from;
        this.to = to;
        in = new BufferedInputStream(Files.newInputStream(file));
    }

    /** Reads up to the first metadata record, and returns it. It is empty if the file ends first. */
    Map<String, String> begin() throws IOException {
        if (!Arrays.equals(in.readNBytes(McapWriter.MAGIC.length), McapWriter.MAGIC)) {
            throw new BadInputException(file + " is not a recording: it is no MCAP file");
        }
        while (metadata.isEmpty() && unread.isEmpty() && !ended) {
            readRecord();
        }
        return metadata;
    }

    @Nullable
    Message next() throws IOException {
        while (unread.isEmpty() && !ended) {
            readRecord();
        }
        return unread.poll();
    }

    /** Whether reading ended anywhere but at the footer, as after a kill or while the file is being written. */
    boolean cutOff() {
        return ended && !whole;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void readRecord() throws IOException {
        ByteBuffer head = littleEndian(in.readNBytes(RECORD_HEAD_BYTES));
        // After a power cut, a file may end in zeros.
        if (head.remaining() < RECORD_HEAD_BYTES || head.get(0) == 0) {
            ended = true;
            return;
        }
        try {
            int opcode = head.get();
            int length = size(head.getLong());
            ByteBuffer content = littleEndian(in.readNBytes(length));
            if (content.remaining() < length) {
                ended = true;
            } else {
                take(opcode, content);
            }
        } catch (ZstdException | BufferUnderflowException | IllegalArgumentException e) {
            if (in.read() > 0) {
                throw new BadInputException(file + " is damaged: a part of it cannot be unpacked", e);
            }
            ended = true;
        }
    }

    private void take(int opcode, ByteBuffer content) {
        switch (opcode) {
            case McapWriter.METADATA -> {
                string(content);
                ByteBuffer pairs = littleEndian(bytes(content, content.getInt()));
                while (pairs.hasRemaining()) {
                    metadata.put(string(pairs), string(pairs));
                }
            }
            case McapWriter.CHANNEL -> {
                short id = content.getShort();
                skip(content, Short.BYTES);
                topics.put(id, string(content));
            }
            case McapWriter.CHUNK -> unpack(content);
            case McapWriter.MESSAGE -> {
                String topic = topics.getOrDefault(content.getShort(), "");
                skip(content, Integer.BYTES);
                long time = content.getLong();
                skip(content, Long.BYTES);
                if (time >= from && time <= to) {
                    unread.add(new Message(topic, time, bytes(content, content.remaining())));
                }
            }
            case McapWriter.FOOTER -> {
                whole = true;
                ended = true;
            }
            default -> {}
        }
    }

    private void unpack(ByteBuffer chunk) {
        long start = chunk.getLong();
        long end = chunk.getLong();
        if (end < from || start > to) {
            return;
        }
        int size = size(chunk.getLong());
        skip(chunk, Integer.BYTES);
        if (!string(chunk).equals("zstd")) {
            throw new BadInputException(file + " has been rewritten with a compression other than zstd");
        }
        ByteBuffer records = littleEndian(Zstd.decompress(bytes(chunk, chunk.getLong()), size));
        while (records.hasRemaining()) {
            int opcode = records.get();
            ByteBuffer content = littleEndian(bytes(records, records.getLong()));
            if (opcode != McapWriter.CHUNK) {
                take(opcode, content);
            }
        }
    }

    private static int size(long stated) {
        if (stated < 0 || stated > MOST_CHUNK_BYTES) {
            throw new IllegalArgumentException("a length of " + stated);
        }
        return (int) stated;
    }

    private static void skip(ByteBuffer buffer, int bytes) {
        buffer.position(buffer.position() + bytes);
    }

    private static byte[] bytes(ByteBuffer buffer, long length) {
        if (size(length) > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[size(length)];
        buffer.get(bytes);
        return bytes;
    }

    private static String string(ByteBuffer buffer) {
        return new String(bytes(buffer, buffer.getInt()), StandardCharsets.UTF_8);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
