package guidetube.epos;

import guidetube.Require;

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

    public ControllerSettings withDialect(Dialect other) {
        return new ControllerSettings(serial, other, baud, node, wiring);
    }
}
