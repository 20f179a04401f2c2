package guidetube.sim.controller;

import static guidetube.sim.controller.DictionaryEntry.Access.COMMAND;
import static guidetube.sim.controller.DictionaryEntry.Access.READ_ONLY;
import static guidetube.sim.controller.DictionaryEntry.Access.SETTING;
import static guidetube.sim.controller.DictionaryEntry.Access.WHILE_OFF;
import static guidetube.sim.controller.DictionaryEntry.Type.I16;
import static guidetube.sim.controller.DictionaryEntry.Type.I32;
import static guidetube.sim.controller.DictionaryEntry.Type.I8;
import static guidetube.sim.controller.DictionaryEntry.Type.U16;
import static guidetube.sim.controller.DictionaryEntry.Type.U32;
import static guidetube.sim.controller.DictionaryEntry.Type.U8;

import com.google.errorprone.annotations.Immutable;
import guidetube.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The emulator's objects: where each lives on an EPOS4 and on an EPOS2, its type and its factory value. This table is
 * kept apart from the driver's on purpose, so that a slip in one shows up against the other.
 */
@Internal
public enum DictionaryEntry {
    DEVICE_TYPE(READ_ONLY, at(0x1000_00, U32, 0x0002_0192)),
    ERROR_REGISTER(READ_ONLY, at(0x1001_00, U8, 0)),
    ERROR_COUNT(COMMAND, at(0x1003_00, U8, 0)),
    ERROR_1(READ_ONLY, at(0x1003_01, U32, 0)),
    ERROR_2(READ_ONLY, at(0x1003_02, U32, 0)),
    ERROR_3(READ_ONLY, at(0x1003_03, U32, 0)),
    ERROR_4(READ_ONLY, at(0x1003_04, U32, 0)),
    ERROR_5(READ_ONLY, at(0x1003_05, U32, 0)),
    ERROR_CODE(READ_ONLY, at(0x603F_00, U16, 0), null),
    /** A plain read gives the first four letters. */
    DEVICE_NAME(READ_ONLY, at(0x1008_00, U32, 0x534F_5045)),
    STORE(COMMAND, at(0x1010_01, U32, 1)),
    VENDOR(READ_ONLY, at(0x1018_01, U32, 0xFB)),
    PRODUCT(READ_ONLY, at(0x1018_02, U32, 0x6350_0000), at(0x1018_02, U32, 0x6220_0000)),
    REVISION(READ_ONLY, at(0x1018_03, U32, 0x0170_0000), at(0x1018_03, U32, 0x2126_0000)),
    SERIAL_NUMBER(READ_ONLY, at(0x1018_04, U32, 1)),
    SOFTWARE_VERSION(READ_ONLY, null, at(0x2003_01, U16, 0x2126)),
    HARDWARE_VERSION(READ_ONLY, null, at(0x2003_02, U16, 0x6220)),
    NODE(SETTING, at(0x2000_00, U8, 1)),
    RS232_RATE(SETTING, at(0x2002_00, U8, 5), at(0x2002_00, U16, 5)),
    RS232_TIMEOUT(SETTING, at(0x2005_00, U16, 500)),
    USB_TIMEOUT(SETTING, at(0x2006_00, U16, 500)),
    SUPPLY_VOLTAGE(READ_ONLY, at(0x2200_01, U16, 480), null),
    TEMPERATURE(READ_ONLY, at(0x3201_01, I16, 350), null),

    CONTROLWORD(COMMAND, at(0x6040_00, U16, 0)),
    STATUSWORD(READ_ONLY, at(0x6041_00, U16, 0)),
    MODE(SETTING, at(0x6060_00, I8, 1)),
    MODE_DISPLAY(READ_ONLY, at(0x6061_00, I8, 1)),
    ABORT_CONNECTION_OPTION(SETTING, at(0x6007_00, I16, 3), null),
    QUICK_STOP_OPTION(SETTING, at(0x605A_00, I16, 6), null),
    SHUTDOWN_OPTION(SETTING, at(0x605B_00, I16, 0)),
    DISABLE_OPTION(SETTING, at(0x605C_00, I16, 1)),
    HALT_OPTION(SETTING, at(0x605D_00, I16, 1), null),
    FAULT_OPTION(SETTING, at(0x605E_00, I16, 2)),

