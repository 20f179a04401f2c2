package guidetube.application;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.RefusalCode;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Ties a command to the state that its sender acted on. A command can sit in a browser or a network for any time, so
 * its arrival says nothing of whether it was sent before a stop. Its stamp does.
 */
@Internal
public final class StateStamps {
    public static final long COMMAND_LIFE_MS = 5000;
    public static final long JOG_LIFE_MS = 500;

    private static final Pattern STAMP = Pattern.compile("([0-9a-f]{8})-([0-9]{1,18})-([0-9]{1,18})");

    /** Tells this run of the service from an earlier one. */
    private final String run = Text.format("%08x", ThreadLocalRandom.current().nextInt());

    private final ServiceLink service;

    private final long origin;

    StateStamps(ServiceLink service) {
        this.service = service;
        origin = service.nanoTime();
    }

    /** The stamp for a status that arrived at this {@link ServiceLink#nanoTime}. */
    public String issue(long nanos) {
        return run + "-" + service.stop().ticket() + "-" + Math.max(0, millis(nanos));
    }

    /** Refuses a stamp that is too old or from before a stop. Returns the stop flag's ticket for the command. */
    long redeem(String stamp, long lifeMs) {
        Matcher parts = STAMP.matcher(stamp);
        if (!parts.matches()) {
            throw RefusalCode.INVALID.because("stamp must be the stamp of a recent state");
        }
        if (!parts.group(1).equals(run)) {
            throw RefusalCode.SERVICE_RESTARTED.because("the service has restarted since this was sent");
        }
        long ticket = Long.parseLong(parts.group(2));
        if (ticket != service.stop().ticket()) {
            throw RefusalCode.STOPPED_SINCE_SENT.because("the tool was stopped after this was sent");
        }
        long ageMs = millis(service.nanoTime()) - Long.parseLong(parts.group(3));
        if (ageMs < 0 || ageMs > lifeMs) {
            throw RefusalCode.STATE_TOO_OLD.because(
                    "this was sent on a state that is " + ageMs + " ms old, and " + lifeMs + " ms is the most",
                    Map.of("age_ms", ageMs, "limit_ms", lifeMs));
        }
        return ticket;
    }

    private long millis(long nanos) {
        return (nanos - origin) / 1_000_000;
    }
}
