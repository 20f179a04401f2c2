package guidetube.epos;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.epos.FrameDecoder.Result;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class FramingTest {
    @ParameterizedTest(name = "{1} {2}: {3}")
    @CsvFileSource(resources = "/firmware-protocol/example-frames.tsv", delimiter = '\t', numLinesToSkip = 1)
    void anExampleFrameDecodesAndEncodesToTheSameBytes(
            Framing framing,
            String controller,
            String direction,
            String meaning,
            String hex,
            String source,
            String provenance,
            String crc) {
        byte[] example = HexFormat.ofDelimiter(" ").parseHex(hex);
        FrameDecoder decoder = framing.decoder();
        for (int i = 0; i < example.length - 1; i++) {
            assertThat(decoder.accept(example[i])).isEqualTo(Result.INCOMPLETE);
        }
        boolean valid = crc.equals("valid");
        assertThat(decoder.accept(example[example.length - 1])).isEqualTo(valid ? Result.FRAME : Result.BAD_CRC);

        byte[] wire = new byte[Framing.MAX_WIRE_BYTES];
        int length = framing.encode(decoder.opcode(), payload(decoder), decoder.length(), wire);
        assertThat(Arrays.equals(Arrays.copyOf(wire, length), example)).isEqualTo(valid);
    }

    static byte[] payload(FrameDecoder decoder) {
        byte[] payload = new byte[decoder.length()];
        for (int i = 0; i < payload.length; i++) {
            payload[i] = (byte) decoder.u8(i);
        }
        return payload;
    }
}
