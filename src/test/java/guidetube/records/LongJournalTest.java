package guidetube.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongJournalTest {
    @Test
    void severalBatchesComeBackInOrderAndDamageInOneIsNamedByItsLine(@TempDir Path folder) throws Exception {
        Instant start = Instant.parse("2026-12-31T23:59:00Z");
        List<Line> lines = IntStream.range(0, 2 * LineReader.ROWS_A_BATCH + 1)
                .mapToObj(i -> new Line(
                        start.plusNanos(i * 100_000_100L),
                        "Ada",
                        Provenance.SIMULATED,
                        new Entry.Warned("warning " + i)))
                .toList();
        try (Store store = Store.open(folder)) {
            store.append(lines).get();
            assertThat(store.ledger().lines()).isEqualTo(lines);

            Sqlite.execute(
                    store.connection(),
                    "INSERT INTO lines (time, operator, provenance, kind, entry) VALUES ('2027-01-01T00:0x:00Z', '', 'real', 'warned', '{}')");
            Chain.extend(store.connection());
            assertThatThrownBy(store::ledger)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("is damaged at line " + (lines.size() + 1))
                    .hasMessageContaining("00:0x:00Z");
        }
    }
}
