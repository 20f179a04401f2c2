package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.service.http.Client;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.SheetIdentity;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generators of one model have the same map, so only its name keeps one's work off another's tubesheet. */
class SheetIdentityTest {
    private static final String FOR_B = "Retests, SG B\nR1C9";

    @TempDir
    private Path folder;

    private Path unnamed;
    private Path coldA;

    @BeforeEach
    void writeSheets() throws IOException {
        unnamed = Files.writeString(folder.resolve("old.csv"), SheetFile.csv(Examples.smallSheet()));
        coldA = folder.resolve("a.csv");
        Run.guidetube(
                "sheet",
                "--sheet",
                unnamed,
                "--out",
                coldA,
                "--plant",
                "Riverside, North",
                "--unit",
                "2",
                "--generator",
                "SG-A",
                "--leg",
                "CL",
                "--revision",
                "3");
    }

    @Test
    void aSheetKeepsItsIdentityAndAnOldOneHasNone() {
        assertThat(SheetFile.read(coldA).identity())
                .isEqualTo(new SheetIdentity("Riverside North", "2", "A", "cold", "3"));
        assertThat(SheetFile.read(unnamed).identity()).isEqualTo(SheetIdentity.NONE);
    }

    @Test
    void anOptionOrAListForAnotherLegIsRefusedWithBothNames() throws IOException {
        Path list = Files.writeString(folder.resolve("list.txt"), "Plant: Lakeside, unit 2\nR1C9");

        Run option =
                Run.guidetube("scan", "--all", "--sheet", coldA, "--generator", "B", "--leg", "hot", "--data", folder);
        Run plant = Run.guidetube("plan", list, "--sheet", coldA);
        Run relabel = Run.guidetube("sheet", "--sheet", coldA, "--generator", "B");

        assertThat(option.err()).contains("generator B, hot leg", "generator A, cold leg");
        assertThat(plant.err()).contains("Lakeside, unit 2", "Riverside North, unit 2");
        assertThat(relabel.err()).contains("generator B", "generator A", "--all-open");
        assertThat(option.status())
                .isEqualTo(plant.status())
                .isEqualTo(relabel.status())
                .isEqualTo(2);
    }

    @Test
    void draftsAndRetestsForAnotherGeneratorAreRefusedEvenOnASheetThatNamesNone() throws IOException {
        try (Served service = Served.start(folder, "--dry-run", "--sheet", unnamed.toString())) {
            Client operator = Client.inControl(service.url(), "day shift");
            operator.openJob("{'rows':'1','generator':'A','leg':'hot'}");

            assertThat(operator.upload("POST", "/api/lists?name=b.txt", FOR_B).text())
                    .contains("generator B", "generator A, hot leg");

            operator.upload("PUT", "/api/draft/sheet?name=a.csv", Files.readString(coldA))
                    .served();

            assertThat(operator.upload("PUT", "/api/draft/list?name=b.txt", FOR_B)
                            .text())
                    .contains("generator B", "generator A, cold leg");
            assertThat(operator.send("PUT", "/api/draft/selection", "{'leg':'hot'}")
                            .text())
                    .contains("asked for hot leg", "cold leg");
        }
        Run resume = Run.guidetube("scan", "--resume", "--generator", "B", "--data", folder);

        assertThat(resume.err()).contains("asked for generator B", "generator A, hot leg");
    }

    @Test
    void theNamedEncodingReachesTheTerminalAndTheServicesUploads() throws IOException {
        Path list = Files.writeString(folder.resolve("list.txt"), "Plant: Bléré\nR1C9", StandardCharsets.ISO_8859_1);

        assertThat(Run.guidetube("plan", list, "--sheet", coldA, "--encoding", "windows-1252")
                        .err())
                .contains("Bléré");
        try (Served service =
                Served.start(folder, "--dry-run", "--sheet", coldA.toString(), "--encoding", "windows-1252")) {
            Client operator = Client.inControl(service.url(), "day shift");

            assertThat(operator.upload("POST", "/api/lists?name=list.txt", Files.readAllBytes(list))
                            .text())
                    .contains("Bléré");
        }
    }
}
