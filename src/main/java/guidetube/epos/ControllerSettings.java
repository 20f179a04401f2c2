package guidetube.epos;

import guidetube.Require;
import guidetube.Text;

/**
 * Which controller to talk to, and how.
 *
 * @param serial the port's name; empty means the built-in simulator
 * @param baud 0 means the dialect's factory rate
 */
public record ControllerSettings(String serial, Dialect dialect, int baud, int node, Wiring wiring) {
    public static final ControllerSettings DEFAULT = new ControllerSettings("", Dialect.EPOS4, 0, 1, Wiring.DEFAULT);

    public ControllerSettings {
        Require.between("baud", baud, 0, 1_000_000);
        Require.between("node", node, 0, 127);
    }

    /** The rate that the port is opened at. */
    public int baudInForce() {
        return baud == 0 ? Protocol.of(dialect).baud : baud;
    }

    /** Refuses a pin that this controller does not have. */
    void requirePins() {
        Protocol protocol = Protocol.of(dialect);
        String on = " on an " + Text.word(dialect);
        Require.between("end_switch_input" + on, wiring.endSwitchInput(), 1, protocol.value("input_count"));
        Require.between("retracted_switch_input" + on, wiring.retractedSwitchInput(), 1, protocol.value("input_count"));
        Require.between("emergency_stop_input" + on, wiring.emergencyStopInput(), 0, protocol.value("input_count"));
        Require.between("valve_output" + on, wiring.valveOutput(), 1, protocol.value("output_count"));
    }

    public ControllerSettings withDialect(Dialect other) {
        return new ControllerSettings(serial, other, baud, node, wiring);
    }
}
