import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The pusher's side of the handshake in docs/api.md, with a counter in place of a probe.
 *
 * <p>Run one for each guide: {@code java examples/Pusher.java http://127.0.0.1:8080/ primary}. If the service has a
 * token, put it in GUIDETUBE_TOKEN. If it has accounts, put a peer's in GUIDETUBE_ACCOUNT and GUIDETUBE_PASSWORD.
 */
public class Pusher {
    static final int TUBE_LENGTH = 3;
    /** False in a real machine. This one only pretends, so it must never answer for a real tool. */
    static final boolean SIMULATED = true;

    static final String NAME = "example pusher " + ProcessHandle.current().pid();

    static String session = "";
    static long serial;
    static long permitEnds = System.nanoTime();
    /** The tube that this serial permits, and how its one run ended. */
    static String tube;

    static String outcome;
    static int depth;
    /** A real pusher sets this when it has given up pulling, and resets it when the probe moves again. */
    static boolean stuck;

    static String probe = "bobbin";
    /** The latest calibration group. */
    static String group = "";

    static String groupState = "none";

    public static void main(String[] arguments) throws InterruptedException {
        URI address = URI.create(arguments[0]).resolve("/api/peers/pushers/" + arguments[1]);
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
        String result = outcome == null || depth > 0 || tube == null
                ? "null"
                : "{\"tube\":\"" + tube + "\",\"outcome\":\"" + outcome + "\",\"group\":\"" + group + "\"}";
        return "{\"name\":\"" + NAME + "\",\"serial\":" + serial + ",\"clear\":" + (depth == 0) + ",\"stuck\":" + stuck
                + ",\"probe\":{\"type\":\"" + probe + "\",\"serial\":\"example\"}"
                + ",\"group\":{\"label\":\"" + group + "\",\"state\":\"" + groupState + "\"}"
                + ",\"result\":" + result + "}";
    }

    static void take(String order, long sent) {
        if (Boolean.parseBoolean(field(order, "simulated")) != SIMULATED) {
            throw new IllegalStateException(SIMULATED ? "the tool is real, and this is an example" : "the tool is simulated");
        }
        long ordered = Long.parseLong(field(order, "serial"));
        if (ordered != serial) {
            serial = ordered;
            tube = null;
            // A probe that is still out belongs to an earlier order, and must come home before it runs again.
            outcome = depth > 0 ? "aborted" : null;
            serve(String.valueOf(field(order, "task")), field(order, "probe"));
        }
        if (tube == null) {
            tube = field(order, "tube");
        }
        permitEnds = sent + Long.parseLong(field(order, "valid_ms")) * 1_000_000;
    }

    /** A real pusher takes its time over these, and reports "standard": true while it runs the reference standard. */
    static void serve(String task, String wantedProbe) {
        switch (task) {
            case "fit-probe" -> probe = wantedProbe;
            case "open-group" -> {
                group = "example " + System.currentTimeMillis();
                groupState = "open";
            }
            case "close-group" -> groupState = "closed";
            default -> {}
        }
    }

    /** A real pusher checks the permit in its own servo loop, where no network call can hold the check up. */
    static void drive() {
        boolean permitted = tube != null && System.nanoTime() - permitEnds < 0;
        if (outcome == null && permitted) {
            outcome = ++depth == TUBE_LENGTH ? "complete" : null;
        } else if (depth > 0) {
            outcome = outcome == null ? "aborted" : outcome;
            if (--depth == 0) {
                System.out.println(tube == null ? "withdrawn" : tube + " " + outcome);
            }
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
        Matcher value = Pattern.compile("\"" + key + "\":\"?([^\",}]+)").matcher(json);
        return value.find() && !value.group(1).equals("null") ? value.group(1) : null;
    }
}
