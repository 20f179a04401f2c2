package guidetube.epos;

import guidetube.Text;
import guidetube.control.Clock;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts frames into words, a line each. With nowhere to send them it does no work. */
final class Tracer {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final @Nullable Consumer<String> lines;
    private final Framing framing;
    private final Clock clock;
    private final long startNanos;

    Tracer(@Nullable Consumer<String> lines, Framing framing, Clock clock) {
        this.lines = lines;
        this.framing = framing;
        this.clock = clock;
        startNanos = clock.nanos();
    }

    void sent(Request request, byte[] frame, int length) {
        if (lines != null) {
            Address address = request.address();
            String meaning =
                    request.writes() ? "write " + address + " = " + show(address, request.value()) : "read " + address;
            lines.accept(line('>', meaning, HEX.formatHex(frame, 0, length)));
        }
    }

    void received(Request request, FrameDecoder reply) {
        if (lines != null) {
            byte[] payload = new byte[reply.length()];
            for (int i = 0; i < payload.length; i++) {
                payload[i] = (byte) reply.u8(i);
            }
            byte[] frame = new byte[Framing.MAX_WIRE_BYTES];
            int length = framing.encode(reply.opcode(), payload, payload.length, frame);
            lines.accept(line('<', meaning(request, reply), HEX.formatHex(frame, 0, length)));
        }
    }

    void note(String what) {
        if (lines != null) {
            lines.accept(line('!', what, ""));
        }
    }

    private String line(char direction, String meaning, String bytes) {
        return Text.format("%10.4f %c %-56s %s", (clock.nanos() - startNanos) / 1e9, direction, meaning, bytes)
                .stripTrailing();
    }

    private static String meaning(Request request, FrameDecoder reply) {
        if (reply.length() >= Request.REPLY_DATA_AT && reply.i32(0) != AbortCodes.NONE) {
            return "refused: " + AbortCodes.describe(reply.i32(0));
        }
        if (!request.fits(reply)) {
            return "not an answer to this request";
        }
        Address address = request.address();
        return request.writes() ? "done" : show(address, address.valueOf(reply.i32(Request.REPLY_DATA_AT)));
    }

    private static String show(Address address, long value) {
        return switch (address.parameter()) {
            case STATUSWORD -> Text.format("0x%04X %s", value, new Status((int) value));
            case CONTROLWORD -> Text.format("0x%04X %s", value, Command.describe(value));
            case DEVICE_TYPE, VENDOR, PRODUCT, REVISION, ERROR_CODE, SENSORS, SPEED_UNIT, INPUTS, OUTPUTS ->
                Text.format("0x%04X", value);
            default -> Long.toString(value);
        };
    }
}
