package guidetube.epos;

/**
 * A switch on a digital input. The controller shows inputs by function, and may invert them.
 *
 * @param bit the function's bit in the word of inputs
 * @param setWhenNear the wiring's polarity and the controller's together
 */
record DigitalInput(long bit, boolean setWhenNear) {
    /** Takes a pin for the switch that the given setting names. */
    static DigitalInput claim(ObjectDictionary link, int pin, boolean highWhenNear, String setting) {
        requireFree(link, pin, setting);
        return show(link, pin, highWhenNear);
    }

    static void requireFree(ObjectDictionary link, int pin, String setting) {
        Address own = functionOf(link.protocol, pin);
        if (stopsTheMotor(link.protocol, link.read(own))) {
            throw ObjectDictionary.refused("input " + pin + " is set up as a quick stop or a drive enable, which is"
                    + " never taken over: wire the switch to a free input and name that in " + setting
                    + ", or, if no stop is wired there, change " + own + " in EPOS Studio");
        }
    }

    /**
     * Makes the pin show in the word of inputs. One that stops the motor keeps its function. Any other gets a general
     * purpose one, A for input 1, B for input 2 and so on: by default an EPOS4 treats its first two inputs as limit
     * switches, which would fault the drive.
     */
    static DigitalInput show(ObjectDictionary link, int pin, boolean highWhenNear) {
        Protocol protocol = link.protocol;
        Address own = functionOf(protocol, pin);
        int found = (int) link.read(own);
        int function = stopsTheMotor(protocol, found) ? found : protocol.generalPurpose(pin);
        for (int other = 1; other <= protocol.value("input_count"); other++) {
            if (other != pin && link.read(functionOf(protocol, other)) == function) {
                throw ObjectDictionary.refused("input " + other + " has the function that input " + pin + " needs ("
                        + function + "): in EPOS Studio, change only " + functionOf(protocol, other) + ", and save");
            }
        }
        link.ensure(own, function);
        if (link.has(Parameter.INPUT_MASK)) {
            link.ensure(protocol.address(Parameter.INPUT_MASK), link.read(Parameter.INPUT_MASK) | (1L << function));
        }
        return of(link, pin, function, highWhenNear);
    }

    /**
     * Reads the switch and leaves the controller's setup as it was. A pin whose state is not shown is reassigned for
     * the reading, and then restored.
     */
    static boolean peek(ObjectDictionary link, int pin, boolean highWhenNear) {
        Address own = functionOf(link.protocol, pin);
        long function = link.read(own);
        boolean masked = link.has(Parameter.INPUT_MASK);
        long mask = masked ? link.read(Parameter.INPUT_MASK) : -1;
        if (function < link.protocol.address(Parameter.INPUTS).bits() && isSet(mask, function)) {
            return of(link, pin, (int) function, highWhenNear).near(link.read(Parameter.INPUTS));
        }
        boolean near = show(link, pin, highWhenNear).near(link.read(Parameter.INPUTS));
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

    private static DigitalInput of(ObjectDictionary link, int pin, int function, boolean highWhenNear) {
        boolean inverted = link.has(Parameter.INPUT_POLARITY_BY_PIN)
                ? isSet(link.read(Parameter.INPUT_POLARITY_BY_PIN), pin - 1)
                : isSet(link.read(Parameter.INPUT_POLARITY_BY_FUNCTION), function);
        return new DigitalInput(1L << function, highWhenNear != inverted);
    }

    private static boolean stopsTheMotor(Protocol protocol, long function) {
        return function == protocol.value("quick_stop_input") || function == protocol.value("drive_enable_input");
    }

    private static Address functionOf(Protocol protocol, int pin) {
        return protocol.address(Parameter.INPUT_FUNCTION).ofPin(pin);
    }
}
