package guidetube.service.http;

import guidetube.Text;
import guidetube.application.Installation;
import guidetube.application.RemotePeers;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.journal.Ledger;
import guidetube.journal.OutageHeader;
import guidetube.records.GaugeStore;
import guidetube.service.PeerProtocol;
import guidetube.service.Questions;
import guidetube.service.Remote;
import guidetube.service.Simulator;
import guidetube.service.Viewfinder;
import guidetube.tool.Gauge;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the API needs to know besides the service.
 *
 * @param declaredLoadNm what the probes would put on the swing on a vertical tubesheet, for the design check
 * @param records the folder that holds the journal
 * @param ledger the server's own replay of that journal, which it keeps up to date from here on
 * @param simulator null on hardware
 * @param encoding of lists and sheets that are not Unicode; may be empty
 */
public record Site(
        Setup setup,
        double declaredLoadNm,
        Path records,
        Ledger ledger,
        Questions questions,
        Peers peers,
        Viewfinder viewfinder,
        @Nullable Simulator simulator,
        GaugeStore gauges,
        OutageHeader outageHeader,
        String encoding) {

    public Site(
            Setup setup,
            double declaredLoadNm,
            Path records,
            Ledger ledger,
            Questions questions,
            Peers peers,
            Viewfinder viewfinder,
            @Nullable Simulator simulator) {
        this(
                setup,
                declaredLoadNm,
                records,
                ledger,
                questions,
                peers,
                viewfinder,
                simulator,
                new GaugeStore(
                        records, simulator != null, Gauge.NONE, setup.tool().travel()),
                OutageHeader.NONE,
                "");
    }

    Installation installation() {
        var remote = new RemotePeers(
                peers.manipulatorMode.onNetwork() ? peers.manipulator : null,
                peers.pushersOnNetwork(),
                simulator != null || peers.toolSimulated);
        return new Installation(
                setup,
                records,
                ledger,
                questions,
                remote,
                viewfinder,
                simulator,
                gauges,
                simulator == null && peers.needOwnSheet(),
                outageHeader,
                encoding);
    }

    public enum Mode {
        SIMULATED,
        MANUAL,
        REMOTE,
        MODBUS;

        private boolean onNetwork() {
            return this == REMOTE || this == MODBUS;
        }

        private <O, R> Remote<O, R> mailbox() {
            return new Remote<>(System::nanoTime, this == MODBUS ? PeerProtocol.MODBUS : PeerProtocol.JSON);
        }
    }

    /**
     * How the manipulator and the pushers are worked. A {@link Remote} is used only where the mode is remote or modbus.
     *
     * @param toolSimulated the tool is simulated even if the service cannot tell, as on the rig
     */
    public record Peers(
            Mode manipulatorMode,
            Map<Guide, Mode> pusherModes,
            Remote<Manipulator.Order, Manipulator.Report> manipulator,
            Map<Guide, Remote<Pusher.Order, Pusher.Report>> pushers,
            boolean toolSimulated) {
        public Peers(
                Mode manipulatorMode,
                Mode pushersMode,
                Remote<Manipulator.Order, Manipulator.Report> manipulator,
                Map<Guide, Remote<Pusher.Order, Pusher.Report>> pushers) {
            this(
                    manipulatorMode,
                    Map.of(Guide.PRIMARY, pushersMode, Guide.SECONDARY, pushersMode),
                    manipulator,
                    pushers,
                    false);
        }

        public Peers(Mode manipulatorMode, Mode pushersMode) {
            this(manipulatorMode, pushersMode, pushersMode, false);
        }

        public Peers(Mode manipulatorMode, Mode primary, Mode secondary, boolean toolSimulated) {
            this(
                    manipulatorMode,
                    Map.of(Guide.PRIMARY, primary, Guide.SECONDARY, secondary),
                    manipulatorMode.mailbox(),
                    Map.of(Guide.PRIMARY, primary.mailbox(), Guide.SECONDARY, secondary.mailbox()),
                    toolSimulated);
        }

        public Mode pusherMode(Guide guide) {
            return Objects.requireNonNull(pusherModes.get(guide));
        }

        /** That of the primary pusher, where the two differ. */
        public Mode pushersMode() {
            return pusherMode(Guide.PRIMARY);
        }

        String describePushers() {
            return pusherMode(Guide.SECONDARY) == pushersMode() ? Text.word(pushersMode()) : "mixed";
        }

        public boolean allSimulated() {
            return modes().allMatch(mode -> mode == Mode.SIMULATED);
        }

        /** By either protocol. */
        public boolean anyRemote() {
            return modes().anyMatch(Mode::onNetwork);
        }

        /** A real tool with a real peer works on a real tubesheet, which no bundled example matches. */
        public boolean needOwnSheet() {
            return !toolSimulated && !allSimulated();
        }

        public Remote<Pusher.Order, Pusher.Report> pusher(Guide guide) {
            return Objects.requireNonNull(pushers.get(guide));
        }

        private Map<Guide, Remote<Pusher.Order, Pusher.Report>> pushersOnNetwork() {
            return Stream.of(Guide.values())
                    .filter(guide -> pusherMode(guide).onNetwork())
                    .collect(Collectors.toMap(guide -> guide, this::pusher));
        }

        private Stream<Mode> modes() {
            return Stream.concat(Stream.of(manipulatorMode), pusherModes.values().stream());
        }
    }
}
