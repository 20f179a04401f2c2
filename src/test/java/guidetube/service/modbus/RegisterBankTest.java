package guidetube.service.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.digitalpetri.modbus.ExceptionCode;
import guidetube.application.RemotePeers;
import guidetube.control.Manipulator;
import guidetube.control.PeerFault;
import guidetube.control.Pusher;
import guidetube.control.StopFlag;
import guidetube.journal.Outcome;
import guidetube.journal.Probe;
import guidetube.service.PeerProtocol;
import guidetube.service.Remote;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The handshake in registers, on virtual time. Addresses and values are written out as a PLC's programmer would. */
class RegisterBankTest {
    private static final String PLC = "10.0.4.31";
    private static final int ARM = 200;
    private static final int PUSHER = 400;
    private static final TubeId TUBE = new TubeId(3, 41);
    private static final Pusher.Order IDLE = new Pusher.Order(1L << 50, null);
    private static final Pusher.Order PERMIT = new Pusher.Order(IDLE.serial() + 1, ListedTube.of(TUBE));

    private long millis;
    private final Remote<Pusher.Order, Pusher.Report> pusherMailbox = mailbox(PeerProtocol.MODBUS);
    private final Remote<Manipulator.Order, Manipulator.Report> armMailbox = mailbox(PeerProtocol.MODBUS);
    private final Pusher pusher = ModbusPorts.pusher(pusherMailbox::exchange);
    private final Manipulator arm = ModbusPorts.manipulator(armMailbox::exchange);
    private final StopFlag stop = new StopFlag();
    private final RegisterBank bank = new RegisterBank(
            new RemotePeers(
                    armMailbox,
                    Map.of(Guide.PRIMARY, pusherMailbox, Guide.SECONDARY, mailbox(PeerProtocol.JSON)),
                    true),
            () -> {
                throw new AssertionError("only the service's block shows the machine");
            },
            stop);
    private final int[] report = new int[120];

    @BeforeEach
    void start() {
        pusher.exchange(IDLE);
        report[2] = 7;
        write(PLC, PUSHER, report);
    }

    @Test
    void aWriteIsAReportOnlyIfItsHeartbeatHasChanged() {
        assertThat(pusher.exchange(IDLE)).isEmpty();
        beat();
        for (; millis <= 800; millis += 50) {
            write(PLC, PUSHER, report);
            assertThat(pusher.exchange(IDLE)).isPresent();
        }

        write(PLC, PUSHER, report);

        assertThat(pusher.exchange(IDLE)).isEmpty();
    }

    @Test
    void twoStoppedProgramsDoNotLookLikeOneThatRuns() {
        int[] other = report.clone();
        other[0] = 99;

        for (int round = 0; round < 3; round++) {
            write("10.0.4.32", PUSHER, other);
            write(PLC, PUSHER, report);
        }

        assertThat(pusher.exchange(IDLE)).isEmpty();
    }

    @Test
    void onlyTheControlLoopAdvancesTheHeartbeatAndKeepsAPermitAlive() {
        pusher.exchange(PERMIT);
        beat();
        int heartbeat = order()[0];
        millis = 300;
        beat();
        assertThat(order()).startsWith(heartbeat, order()[1], 500, 1, 7, 1, 3, 41);

        millis = 800;
        beat();

        assertThat(order()).startsWith(heartbeat, order()[1], 0, 1, 7, 0, 0, 0);
        assertThatThrownBy(() -> pusher.exchange(PERMIT)).hasMessageContaining("lapsed");
        pusher.exchange(IDLE);
        assertThat(order()[0]).isNotEqualTo(heartbeat);
    }

    @Test
    void aPeerThatIsNotHeardIsShownNoPermit() {
        beat();
        millis = 801;

        pusher.exchange(PERMIT);

        assertThat(Arrays.copyOfRange(order(), 4, 80)).containsOnly(0);
    }

    @Test
    void aSecondPlcIsRefusedAndCanTellThatTheOrderIsNotItsOwn() {
        beat();
        write("10.0.4.32", PUSHER, report);
        report[0]++;

        assertRefused(() -> write("10.0.4.32", PUSHER, report), ExceptionCode.SLAVE_DEVICE_BUSY, PLC);
        assertThat(words(bank.readInputs("10.0.4.32", PUSHER + 4, 1))).containsExactly(0);
    }

