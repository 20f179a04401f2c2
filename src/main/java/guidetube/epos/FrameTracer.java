package guidetube.epos;

import guidetube.control.Clock;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts frames into words, a line each. With nowhere to send them it does no work.
 * It runs on the control thread, so it avoids format strings, which cost more than the exchange itself.
 */
final class FrameTracer {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final int TIME_COLUMNS = 10;
    private static final int MEANING_COLUMNS = 56;

    private final @Nullable Consumer<String> lines;
    private final Framing framing;
    private final Clock clock;
    private final long startNanos;

    FrameTracer(@Nullable Consumer<String> lines, Framing framing, Clock clock) {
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
        String seconds =
                BigDecimal.valueOf((clock.nanos() - startNanos) / 100_000, 4).toPlainString();
        String line = padding(seconds, TIME_COLUMNS) + seconds + ' ' + direction + ' ' + meaning;
        return bytes.isEmpty() ? line : line + padding(meaning, MEANING_COLUMNS) + ' ' + bytes;
    }

    private static String padding(String text, int columns) {
        return " ".repeat(Math.max(0, columns - text.length()));
    }

    private static String hex(long value) {
        return "0x" + (value > 0xFFFF ? HEX.toHexDigits((int) value) : HEX.toHexDigits((short) value));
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
            case STATUSWORD -> hex(value) + " " + new Statusword((int) value);
            case CONTROLWORD -> hex(value) + " " + Controlword.describe(value);
            case DEVICE_TYPE, VENDOR, PRODUCT, REVISION, ERROR_CODE, SENSORS, SPEED_UNIT, INPUTS, OUTPUTS -> hex(value);
            default -> Long.toString(value);
        };
    }
}