    POSITION(READ_ONLY, at(0x6064_00, I32, 0)),
    POSITION_DEMAND(READ_ONLY, at(0x6062_00, I32, 0)),
    VELOCITY(READ_ONLY, at(0x606C_00, I32, 0)),
    VELOCITY_AVERAGED(READ_ONLY, at(0x30D3_01, I32, 0), at(0x2028_00, I32, 0)),
    CURRENT(READ_ONLY, at(0x30D1_02, I32, 0), at(0x6078_00, I16, 0)),
    CURRENT_AVERAGED(READ_ONLY, at(0x30D1_01, I32, 0), at(0x2027_00, I16, 0)),
    FOLLOWING_ERROR(READ_ONLY, at(0x60F4_00, I32, 0), at(0x20F4_00, I16, 0)),

    TARGET_POSITION(COMMAND, at(0x607A_00, I32, 0)),
    TARGET_VELOCITY(COMMAND, at(0x60FF_00, I32, 0)),
    PROFILE_VELOCITY(SETTING, at(0x6081_00, U32, 1000)),
    ACCELERATION(SETTING, at(0x6083_00, U32, 10_000)),
    DECELERATION(SETTING, at(0x6084_00, U32, 10_000)),
    QUICK_STOP_DECELERATION(SETTING, at(0x6085_00, U32, 10_000)),
    RAMP_SHAPE(SETTING, at(0x6086_00, I16, 0)),
    MAX_PROFILE_VELOCITY(SETTING, at(0x607F_00, U32, 50_000), at(0x607F_00, U32, 25_000)),
    MAX_ACCELERATION(SETTING, at(0x60C5_00, U32, 0xFFFF_FFFFL)),
    FOLLOWING_WINDOW(SETTING, at(0x6065_00, U32, 2000)),
    POSITION_WINDOW(SETTING, at(0x6067_00, U32, 0xFFFF_FFFFL)),
    POSITION_WINDOW_TIME(SETTING, at(0x6068_00, U16, 0)),
    MIN_POSITION(SETTING, at(0x607D_01, I32, 0), at(0x607D_01, I32, Integer.MIN_VALUE)),
    MAX_POSITION(SETTING, at(0x607D_02, I32, 0), at(0x607D_02, I32, Integer.MAX_VALUE)),

    HOMING_METHOD(SETTING, at(0x6098_00, I8, 7)),
    HOMING_SWITCH_SPEED(SETTING, at(0x6099_01, U32, 100)),
    HOMING_ZERO_SPEED(SETTING, at(0x6099_02, U32, 10)),
    HOMING_ACCELERATION(SETTING, at(0x609A_00, U32, 1000)),
    HOME_OFFSET(SETTING, at(0x30B1_00, I32, 0), at(0x607C_00, I32, 0)),
    HOME_POSITION(SETTING, at(0x30B0_00, I32, 0), at(0x2081_00, I32, 0)),
    HOMING_CURRENT(SETTING, at(0x30B2_00, U16, 500), at(0x2080_00, U16, 500)),

    MOTOR_TYPE(WHILE_OFF, at(0x6402_00, U16, 10)),
    CONTINUOUS_CURRENT(SETTING, at(0x3001_01, U32, 15_000), at(0x6410_01, U16, 5000)),
    PEAK_CURRENT(SETTING, at(0x3001_02, U32, 15_000), at(0x6410_02, U16, 10_000)),
    POLE_PAIRS(WHILE_OFF, at(0x3001_03, U8, 1), at(0x6410_03, U8, 1)),
    WINDING_TIME(SETTING, at(0x3001_04, U16, 40), at(0x6410_05, U16, 40)),
    TORQUE_CONSTANT(SETTING, at(0x3001_05, U32, 0), null),
    MAX_MOTOR_SPEED(SETTING, at(0x6080_00, U32, 50_000), at(0x6410_04, U32, 25_000)),
    SENSORS(WHILE_OFF, at(0x3000_01, U32, 0x0010_0001), at(0x2210_02, U16, 1)),
    ENCODER_PULSES(WHILE_OFF, at(0x3010_01, U32, 500), at(0x2210_01, U32, 500)),
    ENCODER_TYPE(WHILE_OFF, at(0x3010_02, U16, 1), null),
    COUNTS_PER_TURN(READ_ONLY, at(0x3000_05, U32, 0), null),
    GEAR_NUMERATOR(WHILE_OFF, at(0x3003_01, U32, 1), at(0x2230_01, U32, 1)),
    GEAR_DENOMINATOR(WHILE_OFF, at(0x3003_02, U32, 1), at(0x2230_02, U16, 1)),
    VELOCITY_UNIT(WHILE_OFF, at(0x60A9_00, U32, 0x00B4_4700), null),

