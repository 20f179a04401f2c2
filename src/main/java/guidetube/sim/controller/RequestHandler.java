package guidetube.sim.controller;

import guidetube.Internal;
import guidetube.epos.Dialect;
import guidetube.epos.FrameDecoder;
import guidetube.sim.Quirk;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out a request frame, and builds the payload of its reply. */
@Internal
public final class RequestHandler {
    private static final int NMT_RESET_NODE = 129;
    private static final int SMALLEST_SEGMENT_BYTES = 6;

    private enum Command {
        READ(4),
        WRITE(8),
        START_READ(4),
        READ_SEGMENT(2),
        SEGMENTED_WRITE(0),
        NMT(4);

        private final int requestBytes;

        Command(int requestBytes) {
            this.requestBytes = requestBytes;
        }
    }

    private final Dialect dialect;
    private final boolean epos4;
    private final EposEmulator controller;
    private final Set<Quirk> quirks;
    private final Runnable wakePlant;
    private final ByteBuffer reply = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);

    /** What a segmented read has yet to send. No object is longer than one segment. */
    private byte @Nullable [] unsent;

    private long exchanges;

    public RequestHandler(Dialect dialect, EposEmulator controller, Set<Quirk> quirks, Runnable wakePlant) {
        this.dialect = dialect;
        this.controller = controller;
        this.quirks = quirks;
        this.wakePlant = wakePlant;
        epos4 = dialect == Dialect.EPOS4;
    }

    private @Nullable Command commandFor(int opcode) {
        if (epos4) {
            return switch (opcode) {
                case 0x60 -> Command.READ;
                case 0x68 -> Command.WRITE;
                case 0x81 -> Command.START_READ;
                case 0x62 -> Command.READ_SEGMENT;
                case 0x69, 0x6A -> Command.SEGMENTED_WRITE;
                case 0x70 -> Command.NMT;
                default -> null;
            };
        }
        return switch (opcode) {
            case 0x10 -> Command.READ;
            case 0x11 -> Command.WRITE;
            case 0x12 -> Command.START_READ;
            case 0x14 -> Command.READ_SEGMENT;
            case 0x13, 0x15 -> Command.SEGMENTED_WRITE;
            case 0x0E -> Command.NMT;
            default -> null;
        };
    }

    boolean knows(int opcode) {
        return commandFor(opcode) != null;
    }

    /** The reply runs up to the buffer's position. It is empty where the command has none. */
    ByteBuffer execute(long now, FrameDecoder request) {
        exchanges++;
        reply.clear();
        Command command = commandFor(request.opcode());
        if (command == null) {
            reply.putInt(
                    quirks.contains(Quirk.ILLEGAL_COMMAND_CODE)
                            ? AbortCode.ILLEGAL_COMMAND
                            : AbortCode.UNKNOWN_COMMAND);
        } else if (command == Command.SEGMENTED_WRITE) {
            reply.putInt(AbortCode.UNSUPPORTED);
        } else if (request.length() != command.requestBytes) {
            reply.putInt(AbortCode.WRONG_SIZE);
        } else if (command == Command.NMT) {
            manageNode(now, request.u16(0), request.u16(2));
        } else if (command == Command.READ_SEGMENT) {
            readSegment(request.u8(0));
        } else {
            access(now, command, request);
        }
        return reply;
    }

    ByteBuffer refuseBadCrc() {
        reply.clear();
        refuse(AbortCode.CRC, quirks.contains(Quirk.CRC_REPLY_CARRIES_DATA));
        return reply;
    }

    private void refuse(int code, boolean withData) {
        reply.putInt(code);
        if (withData) {
            reply.putInt(0);
        }
    }

    private void access(long now, Command command, FrameDecoder request) {
        boolean local = controller.answersTo(request.u8(epos4 ? 0 : 3));
        int address = epos4 ? request.u16(1) << 8 | request.u8(3) : request.u16(0) << 8 | request.u8(2);
        DictionaryEntry item = controller.objects.find(address);
        if (!local || item == null) {
            // A request for another node goes out on the CAN bus, where nobody answers.
            int code = local ? controller.objects.whyMissing(address) : AbortCode.TIMEOUT;
            refuse(code, command == Command.READ && quirks.contains(Quirk.REFUSED_READ_CARRIES_DATA));
        } else if (command == Command.READ) {
            reply.putInt(AbortCode.NONE).putInt(controller.read(item));
        } else if (command == Command.WRITE) {
            reply.putInt(controller.write(now, item, request.i32(4)));
            wakePlant.run();
        } else {
            startRead(item);
        }
    }

    private void startRead(DictionaryEntry item) {
        byte[] data = bytesOf(item);
        reply.putInt(AbortCode.NONE);
        if (epos4) {
            reply.putInt(data.length).put((byte) data.length).put(data);
            padReply(0);
        }
        unsent = epos4 ? new byte[0] : data;
    }

    private byte[] bytesOf(DictionaryEntry item) {
        if (item == DictionaryEntry.DEVICE_NAME) {
            return (epos4 ? "EPOS4" : "EPOS2").getBytes(StandardCharsets.US_ASCII);
        }
        int value = controller.read(item);
        byte[] data = new byte[controller.objects.type(item).bytes];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) (value >> (Byte.SIZE * i));
        }
        return data;
    }

    private void readSegment(int control) {
        int toggle = control & (epos4 ? 0x01 : 0x40);
        byte[] data = unsent;
        unsent = null;
        if (data == null) {
            reply.putInt(AbortCode.UNKNOWN_COMMAND);
        } else if ((toggle != 0) != quirks.contains(Quirk.FIRST_TOGGLE_IS_ONE)) {
            reply.putInt(AbortCode.TOGGLE);
        } else if (epos4) {
            int last = 0x02;
            reply.putInt(AbortCode.NONE)
                    .put((byte) data.length)
                    .put((byte) (toggle | last))
                    .put(data);
        } else {
            reply.putInt(AbortCode.NONE).put((byte) (data.length | toggle)).put(data);
        }
        padReply(SMALLEST_SEGMENT_BYTES);
    }

    private void padReply(int leastBytes) {
        while (reply.position() % 2 != 0 || reply.position() < leastBytes) {
            reply.put((byte) 0);
        }
    }

    private void manageNode(long now, int node, int command) {
        if (dialect != Dialect.EPOS2) {
            reply.putInt(AbortCode.NONE);
        }
        if (command == NMT_RESET_NODE && controller.answersTo(node)) {
            controller.reboot(now);
            wakePlant.run();
        }
    }

    public long exchanges() {
        return exchanges;
    }
}
