package guidetube.campaign;

import guidetube.Text;
import guidetube.sim.Fault;

/** Something that a trial does to the tool, to its host or through its operator. */
sealed interface FaultKind {
    /** As the summary counts it. */
    String word();

    record OfPlant(Fault fault, double magnitude) implements FaultKind {
        @Override
        public String word() {
            return Text.word(fault);
        }
    }

    enum OfHost implements FaultKind {
        HOST_KILLED,
        DISK_FULL,
        DISK_HANGS,
        /** The pushers' and the manipulator's reports arrive late. */
        PEERS_LAG,
        /** Someone tries to start a host with a load that the drive cannot carry. */
        OVERLOAD,
        STOP,
        /** A stop, with a command from before it still on its way. */
        STALE_COMMAND,
        /** A pause, a skip, a retest, an override or a statement, in the middle of other work. */
        INTERRUPTION,
        /** Another operator takes charge, in the middle of other work. */
        HANDOVER,
        /** The operator drops the work for a spell of commands chosen at random. */
        BLUNDERS,
        /** An error ends the control thread. Unlike a kill, that leaves it the time to halt. */
        HOST_CRASHES;

        @Override
        public String word() {
            return Text.word(this);
        }
    }
}
