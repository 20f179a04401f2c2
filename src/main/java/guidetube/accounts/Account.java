package guidetube.accounts;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import guidetube.journal.Signature;
import java.text.Normalizer;
import java.util.Locale;

/**
 * A person, or a peer's program.
 *
 * @param name as the journal spells it
 * @param passwordHash from {@link Passwords#hash}
 */
@Internal
public record Account(String name, Role role, String passwordHash) {
    private static final int LONGEST_NAME = 60;

    public Account {
        name = Signature.typed(Text.oneLine(name));
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new BadInputException("an account's name must have 1 to " + LONGEST_NAME + " characters");
        }
        if (!Passwords.isHash(passwordHash)) {
            throw new BadInputException("the password hash of " + name + " is damaged");
        }
    }

    /** The same for every way of typing one name: capitals, runs of spaces and the composition of accents do not count. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    public boolean isNamed(String typed) {
        return key(name).equals(key(typed));
    }

    public String signature() {
        return Signature.verified(name);
    }

    public String whyNot(Role needed) {
        return "this needs " + needed.withArticle() + ", and " + name + " is " + role.withArticle();
    }

    @Override
    public String toString() {
        return name + ", " + role.withArticle();
    }
}