    INPUT_1(SETTING, at(0x3142_01, U8, 0), at(0x2070_01, U16, 15)),
    INPUT_2(SETTING, at(0x3142_02, U8, 1), at(0x2070_02, U16, 14)),
    INPUT_3(SETTING, at(0x3142_03, U8, 2), at(0x2070_03, U16, 13)),
    INPUT_4(SETTING, at(0x3142_04, U8, 19), at(0x2070_04, U16, 2)),
    INPUT_5(SETTING, null, at(0x2070_05, U16, 1)),
    INPUT_6(SETTING, null, at(0x2070_06, U16, 0)),
    INPUTS(READ_ONLY, at(0x60FD_00, U32, 0), at(0x2071_01, U16, 0)),
    INPUT_PINS(READ_ONLY, at(0x3141_01, U16, 0), null),
    STO_INPUTS(READ_ONLY, at(0x3202_01, U8, 0), null),
    INPUT_MASK(SETTING, null, at(0x2071_02, U16, 0xFFFF)),
    INPUT_POLARITY(SETTING, at(0x3141_02, U16, 0), at(0x2071_03, U16, 0)),
    INPUT_EXECUTION(SETTING, null, at(0x2071_04, U16, 0x0008)),
    OUTPUT_1(SETTING, at(0x3151_01, U8, 16), at(0x2079_01, U16, 15)),
    OUTPUT_2(SETTING, at(0x3151_02, U8, 17), at(0x2079_02, U16, 14)),
    OUTPUT_3(SETTING, null, at(0x2079_03, U16, 13)),
    OUTPUT_4(SETTING, null, at(0x2079_04, U16, 12)),
    OUTPUTS(COMMAND, at(0x60FE_01, U32, 0), at(0x2078_01, U16, 0)),
    OUTPUT_PINS(READ_ONLY, at(0x3150_01, U16, 0), null),
    OUTPUT_MASK(SETTING, null, at(0x2078_02, U16, 0)),
    OUTPUT_POLARITY(SETTING, at(0x3150_02, U16, 0), at(0x2078_03, U16, 0));

    enum Access {
        READ_ONLY,
        /** Writable, and never stored. */
        COMMAND,
        SETTING,
        /** A setting that is locked while the motor has power. */
        WHILE_OFF
    }

    enum Type {
        U8(1, false),
        I8(1, true),
        U16(2, false),
        I16(2, true),
        U32(4, false),
        I32(4, true);

        final int bytes;
        private final boolean signed;

        Type(int bytes, boolean signed) {
            this.bytes = bytes;
            this.signed = signed;
        }

        /** The value that four bytes on the wire stand for. */
        long valueOf(int raw) {
            int unused = Long.SIZE - Byte.SIZE * bytes;
            long top = (long) raw << unused;
            return signed ? top >> unused : top >>> unused;
        }
    }

    /** The address is the index followed by the subindex. */
    @Immutable
    public record Slot(int address, Type type, long factory) {}

    final Access access;
    final @Nullable public Slot epos4;
    final @Nullable public Slot epos2;

    DictionaryEntry(Access access, Slot both) {
        this(access, both, both);
    }

    DictionaryEntry(Access access, @Nullable Slot epos4, @Nullable Slot epos2) {
        this.access = access;
        this.epos4 = epos4;
        this.epos2 = epos2;
    }

    private static Slot at(int address, Type type, long factory) {
        return new Slot(address, type, factory);
    }
}
