import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The manipulator's side of the handshake in docs/api.md, with a countdown in place of a robot.
 *
 * <p>Run it with {@code java examples/Manipulator.java http://127.0.0.1:8080/}. If the service has a token, put it in
 * GUIDETUBE_TOKEN. If it has accounts, put a peer's in GUIDETUBE_ACCOUNT and GUIDETUBE_PASSWORD.
 */
public class Manipulator {
    static final int STEPS_PER_MOVE = 3;
    /** False in a real machine. This one only pretends, so it must never answer for a real tool. */
    static final boolean SIMULATED = true;

    static final String NAME = "example manipulator " + ProcessHandle.current().pid();

    static String session = "";
    static long serial;
    static long permitEnds = System.nanoTime();
    static String destination;
    /** Null between tubes, and until the first move has told it where it is. */
    static String at;

    static boolean moving;
    static int stepsLeft;

    public static void main(String[] arguments) throws InterruptedException {
        URI address = URI.create(arguments[0]).resolve("/api/peers/manipulator");
        while (true) {
            try {
                // The permit's life counts from before the request, so a slow answer shortens it.
                long sent = System.nanoTime();
                take(post(address, report()), sent);
            } catch (IOException e) {
                System.err.println("no order: " + e.getMessage());
            }
            drive();
            Thread.sleep(100);
        }
    }

    static String report() {
        String place = at == null ? "null" : "\"" + at + "\"";
        return "{\"name\":\"" + NAME + "\",\"serial\":" + serial + ",\"moving\":" + moving + ",\"at\":" + place + "}";
    }

    static void take(String order, long sent) {
        if (Boolean.parseBoolean(field(order, "simulated")) != SIMULATED) {
            throw new IllegalStateException(SIMULATED ? "the tool is real, and this is an example" : "the tool is simulated");
        }
        long ordered = Long.parseLong(field(order, "serial"));
        if (ordered != serial) {
            serial = ordered;
            stepsLeft = STEPS_PER_MOVE;
        }
        destination = field(order, "tube");
        permitEnds = sent + Long.parseLong(field(order, "valid_ms")) * 1_000_000;
    }

    /** A real manipulator checks the permit in its own servo loop, where no network call can hold the check up. */
    static void drive() {
        boolean permitted = destination != null && System.nanoTime() - permitEnds < 0;
        moving = permitted && !destination.equals(at);
        if (moving && --stepsLeft > 0) {
            at = null;
        } else if (moving) {
            moving = false;
            at = destination;
            System.out.println("at " + at);
        }
    }

    static String post(URI address, String json) throws IOException {
        var request = (HttpURLConnection) address.toURL().openConnection();
        request.setConnectTimeout(500);
        // Checking a password takes far longer than answering a report.
        boolean signingIn = address.getPath().equals("/api/session");
        request.setReadTimeout(signingIn ? 10_000 : 500);
        request.setRequestProperty("Guidetube-Session", session);
        request.setRequestProperty("Content-Type", "application/json");
        request.setRequestProperty("Authorization", "Bearer " + System.getenv().getOrDefault("GUIDETUBE_TOKEN", ""));
        request.setDoOutput(true);
        request.getOutputStream().write(json.getBytes(StandardCharsets.UTF_8));
        boolean served = request.getResponseCode() == 200;
        try (var answer = served ? request.getInputStream() : request.getErrorStream()) {
            String text = answer == null ? request.getResponseMessage() : new String(answer.readAllBytes(), StandardCharsets.UTF_8);
            if (request.getResponseCode() == 401 && !signingIn) {
                signIn(address.resolve("/api/session"));
                throw new IOException("signed in; the next report will be heard");
            }
            if (!served) {
                throw new IOException(text);
            }
            return text;
        }
    }

    /** Needed at the start, and again after the service has restarted. */
    static void signIn(URI address) throws IOException {
        String login = "{\"name\":" + quoted("GUIDETUBE_ACCOUNT") + ",\"password\":" + quoted("GUIDETUBE_PASSWORD") + "}";
        session = field(post(address, login), "session");
    }

    static String quoted(String variable) {
        return '"' + System.getenv().getOrDefault(variable, "").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Enough JSON for an order. Use a library in a real client. */
    static String field(String json, String key) {
        Matcher value = Pattern.compile("\"" + key + "\":\"?([\\w-]+)").matcher(json);
        return value.find() ? value.group(1) : null;
    }
}
