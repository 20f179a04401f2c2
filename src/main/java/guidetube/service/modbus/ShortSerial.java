package guidetube.service.modbus;

/**
 * Gives the control loop's 64-bit serials 16-bit numbers, from 1 to 65,535 and round again. A new order never gets the
 * number that the peer is echoing, so an echo that matches can only come from having read that order.
 */
final class ShortSerial {
    private static final int NONE = 0;
    private static final int HALF_WAY_ROUND = 0x8000;

    private boolean peerHeard;
    private int echo = NONE;
    private int number = NONE;
    private long numbered;

    /** The number that the peer is shown for an order. There is none until it is known what the peer echoes. */
    int numberFor(long serial) {
        if (peerHeard && (number == NONE || serial != numbered)) {
            // The peer may have read a few more of an earlier host's orders than it has echoed, so start far from them.
            number = firstFreeFrom(number == NONE ? echo + HALF_WAY_ROUND : number + 1);
            numbered = serial;
        }
        return number;
    }

    /** The serial that an echo stands for; 0, which no order has, unless it is of the latest order shown. */
    long serialOf(int echoed) {
        return echoed != NONE && echoed == number ? numbered : 0;
    }

    void heard(int echoed) {
        peerHeard = true;
        echo = echoed;
    }

    private int firstFreeFrom(int candidate) {
        int wrapped = candidate & Registers.HIGHEST;
        return wrapped == NONE || wrapped == echo ? firstFreeFrom(wrapped + 1) : wrapped;
    }
}
