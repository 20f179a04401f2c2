package guidetube.tubesheet;

import guidetube.BadInputException;
import guidetube.Remedy;
import guidetube.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Collects what is wrong with one file, so that its user can correct all of it at once. */
final class Problems {
    private static final int SHOWN = 20;
    private static final int KEPT = 200;
    private static final int QUOTED_CHARS = 40;
    private static final String NOT_UTF_8 =
            "; some characters cannot be read: save the file as UTF-8, or name its encoding (such as windows-1252)";
    private static final String NO_VALUE =
            " (a formula has no stored value: open the workbook in a spreadsheet, and save it again)";

    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean warnedOfEncoding;

    /** Carries the problems, as the cause of a refusal. */
    static final class Found extends Exception {
        final transient List<Problem> problems;

        private Found(List<Problem> problems) {
            super(problems.size() + " problems", null, false, false);
            this.problems = problems;
        }
    }

    Problems(String file) {
        this.file = file;
    }

    /** A user's text for a message: short, and with nothing that a terminal would act on. */
    static String quote(String text) {
        String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + '"';
    }

    void add(int line, String cause) {
        problems.add(new Problem(
                line, explained(cause), cause.contains(TextFile.UNREADABLE) ? Remedy.NAME_ENCODING : null, List.of()));
        if (problems.size() == KEPT) {
            throw refusal();
        }
    }

    void warn(int line, String warning) {
        warnings.add(where(line) + explained(warning));
    }

    /** Warns, once, if text that goes into the report has lost characters to a legacy code page. */
    void warnIfUnreadable(int line, String text) {
        if (!warnedOfEncoding && text.contains(TextFile.UNREADABLE)) {
            warnedOfEncoding = true;
            warn(line, quote(text));
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Adds a problem that makes further reading impossible, and returns the exception to throw. */
    BadInputException fatal(int line, String cause) {
        problems.add(new Problem(line, cause));
        return refusal();
    }

    /** The same, for one that the user can mend without editing the file. The cause ends with the remedy. */
    BadInputException fatal(int line, String cause, Remedy remedy, Collection<String> choices) {
        problems.add(
                new Problem(line, cause, remedy, choices.stream().limit(KEPT).toList()));
        return refusal();
    }

    void refuseIfAny() {
        if (!problems.isEmpty()) {
            throw refusal();
        }
    }

    private static String explained(String text) {
        return text
                + (text.contains(CellTable.UNCALCULATED) ? NO_VALUE : "")
                + (text.contains(TextFile.UNREADABLE) ? NOT_UTF_8 : "");
    }

    private BadInputException refusal() {
        problems.sort(Comparator.comparingInt(Problem::line));
        String message = problems.stream()
                .limit(SHOWN)
                .map(problem -> where(problem.line()) + problem.cause())
                .collect(Collectors.joining("\n"));
        if (problems.size() > SHOWN) {
            message += "\nand " + (problems.size() >= KEPT ? "at least " : "") + (problems.size() - SHOWN) + " more";
        }
        return new BadInputException(message, new Found(List.copyOf(problems)));
    }

    private String where(int line) {
        return file + (line > 0 ? " line " + line : "") + ": ";
    }
}
