import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A walking manipulator's side of the handshake in docs/walker.md, with a countdown in place of a robot.
 *
 * <p>Start {@code ./guidetube serve --config examples/walker.toml --manipulator remote --pushers remote}, and run this
 * with {@code java examples/Walker.java http://127.0.0.1:8080/ R8C58 60}: the address, and the pivot and the facing that
 * it is mounted with. Any further arguments are tubes that its feet cannot grip. It takes a token or an account from the
 * environment, as Manipulator.java does.
 */
public class Walker {
    static final int TICKS_PER_PERMIT = 3;
    /** False in a real machine. This one only pretends, so it must never answer for a real tool. */
    static final boolean SIMULATED = true;

    static final String NAME = "example walker " + ProcessHandle.current().pid();

    static String session = "";
    static List<String> poorHolds;

    static long serial;
    static long permitEnds = System.nanoTime();
    /** The order whose move or step is still to be made. */
    static String pending;

    static int ticksLeft;
    static boolean moving;

    /** The old holds carry the body until a step is over, so a step that is cut short leaves the stance as it was. */
    static String pivot;

    static String facing;
    /** These two are null until the arm has been sent to a tube, and again after each step. */
    static String at;

    static String heading;
    static String failedGrip;

    public static void main(String[] arguments) throws InterruptedException {
        URI address = URI.create(arguments[0]).resolve("/api/peers/manipulator");
        pivot = arguments[1];
        facing = arguments[2];
        poorHolds = List.of(arguments).subList(3, arguments.length);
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
        String stance = moving && isStep() ? null : "{\"pivot\":" + text(pivot) + ",\"facing_deg\":" + facing + "}";
        return "{\"name\":" + text(NAME) + ",\"serial\":" + serial + ",\"moving\":" + moving + ",\"at\":" + text(at)
                + ",\"heading_deg\":" + heading + ",\"stance\":" + stance + ",\"failed_grip\":" + text(failedGrip) + "}";
    }

    static void take(String order, long sent) {
        if (Boolean.parseBoolean(field(order, "simulated")) != SIMULATED) {
            throw new IllegalStateException(SIMULATED ? "the tool is real, and this is an example" : "the tool is simulated");
        }
        long ordered = Long.parseLong(field(order, "serial"));
        long validMs = Long.parseLong(field(order, "valid_ms"));
        if (ordered != serial) {
            serial = ordered;
            pending = validMs > 0 ? order : null;
            ticksLeft = TICKS_PER_PERMIT;
            failedGrip = null;
        }
        permitEnds = sent + validMs * 1_000_000;
    }

    /** A real walker checks the permit in its own servo loop, where no network call can hold the check up. */
    static void drive() {
        moving = pending != null && System.nanoTime() - permitEnds < 0;
        if (!moving) {
            return;
        }
        at = null;
        heading = null;
        if (--ticksLeft > 0) {
            return;
        }
        if (isStep()) {
            endStep();
        } else {
            at = field(pending, "tube");
            // A real walker reports what its joints measure.
            heading = field(pending, "heading_deg");
            System.out.println("at " + at);
        }
        pending = null;
        moving = false;
    }

    static boolean isStep() {
        return field(pending, "pivot") != null;
    }

    static void endStep() {
        failedGrip = poorHolds.stream()
                .filter(hold -> pending.contains("\"tube\":" + text(hold)))
                .findFirst()
                .orElse(null);
        if (failedGrip == null) {
            pivot = field(pending, "pivot");
            facing = field(pending, "facing_deg");
        }
        System.out.println(failedGrip == null ? "stands at " + pivot + " facing " + facing : "cannot grip " + failedGrip);
    }

    static String text(String value) {
        return value == null ? null : '"' + value + '"';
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
        Matcher value = Pattern.compile("\"" + key + "\":\"?([\\w.-]+)").matcher(json);
        return value.find() ? value.group(1) : null;
    }
}
