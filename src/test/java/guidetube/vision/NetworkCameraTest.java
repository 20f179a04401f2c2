package guidetube.vision;

import static guidetube.vision.MockCamera.BASIC;
import static guidetube.vision.MockCamera.DIGEST;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkCameraTest {
    private final LiveCameraTest.SteppedClock clock = new LiveCameraTest.SteppedClock();
    private final MockCamera mock;

    NetworkCameraTest() throws IOException {
        mock = new MockCamera();
    }

    @AfterEach
    void stop() {
        mock.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {DIGEST, DIGEST + ", algorithm=SHA-256", "Digest realm=\"camera\", nonce=\"5f2a\""})
    void logsInWithDigestEvenWhereBasicIsOffered(String challenge) throws IOException {
        mock.challenges = List.of(BASIC, challenge);

        assertStreams(camera("viewer:secret@"));

        assertThat(mock.logins).singleElement().asString().startsWith("Digest ");
    }

    @Test
    void sendsNoLoginToACameraThatAsksForNone() throws IOException {
        mock.challenges = List.of();

        assertStreams(camera("viewer:secret@"));

        assertThat(mock.logins).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"p@ss#1, p@ss#1", "12#4, 12#4", "a b+c:100%, a b+c:100%", "a/b?@, a%2Fb%3F%40", "grün, grün"})
    void takesAPasswordAsTypedOrEscaped(String password, String typed) throws IOException {
        mock.password = password;
        for (String challenge : List.of(DIGEST, BASIC)) {
            mock.challenges = List.of(challenge);
            assertStreams(camera("viewer:" + typed + "@"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "true, 401, login refused",
        "false, 401, login refused",
        "true, 403, login refused",
        "true, 302, status 302"
    })
    void aRefusedLoginIsTriedOnceAMinute(boolean digest, int status, String reason) throws IOException {
        mock.challenges = List.of(digest ? DIGEST : BASIC);
        mock.refusal = status;
        Feed.Opener camera = camera("viewer:wrong@");

        assertThatThrownBy(camera::open).hasMessageContaining(reason);
        clock.sleep(Duration.ofSeconds(59).toNanos());
        assertThatThrownBy(camera::open).hasMessageContaining(reason);
        assertThat(mock.logins).hasSize(1);

        mock.password = "wrong";
        clock.sleep(Duration.ofSeconds(1).toNanos());
        assertStreams(camera);
    }

    @Test
    void aCameraThatHangsUpOnALoginIsLeftAloneTooUnlessTheLoginHasWorked() throws IOException {
        mock.refusal = MockCamera.HANG_UP;
        Feed.Opener camera = camera("viewer:wrong@");
        assertThatThrownBy(camera::open).hasMessageContaining("login refused");
        mock.password = "wrong";
        assertThatThrownBy(camera::open).hasMessageContaining("login refused");

        clock.sleep(Duration.ofMinutes(1).toNanos());
        assertStreams(camera);
        mock.password = "restarting";
        assertThatThrownBy(camera::open).message().doesNotContain("login");
        mock.password = "wrong";
        assertStreams(camera);
    }

    @Test
    void saysThatALoginIsWantedWhenTheAddressHasNone() {
        assertThatThrownBy(camera("")::open).hasMessageContaining("the address has none");
    }

    @ParameterizedTest
    @CsvSource({"application/octet-stream, true", "'', true", "multipart/x-mixed-replace, true", "video/x-mjpeg, false"
    })
    void readsAStreamWhateverItsContentType(String type, boolean boundaries) throws IOException {
        mock.challenges = List.of();
        mock.contentType = type;
        mock.beforeEachFrame = boundaries ? mock.beforeEachFrame : "";

        assertStreams(camera(""));
    }

    @Test
    void namesAWebPageAndASnapshotForWhatTheyAre() {
        mock.challenges = List.of();
        mock.beforeEachFrame = "";
        mock.frames = 1;
        mock.contentType = "image/jpeg";
        assertThatThrownBy(() -> assertStreams(camera(""))).hasMessageContaining("one picture");

        mock.contentType = "text/html";
        mock.frame = "<html><!--\n-->\n</html>".getBytes(US_ASCII);
        assertThatThrownBy(camera("")::open).hasMessageContaining("text/html, not an MJPEG stream");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://a:p@ss#1@127.0.0.1/v           | http://127.0.0.1/v                    | http://127.0.0.1/v
            http://127.0.0.1:81/v?pwd=p@ss#1      | http://127.0.0.1:81/v?pwd=p@ss%231    | http://127.0.0.1:81/v
            http://127.0.0.1/user=a&password=p@ss | http://127.0.0.1/user=a&password=p@ss | http://127.0.0.1/user=***
            """)
    void aPasswordIsNeitherTakenForTheHostNorShown(String typed, String requested, String shown) {
        CameraAddress address = CameraAddress.parse(typed);

        assertThat(address.uri()).hasToString(requested);
        assertThat(address).hasToString(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "http://a:12/hunter@127.0.0.1/v, %2F",
        "http://a:p@hunter?@127.0.0.1/v, %3F",
        "rtsp://a:hunter@127.0.0.1/live, ffmpeg"
    })
    void anAddressThatCannotBeUsedGetsItsRemedyAndIsNotQuoted(String typed, String remedy) {
        assertThatThrownBy(() -> CameraAddress.parse(typed))
                .hasMessageContaining(remedy)
                .hasMessageNotContaining("hunter");
    }

    private Feed.Opener camera(String login) {
        return new NetworkCamera(CameraAddress.parse(mock.address(login)), clock);
    }

    private static void assertStreams(Feed.Opener camera) throws IOException {
        try (Feed feed = camera.open()) {
            assertThat(feed.next().bytes()).isEqualTo(MockCamera.JPEG);
            assertThat(feed.next().bytes()).isEqualTo(MockCamera.JPEG);
        }
    }
}
