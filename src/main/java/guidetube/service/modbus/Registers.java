package guidetube.service.modbus;

import guidetube.Internal;
import guidetube.Text;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One block's registers as they are on the wire, high byte and high word first, read and written by {@link Field}. A
 * value that a field cannot hold throws a {@link RegisterException}.
 */
@Internal
public final class Registers {
    static final int HIGHEST = 0xFFFF;
    private static final int POSITION_BYTES = 12;

    private final ByteBuffer bytes;

    /** All zero. */
    public Registers(int count) {
        this(new byte[2 * count]);
    }

    public Registers(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    public byte[] bytes() {
        return bytes.array();
    }

    public int number(Field field) {
        return bytes.getChar(2 * field.offset);
    }

    public void putNumber(Field field, int value) {
        bytes.putChar(2 * field.offset, sixteenBits(field, value));
    }

    /** Keeps the low 16 bits, so that a count wraps. */
    public void putCount(Field field, long count) {
        putNumber(field, (int) (count & HIGHEST));
    }

    public boolean flag(Field field) {
        return atMost(1, field) == 1;
    }

    public void putFlag(Field field, boolean on) {
        putNumber(field, on ? 1 : 0);
    }

    /** The choices are numbered from 1, and 0 is none of them. */
    public <T> @Nullable T choice(Field field, List<T> choices) {
        int code = atMost(choices.size(), field);
        return code == 0 ? null : choices.get(code - 1);
    }

    public <T> void putChoice(Field field, List<T> choices, @Nullable T chosen) {
        putNumber(field, chosen == null ? 0 : choices.indexOf(chosen) + 1);
    }

    /** The row, and then the column. */
    public TubeId tube(Field field) {
        ByteBuffer from = of(field);
        return new TubeId(from.getChar(), from.getChar());
    }

    public void putTube(Field field, TubeId tube) {
        append(of(field), field, tube);
    }

    /** Millimetres or degrees, as a signed 32-bit count of thousandths. */
    public double decimal(Field field) {
        return of(field).getInt() / 1000.0;
    }

    /** In degrees. A PLC that sends the low word first gives one of many turns. */
    double direction(Field field) {
        if (Math.abs(decimal(field)) > 360) {
            throw RegisterException.badValue(field + " must be between -360 and 360 degrees, high word first, not "
                    + Text.plain(decimal(field)));
        }
        return decimal(field);
    }

    public void putDecimal(Field field, double value) {
        of(field).putInt(thousandths(field, value));
    }

    /** Six registers each: the tube, and its x and y. */
    void putPositions(Field field, List<Tube> tubes) {
        ByteBuffer into = of(field);
        for (Tube tube : tubes) {
            append(into, field, tube.id());
            into.putInt(thousandths(field, tube.xMm())).putInt(thousandths(field, tube.yMm()));
        }
    }

    /** The tubes that {@link #putPositions} wrote. */
    public List<TubeId> positions(Field field, int count) {
        ByteBuffer from = of(field);
        return IntStream.range(0, count)
                .map(index -> index * POSITION_BYTES)
                .mapToObj(start -> new TubeId(from.getChar(start), from.getChar(start + 2)))
                .toList();
    }

    /** UTF-8, up to the first zero byte: a PLC leaves the tail of a longer string behind that. */
    public String text(Field field) {
        int start = 2 * field.offset;
        int length = 0;
        while (length < 2 * field.registers && bytes.get(start + length) != 0) {
            length++;
        }
        return length == 0 ? "" : Text.oneLine(new String(bytes(), start, length, StandardCharsets.UTF_8));
    }

    public void putText(Field field, String text) {
        if (!putStartOf(field, text)) {
            throw RegisterException.badValue(field + " holds " + 2 * field.registers + " bytes, too few for " + text);
        }
    }

    /** Puts as many whole characters as fit, and says whether that was all. */
    boolean putStartOf(Field field, String text) {
        return StandardCharsets.UTF_8
                .newEncoder()
                .encode(CharBuffer.wrap(text), of(field), true)
                .isUnderflow();
    }

    private ByteBuffer of(Field field) {
        return bytes.slice(2 * field.offset, 2 * field.registers);
    }

    private int atMost(int most, Field field) {
        if (number(field) > most) {
            throw RegisterException.badValue(field + " must be from 0 to " + most + ", not " + number(field));
        }
        return number(field);
    }

    private static void append(ByteBuffer into, Field field, TubeId tube) {
        into.putChar(sixteenBits(field, tube.row())).putChar(sixteenBits(field, tube.col()));
    }

    private static char sixteenBits(Field field, int value) {
        if (value < 0 || value > HIGHEST) {
            throw RegisterException.badValue(field + " holds numbers from 0 to " + HIGHEST + ", not " + value);
        }
        return (char) value;
    }

    private static int thousandths(Field field, double value) {
        long count = Math.round(value * 1000);
        if (count != (int) count) {
            throw RegisterException.badValue(field + " cannot hold " + Text.plain(value));
        }
        return (int) count;
    }
}
