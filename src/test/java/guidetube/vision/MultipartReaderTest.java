package guidetube.vision;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultipartReaderTest {
    /** With a thumbnail inside. */
    private static final String JPEG = "\u00FF\u00D8a\u00FF\u00D8\r\n\u00FF\u00D9--\u00FF\u00D9";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--frame\r\nContent-Type: image/jpeg\r\nContent-Length: 13\r\n\r\n",
                "\r\n--frame\r\ncontent-length:13\r\nX-Timestamp: 1.5\r\n\r\n",
                "\r\n----frame\r\nContent-Type: image/jpeg\r\n\r\n",
                "\n--frame\nContent-Type: image/jpeg\n\n"
            })
    void handsOverEachFrameWithoutWaitingForTheNextBoundary(String head) throws IOException {
        MultipartReader reader = reader(head + JPEG + head + JPEG);

        assertThat(reader.next()).asString(ISO_8859_1).isEqualTo(JPEG);
        assertThat(reader.next()).asString(ISO_8859_1).isEqualTo(JPEG);
        assertThatThrownBy(reader::next).hasMessage("the stream ended");
    }

    @Test
    void findsTheNextFrameAfterOneThatIsCutOff() throws IOException {
        String head = "\r\n---frame\r\nContent-Type: image/jpeg\r\n\r\n";
        MultipartReader reader = reader("--frame\r\n\r\n\u00FF\u00D8half" + head + JPEG);

        assertThat(ImageDecoder.decode(reader.next(), 0)).isEqualTo(new Capture.Spoilt(0, "the JPEG is cut off"));
        assertThat(reader.next()).asString(ISO_8859_1).isEqualTo(JPEG);
    }

    @Test
    void refusesAFramePastTheLimitBeforeReadingIt() {
        assertThatThrownBy(reader("--frame\r\nContent-Length: 99999999999\r\n\r\n")::next)
                .hasMessageContaining("16 MB");
    }

    private static MultipartReader reader(String stream) {
        return new MultipartReader(new ByteArrayInputStream(stream.getBytes(ISO_8859_1)), "frame");
    }
}
