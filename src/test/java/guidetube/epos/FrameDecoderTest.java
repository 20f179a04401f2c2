package guidetube.epos;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.epos.FrameDecoder.Result;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class FrameDecoderTest {
    private static final String SEED = "402";

    record Message(int opcode, String payloadHex) {
        byte[] encoded(Framing framing) {
            byte[] payload = HexFormat.of().parseHex(payloadHex);
            byte[] wire = new byte[Framing.MAX_WIRE_BYTES];
            return Arrays.copyOf(wire, framing.encode(opcode, payload, payload.length, wire));
        }
    }

    @Property(seed = SEED, tries = 300)
    void framesComeOutAsTheyWentInHoweverTheLineSplitsAndMergesThem(
            @ForAll Framing framing, @ForAll("conversations") List<Message> sent, @ForAll long cuts) {
        var stream = new ByteArrayOutputStream();
        sent.forEach(message -> stream.writeBytes(message.encoded(framing)));
        FrameDecoder decoder = framing.decoder();
        List<Message> received = new ArrayList<>();
        var random = new Random(cuts);
        byte[] bytes = stream.toByteArray();
        for (int from = 0, to; from < bytes.length; from = to) {
            to = Math.min(bytes.length, from + 1 + random.nextInt(40));
            received.addAll(feed(decoder, Arrays.copyOfRange(bytes, from, to)));
        }
        assertThat(received).isEqualTo(sent);
        assertThat(decoder.midFrame()).isFalse();
    }

    @Property(seed = SEED, tries = 1000)
    void noiseNeverThrowsAndPassesOnlyWithASoundCrc(@ForAll Framing framing, @ForAll("noise") byte[] noise) {
        FrameDecoder decoder = framing.decoder();
        for (byte next : noise) {
            Result result = decoder.accept(next);
            if (result == Result.FRAME || result == Result.BAD_CRC) {
                assertThat(remainder(framing, decoder) == 0).isEqualTo(result == Result.FRAME);
            }
        }
    }

    @Property(seed = SEED, tries = 50)
    void noFlippedBitInThePayloadOrTheCrcPasses(@ForAll Framing framing, @ForAll("messages") Message message) {
        byte[] frame = message.encoded(framing);
        int headerBytes = framing == Framing.V1 ? 2 : message.opcode == Framing.ESCAPE ? 5 : 4;
        for (int bit = 8 * headerBytes; bit < 8 * frame.length; bit++) {
            byte[] damaged = frame.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            // A flip can uncover a start marker, and what follows it may be a shorter frame in its own right.
            assertThat(feed(framing.decoder(), damaged))
                    .noneMatch(found -> found.payloadHex.length() == message.payloadHex.length());
        }
    }

    @Property(seed = SEED, tries = 1000)
    void v2RecoversAtTheNextGoodFrame(@ForAll("noise") byte[] noise, @ForAll("messages") Message message) {
        FrameDecoder decoder = Framing.V2.decoder();
        feed(decoder, noise);
        if (noise.length > 0 && noise[noise.length - 1] == (byte) Framing.ESCAPE) {
            decoder.accept((byte) 0);
        }
        assertThat(feed(decoder, message.encoded(Framing.V2))).containsExactly(message);
    }

    @Example
    void aV2FrameCutInsideADoubledByteCostsTheNextFrameAndNoMore() {
        var message = new Message(0, "00000000");
        FrameDecoder decoder = Framing.V2.decoder();
        feed(decoder, HexFormat.of().parseHex("9002000400000000" + "90"));

        assertThat(feed(decoder, message.encoded(Framing.V2))).isEmpty();
        assertThat(feed(decoder, message.encoded(Framing.V2))).containsExactly(message);
    }

    @Property(seed = SEED, tries = 500)
    void eitherFormatRecoversAtTheFirstFrameAfterASilence(
            @ForAll Framing framing, @ForAll("noise") byte[] noise, @ForAll("messages") Message message) {
        FrameDecoder decoder = framing.decoder();
        feed(decoder, noise);
        decoder.reset();
        assertThat(feed(decoder, message.encoded(framing))).containsExactly(message);
    }

    @Provide
    Arbitrary<Message> messages() {
        return Arbitraries.randomValue(random -> new Message(
                awkwardBytes(random, 1)[0] & 0xFF,
                HexFormat.of().formatHex(awkwardBytes(random, 2 * random.nextInt(1, 13)))));
    }

    @Provide
    Arbitrary<List<Message>> conversations() {
        return messages().list().ofMaxSize(8);
    }

    @Provide
    Arbitrary<byte[]> noise() {
        return Arbitraries.randomValue(random -> awkwardBytes(random, random.nextInt(400)));
    }

    /** Half of them are bytes that mean something to a decoder. */
    private static byte[] awkwardBytes(Random random, int count) {
        int[] meaningful = {Framing.ESCAPE, Framing.START, 0};
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) (random.nextBoolean() ? meaningful[random.nextInt(3)] : random.nextInt());
        }
        return bytes;
    }

    private static List<Message> feed(FrameDecoder decoder, byte[] bytes) {
        List<Message> found = new ArrayList<>();
        for (byte next : bytes) {
            if (decoder.accept(next) == Result.FRAME) {
                found.add(new Message(decoder.opcode(), HexFormat.of().formatHex(FramingTest.payload(decoder))));
            }
        }
        return found;
    }

    /** Long division of header, payload and CRC by the polynomial, a bit at a time, sharing nothing with the codec. */
    private static int remainder(Framing framing, FrameDecoder frame) {
        int words = frame.length() / 2;
        int remainder = framing == Framing.V1 ? (frame.opcode() << 8) | (words - 1) : (words << 8) | frame.opcode();
        for (int word = 0; word <= words; word++) {
            for (int bit = 15; bit >= 0; bit--) {
                remainder = (remainder << 1) | ((frame.u16(2 * word) >> bit) & 1);
                if (remainder > 0xFFFF) {
                    remainder ^= 0x11021;
                }
            }
        }
        return remainder;
    }
}
