package guidetube.epos;

import guidetube.BadInputException;
import guidetube.Require;

/**
 * How the tool is wired to the controller.
 *
 * @param endSwitchHighWhenNear the input is high while the switch sees metal
 * @param valveExtendsOnOne logical 1 on the output extends the guides
 * @param motorReversed the motor counts down as the swing angle grows
 * @param emergencyStopInput the input that a contact of the emergency stop holds high until it is pressed; 0 for none
 * @param watchSto the emergency stop opens the STO inputs, so they are watched where the controller shows them
 */
public record Wiring(
        int endSwitchInput,
        boolean endSwitchHighWhenNear,
        int retractedSwitchInput,
        boolean retractedSwitchHighWhenNear,
        int valveOutput,
        boolean valveExtendsOnOne,
        boolean motorReversed,
        int emergencyStopInput,
        boolean watchSto) {
    public static final Wiring DEFAULT = new Wiring(1, true, 2, true, 1, true, false);

    public Wiring {
        Require.between("end_switch_input", endSwitchInput, 1, 6);
        Require.between("retracted_switch_input", retractedSwitchInput, 1, 6);
        Require.between("valve_output", valveOutput, 1, 4);
        if (endSwitchInput == retractedSwitchInput) {
            throw new BadInputException("end_switch_input and retracted_switch_input are both " + endSwitchInput);
        }
        Require.between("emergency_stop_input", emergencyStopInput, 0, 6);
        if (emergencyStopInput == endSwitchInput || emergencyStopInput == retractedSwitchInput) {
            throw new BadInputException(
                    "emergency_stop_input is " + emergencyStopInput + ", which a switch uses already");
        }
    }

    public Wiring(
            int endSwitchInput,
            boolean endSwitchHighWhenNear,
            int retractedSwitchInput,
            boolean retractedSwitchHighWhenNear,
            int valveOutput,
            boolean valveExtendsOnOne,
            boolean motorReversed) {
        this(
                endSwitchInput,
                endSwitchHighWhenNear,
                retractedSwitchInput,
                retractedSwitchHighWhenNear,
                valveOutput,
                valveExtendsOnOne,
                motorReversed,
                0,
                true);
    }

    public Wiring withEmergencyStop(int input, boolean sto) {
        return new Wiring(
                endSwitchInput,
                endSwitchHighWhenNear,
                retractedSwitchInput,
                retractedSwitchHighWhenNear,
                valveOutput,
                valveExtendsOnOne,
                motorReversed,
                input,
                sto);
    }
}
