package guidetube.sim.controller;

import guidetube.Internal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One controller's object values: those in force, and those in its permanent memory. */
@Internal
public final class EmulatedDictionary {
    private static final List<DictionaryEntry> ITEMS = List.of(DictionaryEntry.values());
    private static final int BUCKETS = 512;

    final boolean epos4;

    private final long[] values = new long[ITEMS.size()];
    private final long[] stored = new long[ITEMS.size()];
    private final DictionaryEntry.Type[] types = new DictionaryEntry.Type[ITEMS.size()];
    // An open-addressed index, as every exchange looks up an address.
    private final int[] addresses = new int[BUCKETS];
    private final @Nullable DictionaryEntry[] items = new DictionaryEntry[BUCKETS];
    private boolean stoHidden;

    EmulatedDictionary(boolean epos4) {
        this.epos4 = epos4;
        for (DictionaryEntry item : ITEMS) {
            DictionaryEntry.Slot slot = slot(item);
            if (slot != null) {
                int bucket = bucket(slot.address());
                addresses[bucket] = slot.address();
                items[bucket] = item;
                types[place(item)] = slot.type();
                preset(item, slot.factory());
            }
        }
    }

    private DictionaryEntry.@Nullable Slot slot(DictionaryEntry item) {
        return epos4 ? item.epos4 : item.epos2;
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would box the values.
    private static int place(DictionaryEntry item) {
        return item.ordinal();
    }

    private int bucket(int address) {
        int bucket = ((address * 0x9E37_79B9) >>> 16) % BUCKETS;
        while (items[bucket] != null && addresses[bucket] != address) {
            bucket = (bucket + 1) % BUCKETS;
        }
        return bucket;
    }

    @Nullable
    public DictionaryEntry find(int address) {
        DictionaryEntry item = items[bucket(address)];
        return stoHidden && item == DictionaryEntry.STO_INPUTS ? null : item;
    }

    public void hideSto() {
        stoHidden = true;
    }

    /** The abort code for an address that holds nothing. */
    int whyMissing(int address) {
        boolean indexExists = Arrays.stream(addresses).anyMatch(known -> known != 0 && known >> 8 == address >> 8);
        return indexExists ? AbortCode.NO_SUBINDEX : AbortCode.NO_OBJECT;
    }

    boolean has(DictionaryEntry item) {
        return slot(item) != null;
    }

    DictionaryEntry.Type type(DictionaryEntry item) {
        return types[place(item)];
    }

    long get(DictionaryEntry item) {
        return values[place(item)];
    }

    void set(DictionaryEntry item, long value) {
        values[place(item)] = value;
    }

    /** Sets a value that a restart keeps. */
    void preset(DictionaryEntry item, long value) {
        set(item, value);
        stored[place(item)] = value;
    }

    void store() {
        for (DictionaryEntry item : ITEMS) {
            if (item.access == DictionaryEntry.Access.SETTING || item.access == DictionaryEntry.Access.WHILE_OFF) {
                preset(item, get(item));
            }
        }
    }

    void restart() {
        System.arraycopy(stored, 0, values, 0, values.length);
    }

    boolean inRange(DictionaryEntry item, long value) {
        return switch (item) {
            case ERROR_COUNT -> value == 0;
            case NODE -> value >= 1 && value <= 127;
            case RS232_RATE -> value <= 5;
            case RS232_TIMEOUT, USB_TIMEOUT -> value >= 50;
            case MODE ->
                value == EmulatedAxis.POSITION_MODE
                        || value == EmulatedAxis.VELOCITY_MODE
                        || value == EmulatedAxis.HOMING_MODE;
            case QUICK_STOP_OPTION -> value == 6;
            case SHUTDOWN_OPTION, DISABLE_OPTION -> value == 0 || value == 1;
            case HALT_OPTION -> value == 1 || value == 2;
            case FAULT_OPTION -> value >= 0 && value <= 2;
            case RAMP_SHAPE -> value == 0 || (value == 1 && !epos4);
            case PROFILE_VELOCITY,
                    ACCELERATION,
                    DECELERATION,
                    QUICK_STOP_DECELERATION,
                    MAX_PROFILE_VELOCITY,
                    MAX_ACCELERATION,
                    MAX_MOTOR_SPEED,
                    HOMING_SWITCH_SPEED,
                    HOMING_ZERO_SPEED,
                    HOMING_ACCELERATION,
                    POLE_PAIRS,
                    WINDING_TIME,
                    GEAR_NUMERATOR,
                    GEAR_DENOMINATOR -> value > 0;
            case ENCODER_PULSES -> value >= 16 && value <= 2_500_000;
            case CONTINUOUS_CURRENT, PEAK_CURRENT -> value <= (epos4 ? 15_000 : 10_000);
            case MOTOR_TYPE -> value == 1 || value == 10 || value == 11;
            case SENSORS -> epos4 ? value != 0 && (value & ~0x0010_0001) == 0 : value >= 1 && value <= 3;
            case VELOCITY_UNIT -> (value & 0xFF_FFFF) == 0xB4_4700 && (int) value >> 24 <= 0 && (int) value >> 24 >= -6;
            case HOMING_METHOD -> HomingMode.knows((int) value, epos4);
            case INPUT_1, INPUT_2, INPUT_3, INPUT_4, INPUT_5, INPUT_6 -> DigitalIo.isInputFunction(value, epos4);
            case OUTPUT_1, OUTPUT_2, OUTPUT_3, OUTPUT_4 -> DigitalIo.isOutputFunction(value, epos4);
            default -> true;
        };
    }
}
