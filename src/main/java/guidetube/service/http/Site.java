package guidetube.service.http;

import guidetube.application.Installation;
import guidetube.application.RemotePeers;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.journal.Ledger;
import guidetube.journal.OutageHeader;
import guidetube.records.GaugeStore;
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
                peers.manipulatorMode == Mode.REMOTE ? peers.manipulator : null,
                peers.pushersMode == Mode.REMOTE ? peers.pushers : Map.of(),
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
        REMOTE
    }

    /**
     * How the manipulator and the pushers are worked. A {@link Remote} is used only where the mode is remote.
     *
     * @param toolSimulated the tool is simulated even if the service cannot tell, as on the rig
     */
    public record Peers(
            Mode manipulatorMode,
            Mode pushersMode,
            Remote<Manipulator.Order, Manipulator.Report> manipulator,
            Map<Guide, Remote<Pusher.Order, Pusher.Report>> pushers,
            boolean toolSimulated) {
        public Peers(
                Mode manipulatorMode,
                Mode pushersMode,
                Remote<Manipulator.Order, Manipulator.Report> manipulator,
                Map<Guide, Remote<Pusher.Order, Pusher.Report>> pushers) {
            this(manipulatorMode, pushersMode, manipulator, pushers, false);
        }

        public Peers(Mode manipulatorMode, Mode pushersMode) {
            this(manipulatorMode, pushersMode, false);
        }

        public Peers(Mode manipulatorMode, Mode pushersMode, boolean toolSimulated) {
            this(
                    manipulatorMode,
                    pushersMode,
                    new Remote<>(System::nanoTime),
                    Map.of(
                            Guide.PRIMARY,
                            new Remote<>(System::nanoTime),
                            Guide.SECONDARY,
                            new Remote<>(System::nanoTime)),
                    toolSimulated);
        }

        public boolean allSimulated() {
            return manipulatorMode == Mode.SIMULATED && pushersMode == Mode.SIMULATED;
        }

        public boolean anyRemote() {
            return manipulatorMode == Mode.REMOTE || pushersMode == Mode.REMOTE;
        }

        /** A real tool with a real peer works on a real tubesheet, which no bundled example matches. */
        public boolean needOwnSheet() {
            return !toolSimulated && !allSimulated();
        }

        public Remote<Pusher.Order, Pusher.Report> pusher(Guide guide) {
            return Objects.requireNonNull(pushers.get(guide));
        }
    }
}
