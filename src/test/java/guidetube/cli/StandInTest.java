package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.rig.Rig;
import guidetube.service.http.Site;
import guidetube.wiring.PeerChoice;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Which peers may work together, and what they are told of the tool. */
class StandInTest {
    private static final String[] HARDWARE = {"--serial", "a-port", "--camera", "0"};

    @ParameterizedTest
    @CsvSource({
        "simulated,remote,manipulator",
        "simulated,auto,manipulator",
        "remote,simulated,pushers",
        "manual,simulated,pushers"
    })
    void onHardwareAStandInBesideARealPeerMustBeNamed(String manipulator, String pushers, String standIn) {
        assertThatThrownBy(() -> peers(manipulator, pushers, false, HARDWARE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--stand-in " + standIn);

        Site.Peers named = peers(manipulator, pushers, false, onHardware("--stand-in", standIn));
        assertThat(standIn.equals("pushers") ? named.pushersMode() : named.manipulatorMode())
                .isEqualTo(Site.Mode.SIMULATED);
        assertThat(named.allSimulated()).isFalse();
    }

    @Test
    void namingOneStandInDoesNotAllowTheOther() {
        assertThatThrownBy(() -> peers("simulated", "remote", false, onHardware("--stand-in", "pushers")))
                .hasMessageContaining("--stand-in manipulator");
    }

    @Test
    void aDryRunTwoStandInsAndTheSimulatorNeedNoName() {
        assertThat(peers("simulated", "remote", true, HARDWARE).allSimulated()).isTrue();
        assertThat(peers("simulated", "simulated", false, HARDWARE).allSimulated())
                .isTrue();
        assertThat(peers("simulated", "remote", false).anyRemote()).isTrue();
    }

    @Test
    void theToolCountsAsSimulatedWithoutAPortAndOnTheRig() {
        String rigCamera = "http://127.0.0.1:1" + Rig.CAMERA_PATH;
        assertThat(peers("remote", "remote", false).toolSimulated()).isTrue();
        assertThat(peers("remote", "remote", false, "--serial", "a-port", "--camera", rigCamera)
                        .toolSimulated())
                .isTrue();
        assertThat(peers("remote", "remote", false, HARDWARE).toolSimulated()).isFalse();
    }

    private static String[] onHardware(String... more) {
        return Stream.concat(Stream.of(HARDWARE), Stream.of(more)).toArray(String[]::new);
    }

    private static Site.Peers peers(String manipulator, String pushers, boolean dryRun, String... arguments) {
        var options = new CommonOptions();
        new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(arguments);
        options.set("peers.manipulator", manipulator);
        options.set("peers.pushers", pushers);
        return PeerChoice.of(options.settings(), dryRun, options.standIn);
    }
}
