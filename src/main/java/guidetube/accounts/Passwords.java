package guidetube.accounts;

import guidetube.BadInputException;
import guidetube.Internal;
import io.vertx.ext.auth.hashing.HashingStrategy;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Salted PBKDF2 with HMAC-SHA512. It is slow on purpose, so never call it on an event loop. */
@Internal
public final class Passwords {
    public static final int LONGEST = 200;

    private static final int SHORTEST = 8;
    /** Each hash states its own count, so raising this leaves the stored ones good. */
    private static final int ITERATIONS = 210_000;

    private static final int SALT_BYTES = 16;
    private static final HashingStrategy HASHING = HashingStrategy.load();

    private Passwords() {}

    public static String hash(String password) {
        return hash(password, ITERATIONS);
    }

    static String hash(String password, int iterations) {
        String plain = normalized(password);
        if (plain.length() < SHORTEST || password.length() > LONGEST || plain.matches("(?s).*[\\p{Cc}\uFFFD].*")) {
            throw new BadInputException(
                    "a password must be one line of " + SHORTEST + " to " + LONGEST + " characters, in Unicode");
        }
        byte[] salt = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(salt);
        return HASHING.hash(
                "pbkdf2",
                Map.of("it", String.valueOf(iterations)),
                Base64.getEncoder().withoutPadding().encodeToString(salt),
                plain);
    }

    /** The account that has this name and this password. An unknown name takes as long as a wrong password. */
    public static Optional<Account> verify(List<Account> accounts, String name, String password) {
        Optional<Account> named =
                accounts.stream().filter(account -> account.isNamed(name)).findFirst();
        return named.or(() -> accounts.stream().findFirst())
                .filter(account -> HASHING.verify(account.passwordHash(), normalized(password)))
                .flatMap(matched -> named);
    }

    static boolean isHash(String text) {
        return text.matches("\\$pbkdf2\\$it=[1-9][0-9]{0,6}\\$[A-Za-z0-9+/]{22}\\$[A-Za-z0-9+/]{86}");
    }

    /** A terminal, a file and a browser must agree on one password, however each composes its accents. */
    private static String normalized(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC).strip();
    }
}
