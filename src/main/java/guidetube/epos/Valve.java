package guidetube.epos;

import java.util.stream.IntStream;

/**
 * The valve on a digital output. Changing the output's function, mask or polarity could flip the pin, so we adopt them
 * as they are, and write only when the valve is told to move.
 */
final class Valve {
    private final ObjectDictionary link;
    private final long bit;
    private final boolean extendsWhenSet;
    private final boolean masked;

    private Valve(ObjectDictionary link, long bit, boolean extendsWhenSet) {
        this.link = link;
        this.bit = bit;
        this.extendsWhenSet = extendsWhenSet;
        masked = link.has(Parameter.OUTPUT_MASK);
    }

    static Valve find(ObjectDictionary link, Wiring wiring) {
        Protocol protocol = link.protocol;
        int pin = wiring.valveOutput();
        Address own = protocol.address(Parameter.OUTPUT_FUNCTION).ofPin(pin);
        long function = link.read(own);
        if (IntStream.rangeClosed(1, protocol.value("general_outputs"))
                .noneMatch(letter -> protocol.generalPurpose(letter) == function)) {
            throw ObjectDictionary.refused(
                    "output " + pin + " is not a general purpose output (its function is " + function
                            + "), and changing that could move the valve: name another in valve_output, or shut off the air,"
                            + " set " + own + " to " + protocol.generalPurpose(pin) + " in EPOS Studio, and save");
        }
        boolean inverted = link.has(Parameter.OUTPUT_POLARITY_BY_PIN)
                ? DigitalInput.isSet(link.read(Parameter.OUTPUT_POLARITY_BY_PIN), pin - 1)
                : DigitalInput.isSet(link.read(Parameter.OUTPUT_POLARITY_BY_FUNCTION), function);
        return new Valve(link, 1L << function, wiring.valveExtendsOnOne() != inverted);
    }

    boolean readExtends() {
        boolean set =
                (link.read(Parameter.OUTPUTS) & bit) != 0 && (!masked || (link.read(Parameter.OUTPUT_MASK) & bit) != 0);
        return set == extendsWhenSet;
    }

    /**
     * The output mask is enabled last, so that the pin never shows a stale value. The other outputs keep their states.
     */
    void set(boolean extend) {
        long others = link.read(Parameter.OUTPUTS) & ~bit;
        link.write(Parameter.OUTPUTS, extend == extendsWhenSet ? others | bit : others);
        if (masked) {
            long mask = link.read(Parameter.OUTPUT_MASK);
            if ((mask & bit) == 0) {
                link.write(Parameter.OUTPUT_MASK, mask | bit);
            }
        }
    }
}
