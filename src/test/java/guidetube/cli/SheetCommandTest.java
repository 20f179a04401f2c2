package guidetube.cli;

import static guidetube.cli.Run.guidetube;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetCommandTest {
    @TempDir
    Path folder;

    private Path hot;

    @BeforeEach
    void generateTheHotLeg() throws IOException {
        hot = folder.resolve("hot.csv");
        Run run = guidetube(
                "sheet",
                "--lattice",
                "square",
                "--pitch",
                30,
                "--radius",
                80,
                "--first-row",
                40,
                "--numbering",
                "per-row",
                "--plugged",
                list("R1C1"),
                "--obstructed",
                list("R1C2"),
                "--gaps",
                list("R1C3"),
                "--out",
                hot);
        assertThat(run.err()).contains("7 positions: 5 open, 1 plugged, 1 obstructed");
    }

    @Test
    void aGeneratedSheetCarriesItsMarks() {
        assertThat(hot).content().startsWith("""
                row,col,x_mm,y_mm,status
                1,1,-60.000,40.000,plugged
                1,2,-30.000,40.000,obstructed
                1,4,30.000,40.000,open
                """);
    }

    @Test
    void theOtherLegIsMirroredAndTakesItsOwnPlugs() throws IOException {
        Run carried = guidetube("sheet", "--sheet", hot, "--mirror");
        Run own = guidetube("sheet", "--sheet", hot, "--mirror", "--all-open", "--plugged", list("R1C4"));

        assertThat(carried.out()).contains("1,1,60.000,40.000,plugged", "2,2,0.000,70.000,open");
        assertThat(carried.err()).contains("each leg has its own");
        assertThat(own.out()).contains("1,1,60.000,40.000,open", "1,4,-30.000,40.000,plugged");
    }

    @Test
    void aPlugListNeverLiftsAnObstruction() throws IOException {
        assertThat(guidetube("sheet", "--sheet", hot, "--plugged", list("R1C1 R1C2"))
                        .out())
                .isEqualTo(Files.readString(hot));
    }

    @Test
    void aBadPlugListLeavesTheFileAsItWas() throws IOException {
        String before = Files.readString(hot);

        Run run = guidetube("sheet", "--sheet", hot, "--plugged", list("R1C4 R1C3"), "--out", hot);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("R1C3 is not on this tubesheet (row 1 has columns 1-5, with a gap there)");
        assertThat(hot).hasContent(before);
    }

    private Path list(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "list", ".txt"), text);
    }
}
