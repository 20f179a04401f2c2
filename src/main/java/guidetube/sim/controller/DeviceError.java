package guidetube.sim.controller;

/** The faults that the emulated controller raises. */
enum DeviceError {
    UNDERVOLTAGE(0x3220, 0x3220, 0x04, Reaction.POWER_OFF),
    BAD_PARAMETER(0x6320, 0x6320, 0x20, Reaction.RAMP_DOWN),
    POSITION_SENSOR(0x7320, 0x7320, 0x20, Reaction.POWER_OFF),
    SENSOR_BREACH(0x7380, 0xFF0A, 0x20, Reaction.LOSE_POSITION),
    INDEX_NOT_FOUND(0x7382, 0x7320, 0x20, Reaction.LOSE_POSITION),
    HALL_SENSOR(0x7388, 0xFF01, 0x80, Reaction.LOSE_POSITION),
    HALL_NOT_FOUND(0x7389, 0xFF04, 0x80, Reaction.LOSE_POSITION),
    FOLLOWING(0x8611, 0x8611, 0x80, Reaction.RAMP_DOWN),
    NEGATIVE_LIMIT(0x8A80, 0xFF06, 0x80, Reaction.RAMP_DOWN),
    POSITIVE_LIMIT(0x8A81, 0xFF07, 0x80, Reaction.RAMP_DOWN),
    SOFTWARE_LIMIT(0x8A82, 0xFF09, 0x80, Reaction.RAMP_DOWN),
    /** An EPOS2 has no STO inputs. Its emergency stop cuts the motor's supply, which it takes for undervoltage. */
    TORQUE_OFF(0x8A88, 0x3220, 0x20, Reaction.POWER_OFF);

    enum Reaction {
        RAMP_DOWN,
        POWER_OFF,
        /** The power goes off too. */
        LOSE_POSITION
    }

    private static final int GENERIC = 0x01;
    private static final int DEVICE_PROFILE = 0x20;

    final Reaction reaction;

    private final int epos4Code;
    private final int epos2Code;
    private final int register;

    DeviceError(int epos4Code, int epos2Code, int register, Reaction reaction) {
        this.epos4Code = epos4Code;
        this.epos2Code = epos2Code;
        this.register = register;
        this.reaction = reaction;
    }

    int code(boolean epos4) {
        return epos4 ? epos4Code : epos2Code;
    }

    int register(boolean epos4) {
        return GENERIC | (this == FOLLOWING && !epos4 ? DEVICE_PROFILE : register);
    }
}