    @Test
    void anOldEchoAnswersNoLaterOrderHoweverOftenTheSerialWraps() {
        beat();
        report[1] = order()[1];
        beat();
        assertThat(pusher.exchange(IDLE).orElseThrow().serial()).isEqualTo(IDLE.serial());

        int shown = report[1];
        for (int orders = 1; orders < 70_000; orders++) {
            var next = new Pusher.Order(IDLE.serial() + orders, null);
            pusher.exchange(next);
            int before = shown;
            shown = words(bank.readInputs(PLC, PUSHER + 1, 1))[0];
            assertThat(shown != 0 && shown != before && shown != report[1]).isTrue();
        }
        beat();

        assertThat(pusher.exchange(IDLE).orElseThrow().serial()).isZero();
    }

    @Test
    void anEchoOfAnEarlierHostsOrderAnswersNoneOfThisOnes() {
        assertThat(order()[1]).isZero();
        report[1] = 0x8000;

        beat();
        assertThat(order()[1]).isEqualTo(1);
        beat();

        assertThat(pusher.exchange(IDLE).orElseThrow().serial()).isZero();
    }

    @Test
    void aPushersReportCarriesAllThatTheHandshakeHas() {
        System.arraycopy(new int[] {2, 17, 1, 0, 1, 1, 3, 3, 41, 3}, 0, report, 3, 10);
        put(20, "Kabel zu kurz für 03H\0an older text");
        put(44, "+Point");
        put(60, "0123456789abcdef");
        put(68, "13");
        put(76, "12");
        put(84, "TEH 03H");
        put(108, "dent\nat 03H");

        beat();

        assertThat(pusher.exchange(IDLE))
                .contains(new Pusher.Report(
                        0,
                        true,
                        new Pusher.Result(TUBE, Outcome.RESTRICTED, "dent at 03H", "12", "TEH 03H"),
                        false,
                        new Pusher.Readiness(
                                true,
                                true,
                                new Probe("+Point", "0123456789abcdef"),
                                new Pusher.Group("13", Pusher.GroupState.CLOSED)),
                        new PeerFault(PeerFault.Kind.CANNOT_REACH, 17, "Kabel zu kurz für 03H")));
        assertThat(words(bank.readHoldings(PUSHER, 120))).isEqualTo(report);
    }

    @Test
    void aPushersOrderCarriesTheListsWordsOrARequest() {
        beat();
        pusher.exchange(new Pusher.Order(1, new ListedTube(TUBE, "bobbin", "TEH TEC", "x" + "ü".repeat(40))));
        assertThat(List.of(text(10, 16), text(26, 24), text(50, 30)))
                .containsExactly("bobbin", "TEH TEC", "x" + "ü".repeat(29));

        pusher.exchange(new Pusher.Order(2, null, new Pusher.Request(Pusher.Task.FIT_PROBE, "+Point")));

        assertThat(Arrays.copyOfRange(order(), 2, 9)).containsExactly(800, 1, 7, 0, 0, 0, 2);
        assertThat(text(10, 16)).isEqualTo("+Point");
    }

    @Test
    void anOrderThatDoesNotFitIsAFaultAndIsNeverShown() {
        beat();

        assertThatThrownBy(() -> pusher.exchange(new Pusher.Order(1, new ListedTube(TUBE, "", "E".repeat(49), ""))))
                .hasMessageContaining("push.extent holds 48 bytes");
        assertThatThrownBy(() -> pusher.exchange(new Pusher.Order(2, ListedTube.of(new TubeId(65_539, 41)))))
                .hasMessageContaining("order.tube", "65539");
        assertThat(order()[5]).isZero();
    }

    @Test
    void aWalkerIsToldItsStepAndReportsItsStance() {
        var pivot = new Tube(TUBE, -864.4, 85.4, Tube.Status.OPEN);
        var hold = new Tube(new TubeId(5, 39), 0.001, -0.002, Tube.Status.OPEN);
        var step =
                new Manipulator.Order(1, null, null, new Manipulator.StepPermit(new Stance(pivot, -90), List.of(hold)));
        int[] says =
                Arrays.copyOf(new int[] {0, 0, 7, 0, 0, 1, 1, 4, 40, 1, 0, 30_500, 1, 3, 43, 1, 24_464, 1, 5, 39}, 44);
        arm.exchange(step);
        write(PLC, ARM, says);
        says[0]++;

        write(PLC, ARM, says);

        assertThat(arm.exchange(step))
                .contains(new Manipulator.Report(
                        0,
                        false,
                        new TubeId(4, 40),
                        "Modbus 10.0.4.31 run 7",
                        30.5,
                        new Manipulator.ReportedStance(new TubeId(3, 43), 90),
                        hold.id()));
        assertThat(words(bank.readInputs(PLC, ARM + 5, 3))).containsExactly(2, 3, 41);
        assertThat(List.of(signed(8), signed(10), signed(12))).containsExactly(-864_400, 85_400, -90_000);
        assertThat(words(bank.readInputs(PLC, ARM + 14, 8))).containsExactly(1, 0, 5, 39, 0, 1, 0xFFFF, 0xFFFE);
    }

