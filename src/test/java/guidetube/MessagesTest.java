package guidetube;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Any text of the service may end up in the console, whose operator has no command line. */
class MessagesTest {
    /** In a class file, character 1 stands for a value that is joined to the text. A CSS variable is no option. */
    private static final Pattern OPTION = Pattern.compile("(?<!var\\(|')--[a-z]{2}[a-z-]*+(?!:)| --\\x01");

    /** The terminal's own commands, and the checks that end the program before a console can connect. */
    private static final List<String> TERMINAL_ONLY = List.of(
            "guidetube/cli/",
            "guidetube/doctor/",
            "guidetube/rig/",
            "guidetube/service/http/Access.",
            "guidetube/service/http/Server.",
            "guidetube/service/modbus/ModbusAccess.",
            "guidetube/service/modbus/ModbusEndpoint.",
            "guidetube/vision/SimulatorLens.",
            "guidetube/wiring/");

    @Test
    void noTextThatCanReachTheConsoleNamesACommandLineOption() throws IOException, URISyntaxException {
        Path classes = Path.of(
                Remedy.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> found = optionsIn(classes, ".class");
        found.addAll(optionsIn(Path.of("src/main/resources/console"), ".js"));

        assertThat(found).as("the search finds the terminal's own").contains("guidetube/cli/RemedyText.class: --leg");
        assertThat(found)
                .filteredOn(each -> TERMINAL_ONLY.stream().noneMatch(each::startsWith))
                .as("give the error a Remedy or a RefusalCode, and name the option in cli")
                .isEmpty();
    }

    private static List<String> optionsIn(Path folder, String suffix) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(suffix)).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                OPTION.matcher(Files.readString(file, ISO_8859_1))
                        .results()
                        .forEach(option -> found.add(name + ": " + option.group()));
            }
        }
        return found;
    }
}
