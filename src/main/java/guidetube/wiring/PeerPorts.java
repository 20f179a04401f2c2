package guidetube.wiring;

import guidetube.Text;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.journal.Entry;
import guidetube.journal.Ledger;
import guidetube.journal.Probe;
import guidetube.journal.Provenance;
import guidetube.service.Bench;
import guidetube.service.ManualManipulator;
import guidetube.service.ManualPusher;
import guidetube.service.PeerWatch;
import guidetube.service.Questions;
import guidetube.service.http.Site;
import guidetube.service.modbus.ModbusPorts;
import guidetube.sim.Simulation;
import guidetube.tool.Guide;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The ports of the manipulator and the pushers, in the modes that {@link PeerChoice} chose.
 *
 * @param simulation plays the simulated peers. Without one, the bench's stand-ins do.
 */
record PeerPorts(Site.Peers peers, @Nullable Simulation simulation, Questions questions, Consumer<Entry> journal) {
    Manipulator manipulator(boolean walks) {
        return switch (peers.manipulatorMode()) {
            case SIMULATED ->
                simulation != null ? simulation.manipulator() : walks ? Bench.walker() : Bench.manipulator();
            case MANUAL ->
                new ManualManipulator(questions, note -> journal.accept(new Entry.OperatorActed(note)), walks);
            case REMOTE -> PeerWatch.manipulator(peers.manipulator(), journal);
            case MODBUS -> ModbusPorts.manipulator(PeerWatch.manipulator(peers.manipulator(), journal));
        };
    }

    Pusher pusher(Guide guide) {
        return switch (peers.pusherMode(guide)) {
            case SIMULATED -> simulation == null ? Bench.pusher() : simulation.pusher(guide);
            case MANUAL -> new ManualPusher(guide, questions);
            case REMOTE -> PeerWatch.pusher(guide, peers.pusher(guide), journal);
            case MODBUS -> ModbusPorts.pusher(PeerWatch.pusher(guide, peers.pusher(guide), journal));
        };
    }

    /** Real pushers outlive the service, so the simulated ones start as the journal left them. */
    void resumeFrom(Ledger ledger) {
        if (simulation == null) {
            return;
        }
        for (Guide guide : Guide.values()) {
            Probe last = ledger.probe(Provenance.SIMULATED, guide);
            simulation.fitProbe(
                    guide,
                    last.reported() ? last : new Probe("bobbin", "SIM-" + Text.word(guide)),
                    ledger.openGroup(Provenance.SIMULATED, guide)
                            .map(open -> new Pusher.Group(open.label(), Pusher.GroupState.OPEN))
                            .orElse(Pusher.Group.NONE));
        }
    }
}
