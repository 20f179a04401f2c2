package guidetube.cli;

import static guidetube.cli.Run.guidetube;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.journal.Frame;
import guidetube.journal.Shift;
import guidetube.records.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final byte[] JPEG = {-1, -40, -1, -39};

    @TempDir
    Path data;

    @TempDir
    Path desk;

    @BeforeEach
    void recordTwoJobs() throws Exception {
        try (Store store = Store.open(data)) {
            store.append(new Shift()
                            .open(7)
                            .run(7)
                            .check(true)
                            .open(1, 2)
                            .start(Shift.EVIDENCE, new Frame(JPEG), Shift.listed(1))
                            .lines())
                    .get();
        }
    }

    @Test
    void printsTheLatestJobWithTheVerdictBesideIt() {
        Run run = report();

        assertThat(run.status()).isZero();
        assertThat(run.out().lines())
                .hasSize(3)
                .first()
                .asString()
                .startsWith("row,col,guide,status,provenance,target_deg,measured_deg");
        assertThat(run.err()).startsWith("This leg is NOT finished.");
        assertThat(report("--visits").out().lines()).hasSize(2);
    }

    @Test
    void reportsAnEarlierJob() {
        Run run = report("--job", 1);

        assertThat(run.out()).contains("1,7,primary,complete");
        assertThat(run.err()).startsWith("This leg is finished.");
    }

    @Test
    void takesTheFormatFromTheFilesNameUnlessToldOtherwise() {
        Path page = desk.resolve("Leg A.HTM");

        assertThat(report("--out", page).out()).isEmpty();
        assertThat(page).content().startsWith("<!DOCTYPE html>");
        report("--out", page, "--format", "JSON");
        assertThat(page).content().startsWith("{\"verdict\":");
        assertThat(desk.toFile().list()).hasSize(1);
    }

    @Test
    void addsUpAnOutageOverSeveralFoldersUnderTheSettingsHeader() throws Exception {
        Path other = desk.resolve("tool 2");
        try (Store store = Store.open(other)) {
            store.append(new Shift().open(3).lines()).get();
        }
        Path settings = Files.writeString(desk.resolve("site.toml"), "[report]\noutage = \"2R19\"\n");

        Run run = report("--data", other, "--outage", "--config", settings, "--format", "json");

        assertThat(run.err()).startsWith("This outage is NOT finished. 4 planned = 1 complete + 0 excused + 3 open");
        assertThat(run.out()).contains("\"outage\":\"2R19\"");
        assertRefused(report("--data", other), "only report --outage takes more than one");
        assertRefused(report("--outage", "--job", 1), "are for one job");
    }

    @Test
    void savesAVisitsFrame() {
        report("--frame", 2, "--out", desk.resolve("a.jpg"));

        assertThat(desk.resolve("a.jpg")).hasBinaryContent(JPEG);
    }

    @Test
    void namesEachMistakeAndLosesNothing() throws Exception {
        Path earlier = Files.writeString(desk.resolve("earlier.csv"), "kept");

        assertRefused(report("--format", "pdf"), "csv, xlsx, html or json, not 'pdf'");
        assertRefused(report("--format", "xlsx"), "name a file with --out");
        assertRefused(report("--job", 3, "--out", earlier), "holds 2 jobs");
        assertRefused(report("--job", 0), "there is no job 0");
        assertRefused(report("--frame", 1, "--out", earlier), "no frame for visit 1");
        assertRefused(report("--out", desk), "it is a folder");
        assertRefused(report("--out", desk.resolve("missing/a.csv")), "no such folder");
        assertRefused(report("--out", data.resolve("journal.sqlite")), "own records");
        assertRefused(guidetube("report", "--data", desk.resolve("typo")), "there are no records in");
        assertThat(desk.toFile().list()).containsExactly("earlier.csv");
        assertThat(earlier).hasContent("kept");
        assertThat(report().status()).isZero();

        Store.open(desk).close();
        assertRefused(guidetube("report", "--data", desk), "there is no job in");
    }

    private Run report(Object... options) {
        return guidetube(Stream.concat(Stream.of("report", "--data", data), Stream.of(options))
                .toArray());
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }
}
