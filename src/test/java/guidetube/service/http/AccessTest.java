package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.service.http.transport.ClientLimits;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.net.InetAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
    private static final String TOKEN = "a-token-for-tests+0123456789";

    /** No request to this one may change anything. */
    private static Testbed open;

    @BeforeAll
    static void start(@TempDir Path data) {
        open = new Testbed(data)
                .access(new Access(InetAddress.getLoopbackAddress(), 0, Set.of("cabinet.example"), null, null))
                .start();
    }

    @AfterEach
    void nothingWasStopped() {
        assertThat(open.stop.ticket()).isZero();
    }

    @AfterAll
    static void close() {
        open.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: other.example",
                "Host: localhost.other.example:80",
                "Host: 192.0.2.1",
                "Origin: http://other.example",
                "Origin: null",
                "Origin: http://127.0.0.1:1"
            })
    void aForeignHostOrOriginIsForbiddenEverywhere(String header) throws IOException {
        assertThat(Wire.ask(open.url(), "POST /api/stop", header)).startsWith("HTTP/1.1 403");
        assertThat(Wire.ask(open.url(), "GET /api/status", header)).startsWith("HTTP/1.1 403");
        assertThat(Wire.ask(open.url(), "GET /no/such/route", header)).startsWith("HTTP/1.1 403");
        try (var socket = new Wire(open.url())) {
            assertThat(socket.upgrade("/api/live", header)).startsWith("HTTP/1.1 403");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost:9000", "[::1]:8080", "Cabinet.Example"})
    void itsOwnNamesAreServedAndMayNotBeFramed(String host) throws IOException {
        assertThat(Wire.ask(open.url(), "GET /api/status", "Host: " + host, "Origin: http://" + host))
                .startsWith("HTTP/1.1 200")
                .contains("frame-ancestors 'none'", "default-src 'self'")
                .doesNotContainIgnoringCase("access-control-allow");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            POST /api/control,  Content-Type: text/plain,                         415
            POST /api/commands, Content-Type: application/x-www-form-urlencoded,  415
            POST /api/control,  Content-Type: application/json,                   400
            POST /api/stop,     Content-Length: 1048577,                          413
            GET /api/stop,      Accept: */*,                                      405
            GET /api/live,      Accept: */*,                                      400
            GET /api/tubes/%zz, Accept: */*,                                      400
            GET /api/tubes/R99C1, Accept: */*,                                    404
            GET /api/journal?limit=0, Accept: */*,                                400
            GET /api/visits/7/frame.jpg, Accept: */*,                             404
            GET /api/job/report, Accept: */*,                                     404
            GET /console/../guidetube/records/report.css, Accept: */*,            404
            GET /console/..%2Fguidetube/records/report.css, Accept: */*,          404
            GET /webjars/%2e%2e/%2e%2e/%2e%2e/guidetube/records/report.css, Accept: */*, 404
            """)
    void aWrongRequestGetsARefusalWithItsReason(String request, String header, int status) throws IOException {
        String response = Wire.ask(open.url(), request, header);
        assertThat(response).startsWith("HTTP/1.1 " + status);
        Contract.check("Refusal", response.substring(response.indexOf("\r\n\r\n")));
    }

    @Test
    void aBodyPastTheLimitIsRefusedWithOrWithoutADeclaredLength() throws IOException {
        String tooMuch = " ".repeat(ClientLimits.JSON_BYTES + 1);
        assertThat(new Client(open.url()).send("POST", "/api/commands", tooMuch).refusal())
                .isEqualTo("413 too-large");
        try (var wire = new Wire(open.url())) {
            wire.send("POST /api/commands", "Content-Type: application/json", "Transfer-Encoding: chunked");
            wire.write(Integer.toHexString(tooMuch.length()) + "\r\n" + tooMuch + "\r\n");
            assertThat(wire.response()).startsWith("HTTP/1.1 413");
        }
    }

    @Test
    void theConsolesLibraryIsServedFromTheClassPath() {
        Client.Answer library = new Client(open.url())
                .get("/webjars/lit-html/3.3.2/lit-html.js")
                .served();
        assertThat(library.header("Content-Type")).startsWith("text/javascript");
    }

    @Test
    void anUploadPastItsLimitIsRefusedUnreadAndOneThatIsCutOffFreesItsPlace(@TempDir Path data) throws IOException {
        try (var bed = new Testbed(data).start()) {
            var operator = new Client(bed.url());
            String lease = "Guidetube-Lease: "
                    + operator.takeControl("day shift", false).at("/lease");
            String put = "PUT /api/draft/list?name=a.txt";
            String type = "Content-Type: application/octet-stream";
            assertThat(Wire.ask(bed.url(), put, lease, type, "Content-Length: " + (ClientLimits.FILE_BYTES + 1)))
                    .startsWith("HTTP/1.1 413");
            try (var first = new Wire(bed.url());
                    var second = new Wire(bed.url())) {
                for (Wire wire : List.of(first, second)) {
                    wire.send(put, lease, type, "Content-Length: 100", "Expect: 100-continue");
                    assertThat(wire.response()).startsWith("HTTP/1.1 100");
                }
                assertThat(operator.upload("PUT", "/api/draft/list?name=a.txt", "R1C9")
                                .refusal())
                        .isEqualTo("503 busy");
            }
            Client.await(
                    () -> operator.upload("PUT", "/api/draft/list?name=a.txt", "R1C9")
                            .status(),
                    status -> status == 200);
        }
    }

    @Test
    void pastTheLimitOfConnectionsOnlyAStopGetsThrough(@TempDir Path data) throws IOException {
        List<Wire> crowd = new ArrayList<>();
        try (var bed = new Testbed(data).start()) {
            for (int i = 0; i < ClientLimits.CONNECTIONS; i++) {
                crowd.add(new Wire(bed.url()));
            }
            assertThat(Wire.ask(bed.url(), "GET /api/status")).startsWith("HTTP/1.1 503");
            assertThat(Wire.ask(bed.url(), "POST /api/stop")).startsWith("HTTP/1.1 200");
            assertThat(bed.stop.ticket()).isOne();
            for (Wire wire : crowd) {
                wire.close();
            }
            Client.await(() -> new Client(bed.url()).get("/api/status").status(), status -> status == 200);
        }
    }

    @Test
    void aWebSocketThatHasClosedGivesItsPlaceBack() throws IOException {
        for (int i = 0; i < ClientLimits.CONNECTIONS + 1; i++) {
            Wire.viewer(open.url(), "/api/camera").close();
            if (i % 20 == 0) {
                new Client(open.url()).state();
            }
        }
        assertThat(Wire.ask(open.url(), "GET /api/status")).startsWith("HTTP/1.1 200");
    }

    @Test
    void withATokenEveryRequestMustCarryItAndABrowserTradesItForACookie(@TempDir Path data) throws IOException {
        try (var bed = new Testbed(data)
                .access(new Access(InetAddress.getLoopbackAddress(), 0, Set.of(), TOKEN, null))
                .start()) {
            for (String request : List.of(
                    "GET /", "GET /metrics", "POST /api/stop", "GET /?token=wrong", "GET /api/status?token=" + TOKEN)) {
                assertThat(Wire.ask(bed.url(), request, "Authorization: Bearer " + TOKEN + "x"))
                        .as(request)
                        .startsWith("HTTP/1.1 401");
            }
            assertThat(Wire.ask(bed.url(), "GET /api/status", "Authorization: Bearer " + TOKEN))
                    .startsWith("HTTP/1.1 200");
            String cookie = "guidetube-token=" + TOKEN;
            assertThat(Wire.ask(bed.url(), "GET /?token=" + TOKEN))
                    .startsWith("HTTP/1.1 303")
                    .contains(cookie, "SameSite=Strict")
                    .containsIgnoringCase("HttpOnly");
            try (var without = new Wire(bed.url());
                    var with = new Wire(bed.url())) {
                assertThat(without.upgrade("/api/camera")).startsWith("HTTP/1.1 401");
                assertThat(with.upgrade("/api/camera", "Cookie: " + cookie)).startsWith("HTTP/1.1 101");
            }
            assertThat(bed.stop.ticket()).isZero();
        }
    }

    @Test
    void withACertificateItSpeaksTls(@TempDir Path data) throws Exception {
        Path file = data.resolve("keys.p12");
        char[] password = "for-tests".toCharArray();
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-J-XX:TieredStopAtLevel=1",
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        "test",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "SAN=ip:127.0.0.1",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        new String(password))
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(file.toFile(), password);
        Certificate certificate = keys.getCertificate("test");
        var tls = new Access.Tls(
                pem("CERTIFICATE", certificate.getEncoded()),
                pem("PRIVATE KEY", keys.getKey("test", password).getEncoded()));
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);

        try (var bed = new Testbed(data)
                .access(new Access(InetAddress.getLoopbackAddress(), 0, Set.of(), TOKEN, tls))
                .start()) {
            HttpResponse<Void> response = HttpClient.newBuilder()
                    .sslContext(context)
                    .build()
                    .send(
                            HttpRequest.newBuilder(bed.url().resolve("/?token=" + TOKEN))
                                    .build(),
                            HttpResponse.BodyHandlers.discarding());

            assertThat(bed.url()).hasScheme("https");
            assertThat(response.headers().firstValue("Set-Cookie").orElseThrow())
                    .contains("Secure");
        }
        try (var bed = new Testbed(data)
                .access(new Access(
                        InetAddress.getLoopbackAddress(),
                        0,
                        Set.of(),
                        null,
                        new Access.Tls(tls.certificate(), "no key")))) {
            assertThatThrownBy(bed::start).isInstanceOf(BadInputException.class).hasMessageContaining("PEM");
        }
    }

    private static String pem(String kind, byte[] bytes) {
        return "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(bytes) + "\n-----END " + kind
                + "-----\n";
    }
}
