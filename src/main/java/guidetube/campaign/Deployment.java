package guidetube.campaign;

import guidetube.Text;
import guidetube.journal.Provenance;
import java.util.List;

/**
 * How a trial's peers are connected, and which kind of work the host believes it does. A trial's journal is only ever
 * in memory, so its lines reach no store even when they say that they are real.
 */
record Deployment(Connection manipulator, Connection pushers, Provenance provenance) {
    enum Connection {
        /** The simulated peer is the port itself. */
        SIMULATED,
        /** It polls the application, as over HTTP. */
        REMOTE,
        /** The operator works it, and answers the host's questions. */
        MANUAL,
        /** A {@link Plc} polls the registers for it. */
        MODBUS;

        boolean polls() {
            return this == REMOTE || this == MODBUS;
        }
    }

    static final Deployment SIMULATED =
            new Deployment(Connection.SIMULATED, Connection.SIMULATED, Provenance.SIMULATED);

    static Deployment draw(SeededRandom random, boolean positionChecks) {
        List<Connection> all = List.of(Connection.values());
        Connection manipulator = random.oneOf(all);
        Connection pushers = random.chance(0.7) ? manipulator : random.oneOf(all);
        boolean couldBeReal = positionChecks && manipulator != Connection.SIMULATED && pushers != Connection.SIMULATED;
        return new Deployment(
                manipulator, pushers, couldBeReal && random.chance(0.6) ? Provenance.REAL : Provenance.SIMULATED);
    }

    boolean anyRemote() {
        return manipulator.polls() || pushers.polls();
    }

    /** A peer that is worked by hand sends no reports, so it has none that could be missing, late or false. */
    boolean canSuffer(FaultKind kind) {
        if (kind instanceof FaultKind.OfPlant plant) {
            return switch (plant.fault()) {
                case PUSHER_SILENT,
                        PUSHER_FALSELY_CLEAR,
                        PROBE_FEEDS_UNASKED,
                        PROBE_CABLES_SWAPPED,
                        PUSHER_FAULT,
                        PUSHER_CANNOT_REACH -> pushers != Connection.MANUAL;
                case MANIPULATOR_SILENT,
                        MANIPULATOR_DRIFT,
                        MANIPULATOR_RESTART,
                        HEADING_OFF,
                        HEADING_MISSING,
                        MANIPULATOR_FAULT,
                        MANIPULATOR_CANNOT_REACH -> manipulator != Connection.MANUAL;
                default -> true;
            };
        }
        return kind != FaultKind.OfHost.PEERS_LAG || (pushers != Connection.MANUAL && manipulator != Connection.MANUAL);
    }

    String describe() {
        return Text.format(
                "%s manipulator, %s pushers, %s work",
                Text.word(manipulator), Text.word(pushers), Text.word(provenance));
    }
}
