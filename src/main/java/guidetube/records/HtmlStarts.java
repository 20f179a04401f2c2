package guidetube.records;

import static guidetube.records.HtmlCells.time;

import guidetube.journal.Entry;
import java.util.List;

/** The part of a page that shows what governed the work: each start, and each setting that changed. */
final class HtmlStarts {
    static final String TITLE = "Versions and settings";

    private HtmlStarts() {}

    /** For the head of the page, from the starts of each journal. */
    static String summary(List<List<Start>> journals) {
        int starts = journals.stream().mapToInt(List::size).sum();
        int changes = journals.stream()
                .mapToInt(each -> StartTables.changes(each).size())
                .sum();
        return starts == 0
                ? "not recorded"
                : ReportWording.count(starts, "start") + ", "
                        + (changes == 0 ? "no change" : ReportWording.count(changes, "change"));
    }

    /** The starts are those of one journal. */
    static void add(Html html, List<Start> starts) {
        if (starts.isEmpty()) {
            html.add("<p>None is recorded for this work.</p>");
            return;
        }
        html.table(
                List.of("#Start", "Time (UTC)", "Software", "Tool", "Visits", "Shut down (UTC)"),
                starts,
                start -> List.of(
                        start.number(),
                        time(start.at().line().time()),
                        NumberedLine.build(start.started()),
                        start.nameplate(),
                        start.firstVisit() == 0 ? "none" : start.firstVisit() + " to " + start.lastVisit(),
                        shutdown(start)));
        changes(html, StartTables.changes(starts), starts.size());
        html.add(
                "<details><summary>All settings of start %d</summary>",
                starts.get(0).number());
        html.table(List.of("Setting", "Value"), StartTables.first(starts), row -> List.of(row.key(), row.value()));
        html.add("</details>");
    }

    private static void changes(Html html, List<StartTables.Setting> changes, int starts) {
        if (!changes.isEmpty()) {
            html.add("<h3>Changes (%,d)</h3>", changes.size());
            html.table(
                    List.of("#Start", "Setting", "Before", "After"),
                    changes,
                    change -> List.of(
                            change.start().number(), change.key(), orDash(change.before()), orDash(change.value())));
        } else if (starts > 1) {
            html.add("<p>Nothing changed from one start to the next.</p>");
        }
    }

    private static Object shutdown(Start start) {
        return start.shutdown()
                .map(end -> {
                    String failure = ((Entry.ShutDown) end.entry()).failure();
                    return failure.isEmpty()
                            ? time(end.time())
                            : new Html.Styled("bad", time(end.time()) + ": " + failure);
                })
                .orElse(new Html.Styled("", "none recorded"));
    }

    private static String orDash(String value) {
        return value.isEmpty() ? "–" : value;
    }
}
