package guidetube.tubesheet;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the plant, unit, generator, leg and revision that a title line names. */
final class TitleIdentity {
    private static final Pattern LABELLED =
            Pattern.compile("(?i)[#/\\s\"]*+(plant|unit|generator|leg|revision)\\s*+[:=]\\s*+([^\"]++)\"?");
    private static final Pattern NEXT_LABEL = Pattern.compile(
            "(?i)[,;|(]|\\s{2}|\\s(?:unit|sg|s/g|steam generator|generator|hot leg|cold leg)\\b|\\S+[:=]");
    private static final Pattern SECOND_LABEL = Pattern.compile("(?i),|\\p{L}[:=]|\\s(?:unit|sg|s/g|generator|leg)\\b");
    private static final Pattern PLANT = Pattern.compile("(?i)\\bplant\\s*+[:=]\\s*+(.+)");
    private static final Pattern UNIT = Pattern.compile("(?i)\\bunit[ :=#-]{0,3}(?:no\\.? ?)?(\\d{1,2})\\b");

    private TitleIdentity() {}

    static SheetIdentity in(String typed) {
        String title = TubeNames.plain(typed);
        GeneratorLeg named = GeneratorLeg.in(title);
        Matcher plant = PLANT.matcher(title);
        var units = UNIT.matcher(title)
                .results()
                .map(unit -> unit.group(1))
                .distinct()
                .toList();
        return new SheetIdentity(
                plant.find() ? NEXT_LABEL.split(plant.group(1), 2)[0] : "",
                units.size() == 1 ? units.get(0) : "",
                named.generator(),
                named.leg(),
                "");
    }

    /** A line of one label and its value, such as {@code # generator: North}, may give a name of any form. */
    static SheetIdentity in(CellTable.Line line) {
        boolean pair = line.filled() == 2
                && line.cell(0).matches("\\p{L}+")
                && !line.cell(1).isEmpty();
        String text = pair ? line.cell(0) + ": " + line.cell(1) : line.text();
        Matcher label = LABELLED.matcher(TubeNames.plain(text));
        SheetIdentity inWords = in(text);
        return label.matches() && !SECOND_LABEL.matcher(label.group(2)).find()
                ? labelled(label, text.startsWith("#")).or(inWords)
                : inWords;
    }

    /** Outside a comment, a label may be followed by prose: "Unit: mm", "Leg: both". */
    private static SheetIdentity labelled(MatchResult label, boolean comment) {
        String value = label.group(2);
        return switch (ColumnKind.lettersAndDigits(label.group(1))) {
            case "plant" -> new SheetIdentity(value, "", "", "", "");
            case "revision" -> SheetIdentity.NONE.withRevision(value);
            case "unit" -> new SheetIdentity("", comment && !value.matches("mm|millimet.*") ? value : "", "", "", "");
            case "generator" -> new SheetIdentity("", "", comment ? value : "", "", "");
            default -> new SheetIdentity("", "", "", comment ? value : "", "");
        };
    }
}
