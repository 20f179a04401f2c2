package guidetube.epos;

import static guidetube.control.DriveException.Kind.LINK_LOST;
import static guidetube.control.DriveException.Kind.REFUSED;
import static guidetube.epos.Bench.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.StopFlag;
import guidetube.sim.Quirk;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes over the line, and how it is put into words. */
class TraceTest {
    @Test
    void aFrameIsShownWithItsMeaningAndItsBytes() {
        var bench = new Bench(Dialect.EPOS4).traced().holding();
        bench.trace.clear();

        bench.drive.halt();

        assertThat(bench.trace).hasSize(2);
        assertThat(bench.trace.get(0))
                .matches(" +0\\.\\d{4} > write controlword \\(6040:00\\) = 0x010F halt +"
                        + "90 02 68 04 01 40 60 00 0F 01 00 00 07 71");
        assertThat(bench.trace.get(1)).contains("< done").endsWith("90 02 00 02 00 00 00 00 40 8B");
    }

    @ParameterizedTest
    @CsvSource({
        "EPOS2, 2, 2003, 1, 10 01 03 20 01 02 88 A8",
        "EPOS4, 1, 30B0, 0, 90 02 60 02 01 B0 30 00 2E 62",
        "EPOS2_USB, 1, 2081, 0, 90 02 10 02 81 20 00 01 0F 87"
    })
    void aRequestIsLaidOutAsInMaxonsExample(Dialect dialect, int node, String index, int subindex, String printed) {
        var address = new Address(Parameter.PRODUCT, Integer.parseInt(index, 16), subindex, 32, false, false);
        byte[] wire = new byte[Framing.MAX_WIRE_BYTES];
        int length = new Request(Protocol.of(dialect), node).read(address).encode(wire);
        assertThat(HexFormat.ofDelimiter(" ").formatHex(wire, 0, length)).isEqualToIgnoringCase(printed);
    }

    @Test
    void aShotTakesFewExchanges() {
        var bench = new Bench(Dialect.EPOS4).holding();
        bench.sim.quirk(Quirk.ACKNOWLEDGE_HIGH_FROM_ENABLING, false);
        bench.moveTo(1);
        assertThat(exchanges(bench, bench.drive::read)).isEqualTo(4);
        assertThat(exchanges(bench, bench.drive::disable)).isEqualTo(2);
        assertThat(exchanges(bench, bench.drive::enable)).isLessThanOrEqualTo(7);
        assertThat(exchanges(bench, () -> bench.drive.moveTo(5, bench.train.topSpeedDegPerS())))
                .isEqualTo(4);
    }

    @Test
    void aRefusalNamesTheObjectAndTheReason() {
        ObjectDictionary link = new Bench(Dialect.EPOS2).otherProgram();
        assertFails(REFUSED, () -> link.write(Parameter.STATUSWORD, 1))
                .withMessage("the controller refused 1 for its statusword (6041:00): the object can only be read"
                        + " (abort code 0x06010002)");
        assertFails(REFUSED, () -> link.write(Parameter.PEAK_CURRENT, 70_000)).withMessageContaining("cannot hold");
    }

    @Test
    void aControllerOfTheOtherGenerationSaysThatItDoesNotKnowTheCommand() {
        var bench = new Bench(Dialect.EPOS4);
        var settings = bench.settings.withDialect(Dialect.EPOS2_USB);
        var drive = new EposDrive(bench.sim.line(), settings, bench.train, bench.sim.clock(), new StopFlag(), null);
        assertFails(LINK_LOST, drive::connect).withMessageContaining("does not know the command");
    }

    private static long exchanges(Bench bench, Runnable work) {
        long before = bench.truth.exchanges();
        work.run();
        return bench.truth.exchanges() - before;
    }
}
