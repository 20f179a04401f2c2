package guidetube.tubesheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Finds the encoding of a text file. Tube names read the same in all of them; only notes can suffer. */
final class Decoding {
    private static final int SNIFFED_BYTES = 400;

    private Decoding() {}

    static String text(byte[] bytes, Problems problems) {
        String text;
        try {
            text = unicode(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
            problems.encodingWasGuessed();
        }
        if (text.indexOf('\0') >= 0 || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
            throw problems.fatal(0, "this is neither plain text nor an xlsx workbook");
        }
        // Files that were joined have byte order marks in the middle as well.
        return text.replace("\uFEFF", "");
    }

    /** The wide encodings show in the zero bytes of their ASCII characters, with or without a byte order mark. */
    private static Charset unicode(byte[] bytes) {
        int[] zeros = new int[4];
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int often = Math.max(1, sniffed / 16);
        if (zeros[1] >= often && zeros[2] >= often) {
            return Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE");
        }
        if (zeros[1] >= often || zeros[3] >= often) {
            return StandardCharsets.UTF_16LE;
        }
        return zeros[0] >= often || zeros[2] >= often ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
