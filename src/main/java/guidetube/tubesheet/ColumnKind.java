package guidetube.tubesheet;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of column that are read, each with the headings that people give it. */
enum ColumnKind {
    ROW("(tube)?(r|rows?)"),
    COL("(tube)?(c|l|cols?|columns?|lines?|lin)"),
    TUBE("tubes?|tubename|rowcol(umn)?|rowline|rc"),
    PROBE("probes?|probe(type|name)"),
    EXTENT("(test|exam|inspection|required)?extents?|ext"),
    BEGIN("begt|beg(in)?(test|extent)|(test|extent)(begin|start|from)"),
    END("endt|end(test|extent)|(test|extent)(end|to)"),
    /** A running number, which says nothing about the tube. It often has no heading. */
    SEQUENCE("seq(uence)?|item|index|entry|"),
    PLANT("plant"),
    UNIT("unit"),
    NOTE("notes?|comments?|remarks?|reasons?"),
    GENERATOR("(r|ot)?sg|(steam)?gen(erator)?|comp(onent)?|boiler"),
    LEG("legs?|side"),
    X("x(pos|position|coord|coordinate)?(mm)?"),
    Y("y(pos|position|coord|coordinate)?(mm)?"),
    STATUS("(tube)?(status|state)");

    private static final int LONGEST_NAME = 40;
    private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Pattern names;

    ColumnKind(String names) {
        this.names = Pattern.compile("(" + names + ")(no|nr|num|number|id)?");
    }

    /** Case, spaces and punctuation do not matter. */
    static Optional<ColumnKind> of(String cell) {
        if (cell.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String name = lettersAndDigits(cell);
        return Arrays.stream(values())
                .filter(heading -> heading.names.matcher(name).matches())
                .findFirst();
    }

    static String lettersAndDigits(String cell) {
        return NOT_LETTER_OR_DIGIT
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}
