package guidetube.service.modbus;

import guidetube.Internal;
import java.util.Locale;

/**
 * The register map. A field's offset counts from the start of its block: 0 for the service's own, and {@link
 * RegisterBank#BLOCK} apart for the peers. Orders are input registers, and reports holding registers.
 */
@Internal
public enum Field {
    SERVICE_MAP_VERSION(0),
    SERVICE_HEARTBEAT(1),
    SERVICE_SIMULATED(2),
    SERVICE_LATCHED(3),

    COMMAND_STOP(0),

    // Every order
    ORDER_HEARTBEAT(0),
    ORDER_SERIAL(1),
    ORDER_VALID_MS(2),
    ORDER_SIMULATED(3),
    ORDER_RUN(4),
    ORDER_PERMIT(5),
    ORDER_TUBE(6, 2),

    // A pusher's order
    PUSH_TASK(8),
    PUSH_PROBE(10, 16),
    PUSH_EXTENT(26, 24),
    PUSH_NOTE(50, 30),

    // The manipulator's order
    MOVE_X(8, 2),
    MOVE_Y(10, 2),
    MOVE_ANGLE(12, 2),
    MOVE_HOLD_COUNT(14),
    MOVE_HOLDS(16, 96),

    // Every report
    REPORT_HEARTBEAT(0),
    REPORT_SERIAL(1),
    REPORT_RUN(2),
    REPORT_FAULT(3),
    REPORT_FAULT_CODE(4),
    REPORT_FAULT_TEXT(20, 24),

    // A pusher's report
    PUSHER_CLEAR(5),
    PUSHER_STUCK(6),
    PUSHER_READY(7),
    PUSHER_STANDARD(8),
    PUSHER_OUTCOME(9),
    PUSHER_TUBE(10, 2),
    PUSHER_GROUP_STATE(12),
    PUSHER_PROBE_TYPE(44, 16),
    PUSHER_PROBE_SERIAL(60, 8),
    PUSHER_GROUP_LABEL(68, 8),
    PUSHER_RESULT_GROUP(76, 8),
    PUSHER_RESULT_EXTENT(84, 24),
    PUSHER_RESULT_NOTE(108, 12),

    // The manipulator's report
    MANIPULATOR_STANDING(5),
    MANIPULATOR_AT_KNOWN(6),
    MANIPULATOR_AT(7, 2),
    MANIPULATOR_HEADING_KNOWN(9),
    MANIPULATOR_HEADING(10, 2),
    MANIPULATOR_STANCE_KNOWN(12),
    MANIPULATOR_PIVOT(13, 2),
    MANIPULATOR_FACING(15, 2),
    MANIPULATOR_GRIP_FAILED(17),
    MANIPULATOR_GRIP(18, 2);

    /** Goes up when a field moves or changes its meaning. A new field in spare registers leaves it as it is. */
    public static final int MAP_VERSION = 1;

    final int offset;
    final int registers;

    Field(int offset) {
        this(offset, 1);
    }

    Field(int offset, int registers) {
        this.offset = offset;
        this.registers = registers;
    }

    /** The offset of the first register after it. */
    int end() {
        return offset + registers;
    }

    /** As the docs and the log name it, such as {@code pusher.group_state}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
    }
}
