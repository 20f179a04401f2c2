package guidetube.service.http.transport;

import guidetube.accounts.Account;
import guidetube.service.http.transport.ApiError.Code;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Slows the guessing of a password. Tries count by name and address together, so one client locks no other out. */
final class SignInTries {
    private static final int FREE_TRIES = 5;
    private static final Duration PAUSE = Duration.ofSeconds(30);
    private static final Duration MEMORY = Duration.ofMinutes(15);

    private record Source(String name, String address) {}

    private record Failures(int count, long latestNanos) {}

    /** Each entry has cost a hash, which bounds how many can gather before they are forgotten. */
    private final Map<Source, Failures> failures = new HashMap<>();

    void requireAllowed(String name, String address, long nanos) {
        failures.values().removeIf(old -> nanos - old.latestNanos > MEMORY.toNanos());
        Failures past = failures.get(source(name, address));
        if (past != null && past.count >= FREE_TRIES && nanos - past.latestNanos < PAUSE.toNanos()) {
            long waitS = PAUSE.toSeconds()
                    - Duration.ofNanos(nanos - past.latestNanos).toSeconds();
            throw Code.TOO_MANY_TRIES.because("too many wrong passwords; try again in " + waitS + " s");
        }
    }

    void failed(String name, String address, long nanos) {
        failures.merge(
                source(name, address), new Failures(1, nanos), (past, one) -> new Failures(past.count + 1, nanos));
    }

    void succeeded(String name, String address) {
        failures.remove(source(name, address));
    }

    private static Source source(String name, String address) {
        return new Source(Account.key(name), address);
    }
}
