package guidetube.sim.controller;

import guidetube.epos.Wiring;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.mechanics.PneumaticLift;
import guidetube.sim.mechanics.SwingMechanism;
import java.util.List;

/** The controller's digital inputs and outputs, and the switches and the valve that are wired to them. */
final class DigitalIo {
    // An input function's number is its bit in the state word.
    static final int NEGATIVE_LIMIT = 1;
    static final int POSITIVE_LIMIT = 1 << 1;
    static final int HOME = 1 << 2;
    /** The EPOS4's limits that raise no fault lie this many bits above those that do. */
    private static final int QUIET_LIMITS = 24;

    private static final int NO_FUNCTION = 255;
    private static final int HOLDING_BRAKE = 24;
    private static final List<DictionaryEntry> INPUTS = List.of(
            DictionaryEntry.INPUT_1,
            DictionaryEntry.INPUT_2,
            DictionaryEntry.INPUT_3,
            DictionaryEntry.INPUT_4,
            DictionaryEntry.INPUT_5,
            DictionaryEntry.INPUT_6);
    private static final List<DictionaryEntry> OUTPUTS = List.of(
            DictionaryEntry.OUTPUT_1, DictionaryEntry.OUTPUT_2, DictionaryEntry.OUTPUT_3, DictionaryEntry.OUTPUT_4);

    private final EmulatedDictionary objects;
    private final Wiring wiring;
    private final SwingMechanism swing;
    private final PneumaticLift cylinder;
    private final PlantFaults faults;
    private final int driveEnable;
    private final int quickStop;

    // The functions change rarely and are read at every step, so they are cached with the pin levels that they came
    // from.
    private int knownLevels = -1;
    private int active;
    private int assigned;

    DigitalIo(
            EmulatedDictionary objects,
            Wiring wiring,
            SwingMechanism swing,
            PneumaticLift cylinder,
            PlantFaults faults) {
        this.objects = objects;
        this.wiring = wiring;
        this.swing = swing;
        this.cylinder = cylinder;
        this.faults = faults;
        driveEnable = 1 << (objects.epos4 ? 27 : 4);
        quickStop = 1 << (objects.epos4 ? 28 : 5);
    }

    static boolean isInputFunction(long number, boolean epos4) {
        return epos4
                ? number <= 2 || (number >= 16 && number <= 28 && number != 26) || number == NO_FUNCTION
                : number <= 5 || (number >= 8 && number <= 15);
    }

    static boolean isOutputFunction(long number, boolean epos4) {
        return epos4
                ? (number >= 16 && number <= 18) || number == HOLDING_BRAKE || number == 25 || number == NO_FUNCTION
                : number == 0 || (number >= 12 && number <= 15);
    }

    void settingsChanged() {
        knownLevels = -1;
    }

    /** One bit a pin. An open input is low. */
    private int levels() {
        int contact = wiring.emergencyStopInput() == 0 || faults.on(Fault.EMERGENCY_STOP)
                ? 0
                : 1 << (wiring.emergencyStopInput() - 1);
        if (faults.on(Fault.TOOL_REMOVED)) {
            return contact;
        }
        int end = swing.endSwitch() == wiring.endSwitchHighWhenNear() ? 1 : 0;
        int retracted = cylinder.retractedSwitch() == wiring.retractedSwitchHighWhenNear() ? 1 : 0;
        return contact | end << (wiring.endSwitchInput() - 1) | retracted << (wiring.retractedSwitchInput() - 1);
    }

    /** Both are high until the emergency stop is pressed. */
    int stoInputs() {
        return faults.on(Fault.EMERGENCY_STOP) ? 0 : 0b11;
    }

    /** The EPOS4's inputs by pin, after polarity. */
    int inputPins() {
        return (levels() ^ (int) objects.get(DictionaryEntry.INPUT_POLARITY)) & 0xF;
    }

    /** The inputs by function, as the state word shows them. */
    int inputs() {
        int levels = levels();
        if (levels != knownLevels) {
            knownLevels = levels;
            assign(levels);
        }
        return active;
    }

    private void assign(int levels) {
        int polarity = (int) objects.get(DictionaryEntry.INPUT_POLARITY);
        active = 0;
        assigned = 0;
        for (int pin = 0; pin < INPUTS.size() && objects.has(INPUTS.get(pin)); pin++) {
            int function = (int) objects.get(INPUTS.get(pin));
            if (function != NO_FUNCTION) {
                assigned |= 1 << function;
                active |= ((levels >> pin ^ polarity >> (objects.epos4 ? pin : function)) & 1) << function;
            }
        }
        if (!objects.epos4) {
            active &= (int) objects.get(DictionaryEntry.INPUT_MASK);
        }
    }

    /** The input functions that act on the drive. The others only appear in the state word. */
    private int executed() {
        return objects.epos4 ? -1 : (int) objects.get(DictionaryEntry.INPUT_EXECUTION);
    }

    boolean faultsOn(int limit) {
        return (inputs() & executed() & limit) != 0;
    }

    boolean homingSees(int function) {
        return (inputs() & (function | function << QUIET_LIMITS)) != 0;
    }

    boolean quickStopAsked() {
        return (inputs() & executed() & quickStop) != 0;
    }

    boolean driveForbidden() {
        return (~inputs() & assigned & executed() & driveEnable) != 0;
    }

    /** One bit a pin, after polarity. */
    int outputPins(boolean ready, boolean powered) {
        int functions = (int) objects.get(DictionaryEntry.OUTPUTS);
        if (objects.epos4) {
            functions = (functions & 0x7_0000) | (ready ? 1 << 25 : 0) | (powered ? 0 : 1 << HOLDING_BRAKE);
        } else {
            functions = ((functions & 0xF000) | (ready ? 1 : 0)) & (int) objects.get(DictionaryEntry.OUTPUT_MASK);
        }
        int polarity = (int) objects.get(DictionaryEntry.OUTPUT_POLARITY);
        int pins = 0;
        for (int pin = 0; pin < OUTPUTS.size() && objects.has(OUTPUTS.get(pin)); pin++) {
            int function = (int) objects.get(OUTPUTS.get(pin));
            int level = function == NO_FUNCTION ? 0 : functions >> function;
            pins |= ((level ^ polarity >> (objects.epos4 ? pin : function)) & 1) << pin;
        }
        return pins;
    }

    boolean valveExtends(int outputPins) {
        return ((outputPins >> (wiring.valveOutput() - 1) & 1) == 1) == wiring.valveExtendsOnOne();
    }
}
