package guidetube.epos;

/**
 * A switch on a digital input. The controller shows inputs by function, and may invert them.
 *
 * @param bit the function's bit in the word of inputs
 * @param setWhenNear the wiring's polarity and the controller's together
 */
record Input(long bit, boolean setWhenNear) {
    /**
     * Makes input 1 general purpose A, input 2 B, and so on. As a limit switch, which is what an EPOS4 takes its first
     * two inputs for, it would fault the drive.
     */
    static Input claim(Link link, int pin, boolean highWhenNear) {
        Protocol protocol = link.protocol;
        int function = protocol.generalPurpose(pin);
        Address own = functionOf(protocol, pin);
        for (int other = 1; other <= protocol.value("input_count"); other++) {
            if (other != pin && link.read(functionOf(protocol, other)) == function) {
                throw Link.refused("input " + other + " has the function that input " + pin + " needs (" + function
                        + "): restore the controller's factory settings");
            }
        }
        link.ensure(own, function);
        if (link.has(Parameter.INPUT_MASK)) {
            link.ensure(protocol.address(Parameter.INPUT_MASK), link.read(Parameter.INPUT_MASK) | (1L << function));
        }
        return of(link, pin, function, highWhenNear);
    }

    /** Reads the switch under whatever function it has. Only one that is hidden is claimed, and put back afterwards. */
    static boolean peek(Link link, int pin, boolean highWhenNear) {
        Address own = functionOf(link.protocol, pin);
        long function = link.read(own);
        boolean masked = link.has(Parameter.INPUT_MASK);
        long mask = masked ? link.read(Parameter.INPUT_MASK) : -1;
        if (function < link.protocol.address(Parameter.INPUTS).bits() && isSet(mask, function)) {
            return of(link, pin, (int) function, highWhenNear).near(link.read(Parameter.INPUTS));
        }
        boolean near = claim(link, pin, highWhenNear).near(link.read(Parameter.INPUTS));
        if (masked) {
            link.ensure(link.protocol.address(Parameter.INPUT_MASK), mask);
        }
        link.ensure(own, function);
        return near;
    }

    boolean near(long inputs) {
        return ((inputs & bit) != 0) == setWhenNear;
    }

    static boolean isSet(long word, long bitNumber) {
        return ((word >> bitNumber) & 1) != 0;
    }

    private static Input of(Link link, int pin, int function, boolean highWhenNear) {
        boolean inverted = link.has(Parameter.INPUT_POLARITY_BY_PIN)
                ? isSet(link.read(Parameter.INPUT_POLARITY_BY_PIN), pin - 1)
                : isSet(link.read(Parameter.INPUT_POLARITY_BY_FUNCTION), function);
        return new Input(1L << function, highWhenNear != inverted);
    }

    private static Address functionOf(Protocol protocol, int pin) {
        return protocol.address(Parameter.INPUT_FUNCTION).ofPin(pin);
    }
}
