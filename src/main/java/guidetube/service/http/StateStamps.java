package guidetube.service.http;

import guidetube.Text;
import guidetube.control.StopFlag;
import guidetube.service.http.Refusal.Code;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Ties a command to the state that its sender acted on. A command can sit in a browser or a network for any time, so
 * its arrival says nothing of whether it was sent before a stop. Its stamp does.
 */
final class StateStamps {
    static final long COMMAND_LIFE_MS = 5000;
    static final long JOG_LIFE_MS = 500;

    private static final Pattern STAMP = Pattern.compile("([0-9a-f]{8})-([0-9]{1,18})-([0-9]{1,18})");

    /** Tells this run of the service from an earlier one. */
    private final String run = Text.format("%08x", ThreadLocalRandom.current().nextInt());

    private final long origin = System.nanoTime();
    private final StopFlag stop;

    StateStamps(StopFlag stop) {
        this.stop = stop;
    }

    /** For a state that the control loop gave at this time. */
    String issue(long nanos) {
        return run + "-" + stop.ticket() + "-" + Math.max(0, millis(nanos));
    }

    /** Returns the ticket that the sender would have taken from the stop flag. */
    long redeem(String stamp, long lifeMs) {
        Matcher parts = STAMP.matcher(stamp);
        if (!parts.matches()) {
            throw Code.MALFORMED.because("stamp must be the stamp of a recent state, from /api/status or /api/live");
        }
        if (!parts.group(1).equals(run)) {
            throw Code.STALE.because("the service has restarted since this was sent");
        }
        long ticket = Long.parseLong(parts.group(2));
        if (ticket != stop.ticket()) {
            throw Code.STALE.because("the tool was stopped after this was sent");
        }
        long ageMs = millis(System.nanoTime()) - Long.parseLong(parts.group(3));
        if (ageMs < 0 || ageMs > lifeMs) {
            throw Code.STALE.because(
                    "this was sent on a state that is " + ageMs + " ms old, and " + lifeMs + " ms is the most");
        }
        return ticket;
    }

    private long millis(long nanos) {
        return (nanos - origin) / 1_000_000;
    }
}
