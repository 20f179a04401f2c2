package guidetube.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.control.Drive;
import guidetube.control.DriveLimits;
import guidetube.control.StopFlag;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.epos.SerialPortLine;
import guidetube.epos.Wiring;
import guidetube.tool.ToolProfile;
import guidetube.wiring.SystemClock;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
@Timeout(120)
class RigCommandTest {
    @TempDir
    Path folder;

    @Test
    void servesOneHostAfterAnotherAndLogsWhatReallyHappened() throws Exception {
        Path truth = folder.resolve("truth.csv");
        Path motion = folder.resolve("motion.csv");
        var printed = new PipedReader();
        var out = new PrintWriter(new PipedWriter(printed));
        var rig = new Thread(() -> {
            try (out) {
                Main.run(out, out, "rig", "--start-deg=10", "--truth=" + truth, "--motion=" + motion);
            }
        });
        rig.start();
        try {
            JsonNode ports = new ObjectMapper().readTree(new BufferedReader(printed).readLine());
            var settings = new ControllerSettings(ports.get("serial").asText(), Dialect.EPOS4, 0, 1, Wiring.DEFAULT);

            var firstLine = new SerialPortLine(settings);
            Drive first = connect(firstLine, settings);
            assertThat(Files.readAllLines(motion))
                    .as("connecting moves nothing")
                    .hasSize(2);
            first.configure(new DriveLimits(2, 90, 800, -50, 50, 1));
            first.enable();
            first.moveTo(20, 90);
            await(() -> first.read().settled());
            firstLine.close();

            var secondLine = new SerialPortLine(settings);
            await(() -> opens(secondLine));
            connect(secondLine, settings).setValve(true);
            await(() -> Files.readAllLines(truth).size() == 2);
            secondLine.close();

            List<String> lines = Files.readAllLines(truth);
            assertThat(lines.get(0)).isEqualTo("time_s,angle_deg");
            assertThat(Double.parseDouble(lines.get(1).split(",", -1)[1])).isCloseTo(30, within(0.4));
            try (InputStream stream = URI.create(ports.get("camera").asText())
                    .toURL()
                    .openConnection(Proxy.NO_PROXY)
                    .getInputStream()) {
                assertThat(new String(stream.readNBytes(100), ISO_8859_1))
                        .startsWith("--frame\r\nContent-Type: image/jpeg")
                        .contains("JFIF");
            }
        } finally {
            rig.interrupt();
            rig.join();
        }
    }

    private static Drive connect(SerialPortLine line, ControllerSettings settings) {
        var drive = new EposDrive(
                line, settings, ToolProfile.DUAL_GUIDE_TUBE.drive(), new SystemClock(), new StopFlag(), null);
        drive.connect();
        return drive;
    }

    /** The line that was closed lets go of the port in the background. */
    private static boolean opens(SerialPortLine line) {
        try {
            line.open();
            return true;
        } catch (IOException stillHeld) {
            return false;
        }
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(20);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--bad-frames=101,--bad-frames must be from 0 to 100",
        "--latency-ms=-1,--latency-ms must be from 0",
        "--start-deg=100,--start-deg must be from -93 to 93",
        "--camera-roll=400,--camera-roll must be from -360 to 360",
        "--simulated-tool=worn,one of as-built",
        "--quirk=halt-resumes,did you mean halt-release-resumes?",
        "--truth=no-such-folder/truth.csv,its folder does not exist"
    })
    void refusesBadInput(String option, String message) {
        Run run = Run.guidetube("rig", option);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}
