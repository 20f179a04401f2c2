package guidetube.sim;

import guidetube.epos.Dialect;

/** A behaviour that maxon's documents leave open. A driver has to work with each of them on and off. */
public enum Quirk {
    /** The bytes of a reply beyond the object's size hold junk instead of zeros. */
    JUNK_IN_UNUSED_BYTES,
    /** Only a rising controlword bit 4 is a new set-point. Otherwise every write with that bit set is one. */
    SET_POINT_NEEDS_EDGE,
    /** Clearing the halt bit resumes the move that it interrupted. */
    HALT_RELEASE_RESUMES,
    /** Once a set-point has been given, enabling the drive again moves it to whatever the target object holds. */
    OLD_TARGET_RUNS_ON_ENABLE,
    /** A refused read has four data bytes after its error code. */
    REFUSED_READ_CARRIES_DATA,
    /** So has the reply to a frame with a bad CRC. */
    CRC_REPLY_CARRIES_DATA,
    /** An unknown opcode is answered with 0x0F00FFBF instead of 0x05040001. */
    ILLEGAL_COMMAND_CODE,
    /** Software limits of 0 and 0 are no limits. Otherwise they allow no move at all. */
    ZERO_LIMITS_MEAN_OFF,
    /** An active limit switch also faults a move away from it. */
    LIMIT_BLOCKS_BOTH_WAYS,
    /** The toggle bit of a segmented read starts at 1. */
    FIRST_TOGGLE_IS_ONE,
    /** The EPOS2's factory acceleration is 1,000 rpm/s instead of 10,000. */
    SLOW_FACTORY_ACCELERATION,
    /** A V2 request is lost if it begins before the reply to the last one has been sent, however late that is. */
    DEAF_WHILE_ANSWERING,
    /** The set-point acknowledge is high from enabling, until controlword bit 4 has been raised and lowered. */
    ACKNOWLEDGE_HIGH_FROM_ENABLING,
    /** The encoder has two channels. A controller that is set up for an index pulse faults after two motor turns. */
    ENCODER_WITHOUT_INDEX,
    /** The controller does not compare its encoder with the Hall sensors, so it runs on with the wrong pulses set. */
    ENCODER_NOT_SUPERVISED;

    /** The best guess at a real controller, which is what existing clients expect. */
    public boolean likelyOn(Dialect dialect) {
        return switch (this) {
            case SET_POINT_NEEDS_EDGE -> dialect == Dialect.EPOS4;
            case REFUSED_READ_CARRIES_DATA, ZERO_LIMITS_MEAN_OFF -> true;
            default -> false;
        };
    }
}
