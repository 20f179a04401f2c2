package guidetube.log;

import guidetube.Internal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes tokens and passwords out of text: those that it was told of, and whatever is written like one. */
@Internal
public final class Secrets {
    private static final String HIDDEN = "***";
    /** Hiding a shorter one wherever it occurs would garble the text, and the gaps would give it away. */
    private static final int SHORTEST = 4;

    private static final Pattern URL_LOGIN = Pattern.compile("(?<=://)[^\\n/]+(?=@)");
    private static final Pattern QUOTED_ADDRESS = Pattern.compile("(?<=\")\\w+://.*(?=\")");
    private static final Pattern NAMED_VALUE = Pattern.compile(
            "(?i)(token=|password=|passwd=|pwd=|lease=|session(?:-[0-9]+)?=|guidetube-session: |bearer |authorization: basic )[^\\s&;,\"]+");

    private final List<String> known;

    public Secrets(Collection<String> known) {
        // Longest first, as one may contain another.
        this.known = known.stream()
                .filter(secret -> secret.length() >= SHORTEST)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** An address without its login and its query. It need not be well formed: a password may hold any character. */
    public static String hideInAddress(String address) {
        String rest = address.replaceFirst("(?s)^(\\s*\\w+://)?.*@", "$1" + HIDDEN + "@");
        // If a '?' or '=' comes before the '@', either may be part of a password.
        return address.matches("(?s).*[?=].*@.*")
                ? HIDDEN
                : hideNamedValues(rest.replaceFirst("(?s)\\?.*", "?" + HIDDEN));
    }

    /** A message that may quote the command line or a settings file, where a camera's address can be misplaced. */
    public static String hideInMessage(String message, List<String> arguments) {
        String rest = message;
        for (String argument : arguments) {
            String value = argument.replaceFirst("^--[\\w-]+=", "");
            if (value.contains("://")) {
                rest = rest.replace(value, hideInAddress(value));
            }
        }
        return QUOTED_ADDRESS.matcher(rest).replaceAll(found -> Matcher.quoteReplacement(hideInAddress(found.group())));
    }

    public String hideIn(String text) {
        String rest = text;
        for (String secret : known) {
            rest = rest.replace(secret, HIDDEN);
        }
        return hideNamedValues(URL_LOGIN.matcher(rest).replaceAll(HIDDEN));
    }

    private static String hideNamedValues(String text) {
        return NAMED_VALUE.matcher(text).replaceAll("$1" + HIDDEN);
    }
}
