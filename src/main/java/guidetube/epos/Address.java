package guidetube.epos;

import java.util.HexFormat;

/**
 * Where one controller generation keeps a parameter in its object dictionary, and as what type.
 *
 * @param optional some firmware lacks it
 */
record Address(Parameter parameter, int index, int subindex, int bits, boolean signed, boolean optional) {
    /** Reads a cell such as {@code 6041:00 u16}. */
    static Address parse(Parameter parameter, String cell) {
        String[] words = cell.split("[: ]", -1);
        return new Address(
                parameter,
                Integer.parseInt(words[0], 16),
                Integer.parseInt(words[1], 16),
                Integer.parseInt(words[2].substring(1)),
                words[2].startsWith("i"),
                cell.endsWith(" optional"));
    }

    Address ofPin(int pin) {
        return new Address(parameter, index, pin, bits, signed, optional);
    }

    /** The number in four data bytes, of which those beyond the object's size can be junk. */
    long valueOf(int data) {
        long aligned = (long) data << (Long.SIZE - bits);
        return signed ? aligned >> (Long.SIZE - bits) : aligned >>> (Long.SIZE - bits);
    }

    boolean holds(long value) {
        return valueOf((int) value) == value;
    }

    @Override
    public String toString() {
        HexFormat hex = HexFormat.of().withUpperCase();
        String place = hex.toHexDigits((short) index) + ":" + hex.toHexDigits((byte) subindex);
        return parameter.key().replace('_', ' ') + " (" + place + ")";
    }
}
