package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.accounts.AccountFile;
import guidetube.accounts.Crew;
import guidetube.accounts.Passwords;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.records.Store;
import guidetube.tool.Jaw;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountCommandTest {
    @TempDir
    private Path data;

    private Path password;

    @BeforeEach
    void saveThePasswordAsNotepadWould() throws IOException {
        password = Files.writeString(data.resolve("password.txt"), Crew.PASSWORD + "\r\n", StandardCharsets.UTF_16);
    }

    @Test
    void anAccountIsAddedChangedAndRemovedAndItsPasswordIsNeverStored() throws IOException {
        Path file = data.resolve("accounts.json");

        assertThat(run("account", "add", "Ana Kovač", "operator", "--password-file", password)
                        .status())
                .isZero();
        assertThat(run("account", "role", "ana  kovac\u030c", "lead").out()).contains("Ana Kovač is now a lead");

        assertThat(run("account", "list").out()).isEqualToIgnoringWhitespace("lead Ana Kovač");
        assertThat(Files.readString(file))
                .contains("\"version\" : 1", "$pbkdf2$it=210000$")
                .doesNotContain("smjene");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(Passwords.verify(new AccountFile(data).read(), "Ana Kovač", Crew.PASSWORD))
                .isPresent();

        assertThat(run("account", "remove", "Ana Kovač").err()).contains("last account");
        assertThat(run("account", "remove", "Ana Kovač").err()).contains("has no account Ana Kovač");
    }

    @Test
    void aShortPasswordChangesNothing() throws IOException {
        Crew.enrol(data);
        String before = Files.readString(data.resolve("accounts.json"));

        Run run = run("account", "password", "lead", "--password-file", Files.writeString(password, "1234"));

        assertThat(run.err()).contains("8 to 200 characters");
        assertThat(data.resolve("accounts.json")).hasContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?s).*            | ''             | needs a version
            "version" : 1     | "version" : 2  | newer guidetube
            "role" : "lead"   | "role" : "god" | the role of lead must be
            "name" : "lead"   | "name": "Peer" | two accounts named peer
            it=1              | it=            | hash of viewer is damaged
            "password_hash" : | ''             | not valid JSON at line 7
            """)
    void aDamagedFileIsAnErrorThatQuotesNoHash(String pattern, String damage, String message) throws IOException {
        Crew.enrol(data);
        Path file = data.resolve("accounts.json");
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, damage));

        Run run = run("account", "list");

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("accounts.json", message).doesNotContain("pbkdf2");
    }

    @Test
    void anEditTakesThePasswordAndTheRoleAndTheReportSaysWhichNamesWereVerified() throws IOException {
        openJob("Ivo");
        assertThat(report("json")).containsPattern("\"names_verified\" ?: ?\"none\"");
        assertThat(excuseAs("lead (verified)", password).err()).contains("may not hold (verified)");

        Crew.enrol(data);
        assertThat(excuseAs("Chief Inspector", password).err()).contains("none for Chief Inspector");
        assertThat(excuseAs("lead", Files.writeString(data.resolve("guess"), "a wrong guess"))
                        .err())
                .contains("not the password");
        assertThat(excuseAs("operator", password).err()).contains("this needs a lead");
        assertThat(excuseAs("LEAD", password).out()).contains("1 excused");

        assertThat(report("csv")).contains("lead (verified)");
        assertThat(report("json")).containsPattern("\"names_verified\" ?: ?\"some\"");
        assertThat(report("html")).contains("Not verified: Ivo.");
        assertThat(run("report", "--outage", "--format", "html").out()).contains("Not verified: Ivo.");
    }

    @Test
    void anOperatorCannotPlugATubeByResumingWithAnotherSheet() throws IOException {
        Path sheet = Files.writeString(data.resolve("hot.csv"), SheetFile.csv(Examples.smallSheet()));
        openJob("Ivo", SheetFile.read(sheet));
        Crew.enrol(data);
        Files.writeString(
                sheet, SheetFile.csv(Examples.smallSheet().with(Tube.Status.PLUGGED, List.of(TubeId.parse("R3C15")))));

        Run run = run("scan", "--resume", "--sheet", sheet, "--operator", "operator", "--password-file", password);

        assertThat(run.err()).contains("closes tubes that are open in job 1, so this needs a lead");
        assertThat(report("html")).contains("0 excused");
    }

    @Test
    void aJobWorkedWhollyWithAccountsSaysSo() {
        openJob("operator (verified)");

        assertThat(report("html")).contains("All verified by password.");
    }

    private void openJob(String operator) {
        openJob(operator, Examples.smallSheet());
    }

    private void openJob(String operator, Tubesheet sheet) {
        var opened = new Entry.JobOpened(
                "plan",
                sheet,
                List.of(new ListedTube(TubeId.parse("R3C15"), "", "", "")),
                ToolProfile.DUAL_GUIDE_TUBE.name(),
                new Jaw(52.388, 90),
                false);
        try (Store store = Store.open(data)) {
            assertThat(store.append(List.of(new Line(Instant.EPOCH, operator, Provenance.SIMULATED, opened))))
                    .isDone();
        }
    }

    private Run excuseAs(String name, Path passwordFile) {
        return run(
                "job",
                "excuse",
                "R3C15",
                "--reason",
                "restricted",
                "--operator",
                name,
                "--password-file",
                passwordFile);
    }

    private String report(String format) {
        return run("report", "--format", format).out();
    }

    private Run run(Object... arguments) {
        return Run.guidetube(
                Stream.concat(Stream.of(arguments), Stream.of("--data", data)).toArray());
    }
}