    @Test
    void aPartOfAReportOrABadValueIsRefusedAndChangesNothing() {
        report[0]++;
        assertRefused(() -> write(PLC, PUSHER, Arrays.copyOf(report, 60)), ExceptionCode.ILLEGAL_DATA_ADDRESS, "120");
        assertRefused(() -> write(PLC, PUSHER + 1, report), ExceptionCode.ILLEGAL_DATA_ADDRESS, "120");
        assertRefused(() -> write(PLC, 600, report), ExceptionCode.ILLEGAL_DATA_ADDRESS, "mode is modbus");
        report[5] = 256;
        assertRefused(this::beat, ExceptionCode.ILLEGAL_DATA_VALUE, "pusher.clear must be from 0 to 1, not 256");
        report[5] = 1;
        report[12] = 2;
        assertRefused(this::beat, ExceptionCode.ILLEGAL_DATA_VALUE, "pusher.group_label");
        report[2] = 0;
        assertRefused(this::beat, ExceptionCode.ILLEGAL_DATA_VALUE, "report.run");

        assertThat(pusher.exchange(IDLE)).isEmpty();
    }

    @Test
    void aHeadingWithItsWordsSwappedIsRefused() {
        int[] says = Arrays.copyOf(new int[] {0, 0, 7, 0, 0, 1, 1, 4, 40, 1, 30_500, 0}, 44);

        assertRefused(() -> write(PLC, ARM, says), ExceptionCode.ILLEGAL_DATA_VALUE, "high word first");
    }

    @Test
    void aZeroIsNoStopAndThereIsNoOtherCommand() {
        write(PLC, 0, 0);

        assertRefused(() -> write(PLC, 1, 1), ExceptionCode.ILLEGAL_DATA_ADDRESS, "stop");
        assertThat(stop.ticket()).isZero();
    }

    @Test
    void aReadMayCrossFromOneBlockIntoTheNextButNotPastTheLast() {
        beat();

        assertThat(words(bank.readInputs(PLC, PUSHER - 2, 7))).containsExactly(0, 0, 1, 0x8000, 0, 1, 7);
        assertRefused(() -> bank.readInputs(PLC, 799, 2), ExceptionCode.ILLEGAL_DATA_ADDRESS, "799");
        assertRefused(() -> bank.readHoldings(0, 126), ExceptionCode.ILLEGAL_DATA_VALUE, "125");
    }

    private <O, R> Remote<O, R> mailbox(PeerProtocol protocol) {
        return new Remote<>(() -> millis * 1_000_000, protocol);
    }

    private void beat() {
        report[0]++;
        write(PLC, PUSHER, report);
    }

    private void write(String client, int address, int... registers) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * registers.length);
        IntStream.of(registers).forEach(register -> bytes.putChar((char) register));
        bank.write(client, address, bytes.array());
    }

    private void put(int offset, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int[] words = words(Arrays.copyOf(bytes, bytes.length + bytes.length % 2));
        System.arraycopy(words, 0, report, offset, words.length);
    }

    private int[] order() {
        return words(bank.readInputs(PLC, PUSHER, 80));
    }

    private String text(int offset, int registers) {
        return new String(bank.readInputs(PLC, PUSHER + offset, registers), StandardCharsets.UTF_8).replace("\0", "");
    }

    private int signed(int offset) {
        return ByteBuffer.wrap(bank.readInputs(PLC, ARM + offset, 2)).getInt();
    }

    private static int[] words(byte[] bytes) {
        return ByteBuffer.wrap(bytes).asCharBuffer().chars().toArray();
    }

    private static void assertRefused(Runnable request, ExceptionCode code, String why) {
        assertThatThrownBy(request::run)
                .hasMessageContaining(why)
                .isInstanceOfSatisfying(
                        RegisterException.class,
                        refusal -> assertThat(refusal.code).isEqualTo(code));
    }
}
