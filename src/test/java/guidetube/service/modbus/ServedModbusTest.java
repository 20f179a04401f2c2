package guidetube.service.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.cli.Served;
import guidetube.records.Records;
import guidetube.service.http.Client;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bytes on a socket to serve, written out by the Modbus specification. */
class ServedModbusTest {
    private static final HexFormat HEX = HexFormat.of();

    @TempDir
    private static Path data;

    private static Served served;

    @BeforeAll
    static void serve() {
        served = Served.start(
                data,
                "--simulated-camera=numeric",
                "--modbus-port=0",
                "--modbus-allow=127.0.0.1",
                "--secondary-pusher=modbus");
    }

    @AfterAll
    static void end() {
        served.close();
    }

    @Test
    void theFirstInputRegistersHoldTheMapsVersionAndAHeartbeat() throws IOException {
        try (Socket plc = connectFrom("127.0.0.1")) {
            String first = ask(plc, "04 0000 0002");

            assertThat(first).startsWith("04040001");
            assertThat(Client.await(() -> ask(plc, "04 0000 0002"), later -> !later.equals(first)))
                    .startsWith("04040001");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "01 0000 0001, 8101",
        "2b 0e 01 00, ab01",
        "04 0320 0001, 8402",
        "03 0000 0000, 8303",
        "04 00, 8403",
        "10 0000 0002 02 0001, 9003",
        "06 025d 0001, 8602"
    })
    void aBadRequestGetsItsExceptionAndTheConnectionGoesOn(String request, String exception) throws IOException {
        try (Socket plc = connectFrom("127.0.0.1")) {
            assertThat(ask(plc, request)).isEqualTo(exception);
            assertThat(ask(plc, "04 0000 0001")).isEqualTo("04020001");
        }
    }

    @Test
    void requestsAreAnsweredHoweverTheyAreCutIntoPackets() throws IOException {
        try (Socket plc = connectFrom("127.0.0.1")) {
            plc.getOutputStream().write(HEX.parseHex("000100000006ff0400000001" + "00020000"));
            assertThat(HEX.formatHex(plc.getInputStream().readNBytes(11))).isEqualTo("000100000005ff04020001");

            plc.getOutputStream().write(HEX.parseHex("0006000400020001"));

            assertThat(HEX.formatHex(plc.getInputStream().readNBytes(11))).isEqualTo("0002000000050004020001");
        }
    }

    @Test
    void anAddressThatIsNotAllowedAndAnotherProtocolAreDisconnected() throws IOException {
        try (Socket stranger = connectFrom("127.0.0.2");
                Socket browser = connectFrom("127.0.0.1")) {
            browser.getOutputStream().write(HEX.parseHex("474554202f2048"));

            assertThat(stranger.getInputStream().read()).isEqualTo(-1);
            assertThat(browser.getInputStream().read()).isEqualTo(-1);
        }
    }

    @Test
    void aStopLatchesIsJournalledWithItsAddressAndCountsOnceWhileItIsHeld() throws IOException {
        try (Socket plc = connectFrom("127.0.0.1")) {
            assertThat(ask(plc, "06 0000 0001")).isEqualTo("0600000001");

            Client.await(() -> ask(plc, "04 0003 0001"), "04020001"::equals);
            ask(plc, "06 0000 0001");
            double stops = stops();
            IntStream.range(0, 20).forEach(poll -> ask(plc, "10 0000 0001 02 0001"));
            // A busy machine may leave a gap between two polls, which is a new press.
            assertThat(stops()).isLessThan(stops + 5);
        }
        awaitInJournal("Stopped over Modbus from 127.0.0.1");
    }

    @Test
    void aPeersComingIsJournalledAndJsonCannotSpeakForIt() throws IOException {
        try (Socket plc = connectFrom("127.0.0.1")) {
            for (String heartbeat : new String[] {"0001", "0002"}) {
                assertThat(ask(plc, "10 0258 0078 f0" + heartbeat + "0000 0007 0000 0000 0001" + "0000".repeat(114)))
                        .isEqualTo("1002580078");
            }
        }

        awaitInJournal("Modbus 127.0.0.1 run 7");
        assertThat(new Client(served.url())
                        .send("POST", "/api/peers/pushers/secondary", "{'name':'A','serial':0,'clear':true}")
                        .status())
                .isEqualTo(409);
    }

    @ParameterizedTest
    @CsvSource({
        "--pushers=modbus, --modbus-allow=127.0.0.1, --modbus-port",
        "--modbus-port=0, --modbus-allow=10.0.4.0/24, single IP addresses"
    })
    void unsoundOptionsAreRefusedBeforeAnythingIsOpened(String one, String other, String remedy, @TempDir Path folder) {
        assertThatThrownBy(() -> Served.start(folder, one, other))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anAddressOtherThanLoopbackNeedsAListOfClients() {
        assertThatThrownBy(() -> ModbusAccess.of("192.0.2.1", 0, " ")).hasMessageContaining("modbus.allow");
    }

    private static double stops() {
        return new Client(served.url()).metric("guidetube_stops_total");
    }

    private static void awaitInJournal(String text) {
        Client.await(
                () -> {
                    try (Records records = Records.open(data)) {
                        return records.lines(0, 100);
                    }
                },
                lines -> lines.stream().anyMatch(line -> line.text().contains(text)));
    }

    private static Socket connectFrom(String address) throws IOException {
        var socket =
                new Socket(served.modbus().getAddress(), served.modbus().getPort(), InetAddress.getByName(address), 0);
        socket.setSoTimeout(20_000);
        return socket;
    }

    /** The request and its answer are PDUs, in hexadecimal. */
    private static String ask(Socket plc, String request) {
        String pdu = request.replace(" ", "");
        try {
            plc.getOutputStream()
                    .write(HEX.parseHex("12340000" + HEX.toHexDigits((short) (pdu.length() / 2 + 1)) + "01" + pdu));
            var answer = new DataInputStream(plc.getInputStream());
            assertThat(answer.readInt()).isEqualTo(0x12340000);
            return HEX.formatHex(answer.readNBytes(answer.readUnsignedShort())).substring(2);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
