package guidetube.epos;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import guidetube.Text;
import java.util.Map;
import java.util.stream.Collectors;

/** Why a controller refuses a request, from firmware-protocol/abort-codes.tsv. */
final class AbortCodes {
    static final int NONE = 0;

    private static final int NO_SUCH_OBJECT = 0x06020000;
    private static final int NO_SUCH_SUBINDEX = 0x06090011;
    private static final Map<Integer, NamedCsvRecord> ROWS = ProtocolTable.load("abort-codes.tsv").rows().stream()
            .collect(Collectors.toUnmodifiableMap(row -> Integer.decode(row.getField("code")), row -> row));

    private AbortCodes() {}

    static String describe(int code) {
        NamedCsvRecord row = ROWS.get(code);
        return Text.format(
                "%s (abort code 0x%08X)", row == null ? "its reason is unknown" : row.getField("meaning"), code);
    }

    /** Whether noise on the line can cause this code, so that the request deserves another try. */
    static boolean garbled(int code) {
        NamedCsvRecord row = code == NONE ? null : ROWS.get(code);
        return row != null && row.getField("garbled").equals("yes");
    }

    static boolean missing(int code) {
        return code == NO_SUCH_OBJECT || code == NO_SUCH_SUBINDEX;
    }
}
