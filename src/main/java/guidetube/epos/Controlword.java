package guidetube.epos;

import guidetube.Text;
import java.util.Arrays;

/** Every controlword that we write. None starts a relative move, and none powers the motor without the halt bit. */
enum Controlword {
    POWER_OFF(0x0000),
    /** CiA 402 calls it "shutdown". */
    GET_READY(0x0006),
    /** Powers a motor that is ready, too. */
    HALT(0x010F),
    RUN(0x000F),
    /** Absolute, and in place of any move under way. */
    NEW_SET_POINT(0x003F),
    NEW_SET_POINT_HALTED(0x013F),
    RESET_FAULT(0x0080);

    final int word;

    Controlword(int word) {
        this.word = word;
    }

    static String describe(long word) {
        return Arrays.stream(values())
                .filter(command -> command.word == word)
                .map(command -> Text.word(command).replace('-', ' '))
                .findFirst()
                .orElse("");
    }
}
