package guidetube.tubesheet;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The generator and leg that some tubes belong to, in a standard spelling. Each is empty where the list does not say.
 */
record GeneratorLeg(String generator, String leg) {
    static final GeneratorLeg NONE = new GeneratorLeg("", "");

    private static final String GENERATOR_WORD = "(?i:steam[ _-]?gen(?:erator)?|generator|s[/.]?g)";
    private static final String BETWEEN = "[ #:=._\"'-]{0,3}(?i:(?:no|nr|number|id)\\b[ #:=.]{0,3})?";
    private static final Pattern GENERATOR_PREFIX = Pattern.compile("^" + GENERATOR_WORD + BETWEEN);

    /** A number before the word counts only at the start of a phrase: "Riverside 2 steam generator" names a unit. */
    private static final Pattern GENERATOR = Pattern.compile("\\b" + GENERATOR_WORD + BETWEEN
            + "(\\d{1,2}[A-Z]?|[A-Z]\\d?)\\b|(?:^|(?<=[^t][:,-] |[(#]|No\\. ))(?<!(?i:unit) (?:#|No\\. ))(\\d{1,2}[A-Z]?) "
            + GENERATOR_WORD
            + "\\b(?!" + BETWEEN + "(?:\\d{1,2}[A-Z]?|[A-Z]\\d?)\\b)");

    private static final Pattern LEG = Pattern.compile("(?i)\\b(hot|cold)[ _-]?leg\\b|\\bleg[ :=]{1,3}(hot|cold)\\b");

    /** From two cells or options. {@code SG-A} is generator A, and {@code HL} the hot leg. */
    static GeneratorLeg of(String generator, String leg) {
        return new GeneratorLeg(generator(generator), leg(leg));
    }

    /**
     * The generator and leg that a title names. A title that names both legs, or two generators, counts as naming none.
     */
    static GeneratorLeg in(String title) {
        return new GeneratorLeg(only(GENERATOR, title, GeneratorLeg::generator), only(LEG, title, GeneratorLeg::leg));
    }

    static boolean namesSeveralGenerators(String title) {
        return GENERATOR.matcher(title).find() && in(title).generator().isEmpty();
    }

    static String removedFrom(String text) {
        return LEG.matcher(GENERATOR.matcher(text).replaceAll(" ")).replaceAll(" ");
    }

    private static String generator(String text) {
        String name = GENERATOR_PREFIX.matcher(text.strip()).replaceFirst("").toUpperCase(Locale.ROOT);
        return Numbers.whole(name).stream()
                .mapToObj(Integer::toString)
                .findFirst()
                .orElse(name);
    }

    private static String leg(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        return switch (name.replace("leg", "").replaceAll("[ /_:=-]", "")) {
            case "hot", "h", "hl", "inlet" -> "hot";
            case "cold", "c", "cl", "outlet" -> "cold";
            default -> name;
        };
    }

    private static String only(Pattern pattern, String title, UnaryOperator<String> spelling) {
        List<String> found = pattern.matcher(title)
                .results()
                .map(match -> spelling.apply(match.group(match.group(1) == null ? 2 : 1)))
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : "";
    }
}
