package guidetube.epos;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import guidetube.Text;
import guidetube.control.DriveState.DeviceFault;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** All that sets one dialect apart, from the tables in firmware-protocol/. They are read once. */
final class Protocol {
    private static final String ABSENT = "-";
    private static final Map<Dialect, Protocol> ALL = load();

    final Framing framing;
    final int baud;
    final int readOpcode;
    final int writeOpcode;
    final int nodeAt;
    final int indexAt;
    final Parameter frameTimeout;

    private final Map<Parameter, Address> addresses = new EnumMap<>(Parameter.class);
    private final Map<String, Integer> values = new HashMap<>();
    private final Map<Integer, DeviceFault> faults = new HashMap<>();

    private Protocol(
            String dialect,
            ProtocolTable dialects,
            ProtocolTable objects,
            ProtocolTable valueTable,
            ProtocolTable faultTable) {
        framing = Framing.valueOf(dialects.cell("framing", dialect));
        baud = dialects.number("baud", dialect);
        readOpcode = dialects.number("read_opcode", dialect);
        writeOpcode = dialects.number("write_opcode", dialect);
        nodeAt = dialects.number("node_at", dialect);
        indexAt = dialects.number("index_at", dialect);
        frameTimeout = Parameter.valueOf(dialects.cell("frame_timeout", dialect).toUpperCase(Locale.ROOT));

        String generation = dialects.cell("generation", dialect);
        for (Parameter parameter : Parameter.values()) {
            String cell = objects.cell(parameter.key(), generation);
            if (!cell.equals(ABSENT)) {
                addresses.put(parameter, Address.parse(parameter, cell));
            }
        }
        for (NamedCsvRecord row : valueTable.rows()) {
            values.put(row.getField("name"), Integer.decode(row.getField(generation)));
        }
        for (NamedCsvRecord row : faultTable.rows()) {
            String code = row.getField(generation);
            if (!code.equals(ABSENT)) {
                String description = row.getField("meaning") + " (fault " + code + ")";
                boolean positionLost = row.getField("position_lost").equals("yes");
                faults.put(Integer.decode(code), new DeviceFault(description, positionLost));
            }
        }
    }

    static Protocol of(Dialect dialect) {
        return Objects.requireNonNull(ALL.get(dialect));
    }

    boolean has(Parameter parameter) {
        return addresses.containsKey(parameter);
    }

    Address address(Parameter parameter) {
        return Objects.requireNonNull(addresses.get(parameter));
    }

    /** A row of values.tsv. */
    int value(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    /** The function number of a general purpose input or output, counting A as 1. */
    int generalPurpose(int letter) {
        return value("general_a") + (letter - 1) * value("general_step");
    }

    /** The fault with this code. An unknown fault is assumed to have lost the position count. */
    DeviceFault fault(int code) {
        DeviceFault known = faults.get(code);
        return known != null
                ? known
                : new DeviceFault(Text.format("fault 0x%04X: see maxon's firmware specification", code), true);
    }

    private static Map<Dialect, Protocol> load() {
        ProtocolTable dialects = ProtocolTable.load("dialects.tsv");
        ProtocolTable objects = ProtocolTable.load("objects.tsv");
        ProtocolTable values = ProtocolTable.load("values.tsv");
        ProtocolTable faults = ProtocolTable.load("faults.tsv");
        Map<Dialect, Protocol> all = new EnumMap<>(Dialect.class);
        for (Dialect dialect : Dialect.values()) {
            all.put(dialect, new Protocol(Text.word(dialect), dialects, objects, values, faults));
        }
        return all;
    }
}
