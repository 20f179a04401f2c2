package guidetube.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemedyTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hot leg/R3C61/Cold leg/R10C96     | "hot", "cold": choose one with --leg
            sg,row,col/A,3,61/B,10,96         | choose one with --generator
            North,South/R3C61,/,R10C96        | join them all with --table NUMBER or --table all
            row,col/3,61/aéb,96               | with --encoding or the setting work.encoding
            row,col,note/3,61,é               | with --encoding or the setting work.encoding
            """)
    void theTerminalNamesTheOptionThatMendsAList(String lines, String ending, @TempDir Path folder) throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), lines.replace('/', '\n'), ISO_8859_1);

        assertThat(Run.guidetube("plan", list).err().lines()).anyMatch(line -> line.endsWith(ending));
    }
}
