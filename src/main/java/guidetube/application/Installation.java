package guidetube.application;

import guidetube.Internal;
import guidetube.journal.Ledger;
import guidetube.journal.OutageHeader;
import guidetube.records.GaugeStore;
import guidetube.service.Questions;
import guidetube.service.Simulator;
import guidetube.service.Viewfinder;
import guidetube.tool.Setup;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the application works with, besides the service.
 *
 * @param records the folder that holds the journal
 * @param ledger the application's own replay of that journal, which it keeps up to date from here on
 * @param simulator null on hardware
 * @param needsOwnSheet the tool works on a real tubesheet, so the bundled example must not be used
 * @param encoding of lists and sheets that are not Unicode; may be empty
 */
@Internal
public record Installation(
        Setup setup,
        Path records,
        Ledger ledger,
        Questions questions,
        RemotePeers peers,
        Viewfinder viewfinder,
        @Nullable Simulator simulator,
        GaugeStore gauges,
        boolean needsOwnSheet,
        OutageHeader outageHeader,
        String encoding) {}
