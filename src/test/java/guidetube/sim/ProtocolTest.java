package guidetube.sim;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.epos.Dialect;
import guidetube.sim.controller.DictionaryEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProtocolTest {
    private static final int VENDOR = 0x1018_01;
    private static final int FOLLOWING_WINDOW = 0x6065_00;

    @Test
    void answersMaxonsOwnExamplesByteForByte() {
        var epos4 = new Client(Dialect.EPOS4);
        epos4.write(0x30B0_00, 0x9001);
        assertThat(epos4.send("90 02 60 02 01 B0 30 00 2E 62"))
                .isEqualTo("90 02 00 04 00 00 00 00 01 90 90 00 00 9A 5C");

        var usb = new Client(Dialect.EPOS2_USB);
        usb.write(0x2081_00, 0x8090_0000);
        assertThat(usb.send("90 02 10 02 81 20 00 01 0F 87")).isEqualTo("90 02 00 04 00 00 00 00 00 00 90 90 80 14 35");
    }

    @Test
    void theOlderFramingAcknowledgesEachPart() {
        var client = new Client(Dialect.EPOS2);
        client.sim.node(2);
        assertThat(client.send("77")).as("an unknown opcode").isEqualTo("46");
        assertThat(client.send("10")).isEqualTo("4F");
        assertThat(client.send("01 03 20 01 02 88 A9")).as("a bad CRC").isEqualTo("46");
        assertThat(client.send("10")).isEqualTo("4F");
        assertThat(client.send("01 03 20 01 02 88 A8")).isEqualTo("4F 00");
        assertThat(client.send("4F")).startsWith("03 00 00 00 00 26 21 00 00");
    }

    @Test
    void aStalledExchangeIsDroppedOnlyAfterTheFrameTimeout() {
        var client = new Client(Dialect.EPOS2);
        client.write(0x2005_00, 50);
        client.send("10");
        assertThat(client.send("10")).as("taken for the length").isEmpty();
        client.sleep(0.05);
        assertThat(client.read(VENDOR)).isEqualTo(0xFB);
    }

    @Test
    void aWriteWithABadCrcIsRefusedAndNotRun() {
        var client = new Client(Dialect.EPOS4);
        assertThat(client.send("90 02 68 04 01 40 60 00 06 00 00 00 22 98")).startsWith("90 02 00 02 04 00 04 05");
        assertThat(client.status()).isEqualTo(0x0040);
        client.sim.quirk(Quirk.CRC_REPLY_CARRIES_DATA, true);
        assertThat(client.send("90 02 68 04 01 40 60 00 06 00 00 00 22 98")).startsWith("90 02 00 04 04 00 04 05");
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void refusalsCarryTheirAbortCodes(Dialect dialect) {
        var client = new Client(dialect);
        assertThat(client.tryRead(0x5555_00).getInt(0)).isEqualTo(0x0602_0000);
        assertThat(client.tryRead(0x6041_07).getInt(0)).isEqualTo(0x0609_0011);
        assertThat(client.tryWrite(0x6041_00, 0)).isEqualTo(0x0601_0002);
        assertThat(client.tryWrite(0x6081_00, 0)).isEqualTo(0x0609_0030);
        assertThat(client.tryWrite(0x2005_00, 49)).isEqualTo(0x0609_0030);
        assertThat(client.tryRead(0x6078_00).getInt(0)).isEqualTo(client.epos4 ? 0x0602_0000 : 0);
        assertThat(client.enable().tryWrite(0x6402_00, 11)).isEqualTo(0x0800_0022);
    }

    @Test
    void aRequestForAnotherNodeTimesOut() {
        var client = new Client(Dialect.EPOS4);
        assertThat(client.exchange(0x60, Client.HEX.parseHex("05 41 60 00")).getInt(0))
                .isEqualTo(0x0504_0000);
    }

    @Test
    void quirksChangeTheShapeOfReplies() {
        var client = new Client(Dialect.EPOS4);
        assertThat(client.exchange(0x55, new byte[2]).getInt(0)).isEqualTo(0x0504_0001);
        assertThat(client.tryRead(0x5555_00).limit()).isEqualTo(8);

        client.sim
                .quirk(Quirk.ILLEGAL_COMMAND_CODE, true)
                .quirk(Quirk.REFUSED_READ_CARRIES_DATA, false)
                .quirk(Quirk.JUNK_IN_UNUSED_BYTES, true);
        assertThat(client.exchange(0x55, new byte[2]).getInt(0)).isEqualTo(0x0F00_FFBF);
        assertThat(client.tryRead(0x5555_00).limit()).isEqualTo(4);
        assertThat(client.status()).isNotEqualTo(0x0040).matches(word -> (word & 0xFFFF) == 0x0040);
    }

    @Test
    void theDeviceNameComesBySegments() {
        var epos4 = new Client(Dialect.EPOS4);
        ByteBuffer first = epos4.exchange(0x81, epos4.request(0x1008_00, 4, 0));
        assertThat(first.getInt(4)).isEqualTo(5);
        assertThat(text(first, 9, first.get(8))).isEqualTo("EPOS4");

        var epos2 = new Client(Dialect.EPOS2);
        epos2.exchange(0x12, epos2.request(0x1008_00, 4, 0));
        ByteBuffer segment = epos2.exchange(0x14, new byte[2]);
        assertThat(text(segment, 5, segment.get(4))).isEqualTo("EPOS2");

        epos2.sim.quirk(Quirk.FIRST_TOGGLE_IS_ONE, true);
        epos2.exchange(0x12, epos2.request(0x1008_00, 4, 0));
        assertThat(epos2.exchange(0x14, new byte[2]).getInt(0)).isEqualTo(0x0503_0000);
    }

    private static String text(ByteBuffer reply, int from, int length) {
        return US_ASCII.decode(reply.slice(from, length)).toString();
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void aResetKeepsOnlyWhatWasStored(Dialect dialect) {
        var client = new Client(dialect);
        client.write(FOLLOWING_WINDOW, 5000);
        client.write(0x1010_01, 0x6576_6173);
        client.write(0x6081_00, 2000);
        client.enable().moveTo(-5);

        ByteBuffer reply = client.exchange(client.epos4 ? 0x70 : 0x0E, Client.HEX.parseHex("01 00 81 00"));
        assertThat(reply.limit()).isEqualTo(dialect == Dialect.EPOS2 ? 0 : 4);
        assertThat(client.tryRead(VENDOR).limit()).as("silent while booting").isZero();
        client.sleep(1);

        assertThat(client.read(FOLLOWING_WINDOW)).isEqualTo(5000);
        assertThat(client.read(0x6081_00)).isEqualTo(1000);
        assertThat(client.read(Client.POSITION)).isZero();
        assertThat(client.truth.controller().state()).isEqualTo(PowerState.SWITCH_ON_DISABLED);
    }

    @ParameterizedTest
    @CsvSource({"EPOS4,0,2.1,2.6", "EPOS4,16,18.1,18.6", "EPOS2,0,2,2.8", "EPOS2,16,50,51", "EPOS2_USB,0,1.2,1.6"})
    void anExchangeTakesItsWireTimeAndLatency(Dialect dialect, int latencyMs, double leastMs, double mostMs) {
        var client = new Client(dialect);
        client.sim.adapterLatency(Duration.ofMillis(latencyMs));
        client.read(VENDOR);
        assertThat(client.truth.nanos() / 1e6).isBetween(leastMs, mostMs);
    }

    @Test
    void aLostReplyLeavesItsWriteDoneAndALostRequestDoesNot() {
        var client = new Client(Dialect.EPOS4);
        client.sim.faults().inject(Fault.DROP_NEXT_REPLY);
        assertThat(client.exchange(0x68, client.request(FOLLOWING_WINDOW, 8, 7)).limit())
                .isZero();
        client.sim.faults().inject(Fault.DROP_NEXT_REQUEST);
        assertThat(client.exchange(0x68, client.request(FOLLOWING_WINDOW, 8, 8)).limit())
                .isZero();
        assertThat(client.read(FOLLOWING_WINDOW)).isEqualTo(7);
    }

    @Test
    void aSmallBufferGetsTheRepliesPieceByPieceAndInOrder() throws IOException {
        var client = new Client(Dialect.EPOS4);
        byte[] request = Client.HEX.parseHex("90 02 60 02 00 41 60 00 12 E6");
        client.sim.line().write(request, request.length);
        client.sim.line().write(request, request.length);
        client.sleep(0.1);
        var received = new ByteArrayOutputStream();
        byte[] buffer = new byte[5];
        for (int i = 0; i < 10; i++) {
            received.write(buffer, 0, client.sim.line().read(buffer, 0));
        }
        String reply = "90 02 00 04 00 00 00 00 40 00 00 00 98 B0";
        assertThat(Client.HEX.formatHex(received.toByteArray())).isEqualTo(reply + " " + reply);
    }

    @Test
    void aLateReplyPassesForTheNextOne() {
        var client = new Client(Dialect.EPOS4);
        client.sim.faults().inject(Fault.DELAY_NEXT_REPLY, 40);
        assertThat(client.tryRead(VENDOR).limit()).isZero();
        assertThat(client.read(FOLLOWING_WINDOW)).isEqualTo(0xFB);
    }

    @ParameterizedTest
    @CsvSource({"SERIAL_NOISE,150,230", "LOST_REQUEST,70,130", "LOST_REPLY,70,130", "LATE_REPLY,60,130"})
    void lineFaultsSpoilTheirShareOfExchanges(Fault fault, int fewest, int most) {
        var client = new Client(Dialect.EPOS4);
        client.sim.faults().inject(fault, 0.1);
        long spoilt = IntStream.range(0, 1000)
                .filter(i -> {
                    ByteBuffer reply = client.tryRead(VENDOR);
                    client.sleep(0.6);
                    client.send();
                    return reply.limit() < 8;
                })
                .count();
        assertThat((int) spoilt).isBetween(fewest, most);
    }

    @Test
    void anUnpluggedPortFailsUntilItIsBackAndOpenedAgain() throws IOException {
        var client = new Client(Dialect.EPOS4);
        client.sim.faults().inject(Fault.PORT_UNPLUGGED);
        assertThatThrownBy(client::status).hasMessageContaining("unplugged");
        assertThatThrownBy(client.sim.line()::open).hasMessageContaining("unplugged");
        client.sim.faults().healAll();
        assertThatThrownBy(client::status).hasMessageContaining("not open");
        client.sim.line().open();
        assertThat(client.status()).isEqualTo(0x0040);
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void survivesGarbageAndAnyValueInAnyObject(Dialect dialect) {
        var random = new SplittableRandom(1);
        List<DictionaryEntry> items = List.of(DictionaryEntry.values());
        int[] telling = {0, 1, 3, 6, 0x06, 0x0F, 0x1F, 0x3F, 0x7F, 0x80, 0x10F, -1, -3, Integer.MIN_VALUE};
        for (int round = 0; round < 10; round++) {
            var client = new Client(dialect).enable();
            for (int i = 0; i < 300; i++) {
                DictionaryEntry item =
                        random.nextBoolean() ? DictionaryEntry.CONTROLWORD : items.get(random.nextInt(items.size()));
                DictionaryEntry.Slot slot = client.epos4 ? item.epos4 : item.epos2;
                if (slot != null && item != DictionaryEntry.RS232_TIMEOUT && item != DictionaryEntry.USB_TIMEOUT) {
                    int value = random.nextInt(4) == 0 ? random.nextInt() : telling[random.nextInt(telling.length)];
                    client.tryWrite(slot.address(), value);
                }
            }
            byte[] garbage = new byte[3000];
            random.nextBytes(garbage);
            client.send(garbage);
            client.sleep(2);
            client.send();

            assertThat(client.read(VENDOR)).isEqualTo(0xFB);
            assertThat(client.truth.angleDeg()).isBetween(-93.001, 93.001);
        }
    }
}
