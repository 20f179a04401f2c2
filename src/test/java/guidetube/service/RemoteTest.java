package guidetube.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.control.Pusher;
import guidetube.control.Refused;
import guidetube.journal.Entry;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemoteTest {
    private long millis;
    private final Remote<String, String> remote = new Remote<>(() -> millis * 1_000_000);

    @Test
    void aReportLastsASecond() {
        assertThat(remote.exchange("stand")).isEmpty();
        remote.report("pusher A", "clear");
        millis = 1000;
        assertThat(remote.exchange("stand")).contains("clear");
        millis = 1001;
        assertThat(remote.exchange("stand")).isEmpty();
    }

    @Test
    void theLoopMeetsEachGoingAndTheJournalHasItWithTheNameAndTheLastReport() {
        var mailbox = new Remote<Pusher.Order, Pusher.Report>(() -> millis * 1_000_000);
        List<Entry> journal = new ArrayList<>();
        Pusher port = PeerWatch.pusher(Guide.PRIMARY, mailbox, journal::add);
        var order = new Pusher.Order(7, null);

        port.exchange(order);
        for (boolean clear : List.of(true, false)) {
            mailbox.report("A", new Pusher.Report(7, clear, null));
            port.exchange(order);
        }
        // Another takes the role between two cycles, and then falls silent itself.
        millis = 1001;
        mailbox.report("B", new Pusher.Report(0, false, null, true));
        assertThat(port.exchange(order)).as("the first one's silence").isEmpty();
        assertThat(port.exchange(order)).isPresent();
        millis = 2002;
        port.exchange(order);
        port.exchange(order);

        assertThat(journal)
                .containsExactly(
                        new Entry.PeerChanged("primary pusher", "A", true, "probe clear, serial 7"),
                        new Entry.PeerChanged("primary pusher", "A", false, "probe not clear, serial 7"),
                        new Entry.PeerChanged("primary pusher", "B", true, "probe stuck, serial 0"),
                        new Entry.PeerChanged("primary pusher", "B", false, "probe stuck, serial 0"));
    }

    @Test
    void onlyTheControlLoopRenewsAPermit() {
        remote.exchange("push");
        millis = 300;
        assertThat(remote.report("pusher A", "running")).isEqualTo(new Remote.Standing<>("push", 700));
        millis = 1200;
        assertThat(remote.report("pusher A", "running").validMs()).isZero();
        remote.exchange("push");
        assertThat(remote.report("pusher A", "running").validMs()).isEqualTo(1000);
    }

    @Test
    void aPermitThatHasLapsedIsNeverHandedOutAgain() {
        var pusher = new Remote<Pusher.Order, String>(() -> millis * 1_000_000);
        var permit = new Pusher.Order(7, ListedTube.of(new TubeId(3, 41)));
        pusher.exchange(permit);
        millis = 1200;

        assertThatThrownBy(() -> pusher.exchange(permit)).hasMessageContaining("lapsed");
        assertThat(pusher.report("pusher A", "running").validMs()).isZero();
    }

    @Test
    void aSecondPeerCannotSpeakForTheFirstWhileThatIsHeard() {
        remote.exchange("stand");
        remote.report("pusher A", "out");
        assertThatThrownBy(() -> remote.report("pusher B", "clear"))
                .isInstanceOf(Refused.class)
                .hasMessageContaining("pusher A");
        assertThat(remote.exchange("stand")).contains("out");
        millis = 1001;
        remote.report("pusher B", "clear");
        assertThat(remote.exchange("stand")).contains("clear");
    }
}
