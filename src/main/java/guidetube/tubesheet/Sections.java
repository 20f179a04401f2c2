package guidetube.tubesheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows the titles of a file, to tell which table each tube belongs to. It needs to understand no title: one that
 * differs from the last by more than a page number or a date begins another table.
 */
final class Sections {
    private static final Pattern PAGE_MARK = Pattern.compile(
            "(?i)\\b(?:page|pg)\\.? ?\\d+(?: ?(?:of|/) ?\\d+)?|\\bcont(?:inued|'?d)?\\b" + "|\\d{1,4}[-./](?:\\d\\d?|"
                    + TubeNames.MONTH + ")[-./]\\d{2,4}|\\d\\d?:\\d\\d(?::\\d\\d)?|^\\W*\\d+\\W*$");

    /** One titled table. Its number counts from 1. */
    record Section(int number, String title) {}

    private final List<Section> sections = new ArrayList<>();
    private final List<List<String>> titleKeys = new ArrayList<>();
    private final List<String> sinceLastTube = new ArrayList<>();
    private boolean headerSinceLastTube;
    private @Nullable Section current;
    private SheetIdentity scope;

    Sections(CellTable table) {
        scope = TitleIdentity.in(table.name());
    }

    /** What the titles so far name. */
    SheetIdentity scope() {
        return scope;
    }

    /** Takes any line of words that gives no tube. */
    void prose(CellTable.Line line) {
        scope = TitleIdentity.in(line).or(scope);
        String text = line.text();
        if (!TitleFilter.isFooter(text)
                && !key(text).isEmpty()
                && sinceLastTube.size() < InputLimits.LINES_BEFORE_HEADER) {
            sinceLastTube.add(text);
        }
    }

    void header() {
        headerSinceLastTube = true;
    }

    /** The table of a tube that comes now. */
    Section ofNextTube() {
        if (current == null || (!sinceLastTube.isEmpty() && beginsAnother(titleKeys.get(current.number() - 1)))) {
            current = titled(sinceLastTube);
        }
        sinceLastTube.clear();
        headerSinceLastTube = false;
        return current;
    }

    /** The table with these title lines, which is an earlier one if that had them all. */
    Section titled(List<String> lines) {
        List<String> keys = lines.stream().map(Sections::key).toList();
        for (Section earlier : sections.subList(0, Math.min(sections.size(), InputLimits.LINES_BEFORE_HEADER))) {
            if (titleKeys.get(earlier.number() - 1).containsAll(keys)) {
                return earlier;
            }
        }
        titleKeys.add(keys);
        sections.add(new Section(sections.size() + 1, lines.stream().collect(Collectors.joining(" / "))));
        return sections.get(sections.size() - 1);
    }

    private boolean beginsAnother(List<String> title) {
        List<String> keys = sinceLastTube.stream().map(Sections::key).toList();
        // What stands before a repeat of the whole title is the foot of the page before.
        boolean nextPage = !title.isEmpty()
                && Collections.lastIndexOfSubList(keys, title) == keys.size() - title.size()
                && keys.size() >= title.size();
        if (nextPage || title.containsAll(keys)) {
            return false;
        }
        boolean namesOne = sinceLastTube.stream()
                .anyMatch(text ->
                        !TitleFilter.isComment(text) && !GeneratorLeg.in(text).equals(GeneratorLeg.NONE));
        return headerSinceLastTube
                || namesOne
                || (!title.isEmpty() && sinceLastTube.stream().anyMatch(this::mayBeTitle));
    }

    /** A comment among the tubes is a remark, unless it is worded like a title above it. */
    private boolean mayBeTitle(String text) {
        return !TitleFilter.isComment(text)
                || (current != null && TitleFilter.wording(current.title()).contains(TitleFilter.wording(text)));
    }

    private static String key(String text) {
        return ColumnKind.lettersAndDigits(PAGE_MARK.matcher(text).replaceAll(""));
    }
}
