package guidetube.campaign;

import guidetube.Text;
import guidetube.sim.Fault;
import java.util.List;
import java.util.stream.Stream;

/** A fault that a trial can inject: in the plant, in the host, or as an operator's action. */
sealed interface FaultKind {
    /** Each kind once, at a size that has an effect at once. */
    List<FaultKind> ALL = Stream.<FaultKind>concat(
                    Stream.of(Fault.values()).filter(fault -> !fault.ofWalker()).map(OfPlant::marked),
                    Stream.of(OfHost.values()))
            .toList();

    /** Its name in the summary and the timeline. */
    String word();

    record OfPlant(Fault fault, double magnitude) implements FaultKind {
        private static OfPlant marked(Fault fault) {
            if (fault.unit() == Fault.Unit.SHARE) {
                return new OfPlant(fault, 1);
            }
            // The default bend is too slight for a position check to find.
            return new OfPlant(fault, fault == Fault.BENT_GUIDE ? 6 : fault.defaultMagnitude());
        }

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
        /** The operator interrupts the job with a series of random commands. */
        BLUNDERS,
        /** An error ends the control thread. Unlike a kill, that leaves it the time to halt. */
        HOST_CRASHES;

        @Override
        public String word() {
            return Text.word(this);
        }
    }
}
