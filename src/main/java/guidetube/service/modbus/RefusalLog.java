package guidetube.service.modbus;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says in the log why a client was refused, which Modbus cannot tell it. A PLC repeats its mistake at every poll. */
final class RefusalLog {
    private static final Logger LOG = LoggerFactory.getLogger(RefusalLog.class);
    private static final long PERIOD_NANOS = Duration.ofMinutes(1).toNanos();
    private static final int MOST_IN_A_PERIOD = 20;

    private final Set<String> logged = new HashSet<>();
    private long periodStart = System.nanoTime();

    void add(String client, String reason) {
        if (System.nanoTime() - periodStart > PERIOD_NANOS) {
            periodStart = System.nanoTime();
            logged.clear();
        }
        if (logged.size() < MOST_IN_A_PERIOD && logged.add(client + " " + reason)) {
            LOG.warn("Refused Modbus from {}: {}", client, reason);
        }
    }
}
