package guidetube.records;

import static guidetube.records.HtmlCells.time;

import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.JobTube;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.tubesheet.ListedTube;
import java.util.List;
import java.util.function.Predicate;

/** The part of the page that lists whatever did not go to plan, also where it was put right later. */
final class HtmlExceptions {
    private final Report report;
    private final Html html;
    private boolean any;

    HtmlExceptions(Report report, Html html) {
        this.report = report;
        this.html = html;
    }

    void add() {
        html.add("<section><h2>Exceptions</h2>");
        tubes("Open examinations that have been tried", tube -> tube.status().open() && !untried(tube));
        untriedTubes();
        tubes("Excused examinations", tube -> tube.status() == TubeStatus.SKIPPED);
        tubes("Extra examinations, chosen by the operator", JobTube::extra);
        suspectVisits();
        visits(
                "Visits that did not complete",
                visit -> !visit.suspect()
                        && report.status(visit) != TubeStatus.COMPLETE
                        && report.status(visit) != TubeStatus.RUNNING);
        visits("Visits under an override", visit -> !visit.evidence().override().isEmpty());
        events();
        html.add("%s</section>", any ? "" : "None.");
    }

    private void tubes(String title, Predicate<JobTube> which) {
        List<JobTube> tubes = report.tubes().stream().filter(which).toList();
        if (heading(title, tubes.size())) {
            html.table(
                    List.of("Tube", "Status", "#Attempts", "Probe", "Extent", "Reason", "List's note"),
                    tubes,
                    tube -> List.of(
                            tube.id(),
                            report.status(tube).label() + ReportWording.after(" by ", tube.excusedBy()),
                            tube.visits().size(),
                            tube.listed().probe(),
                            tube.listed().extent(),
                            tube.reason(),
                            tube.listed().note()));
        }
    }

    private void untriedTubes() {
        List<ListedTube> untried = report.tubes().stream()
                .filter(HtmlExceptions::untried)
                .map(JobTube::listed)
                .toList();
        if (heading("Open examinations that were never tried", untried.size())) {
            new HtmlParts(html).byRow(untried);
        }
    }

    private void suspectVisits() {
        List<Visit> suspects = report.visits().stream().filter(Visit::suspect).toList();
        if (heading("Suspect visits", suspects.size())) {
            html.add(
                    "<p>These visits count for nothing. Either no good position check vouches for them, so their data may be that of other tubes, or their calibration group failed or never closed.</p>");
            html.add("<ul class=\"suspects\">");
            for (Visit visit : suspects) {
                html.add("<li>%s, visit %d; now %s</li>", visit.tube().id(), visit.number(), statusNow(visit));
            }
            html.add("</ul>");
        }
    }

    private void visits(String title, Predicate<Visit> which) {
        List<Visit> visits = report.visits().stream().filter(which).toList();
        if (heading(title, visits.size())) {
            html.table(
                    List.of("#Visit", "Tube", "Guide", "Started (UTC)", "Result", "Remarks", "Examination is now"),
                    visits,
                    visit -> List.of(
                            visit.number(),
                            visit.tube().id(),
                            StoredNames.of(visit.guide()),
                            time(visit.started()),
                            StoredNames.of(report.status(visit)),
                            remarks(visit),
                            statusNow(visit)));
        }
    }

    private void events() {
        List<NumberedLine> events = report.history().log().stream()
                .filter(numbered -> isException(numbered.line().entry()))
                .toList();
        if (heading("Faults, overrides, warnings and changes to the list", events.size())) {
            html.table(
                    List.of("#Line", "Time (UTC)", "Operator", "What happened"),
                    events,
                    event -> List.of(
                            event.seq(), time(event.line().time()), event.line().operator(), event.text()));
        }
    }

    /** Adds the heading of a list unless the list is empty, and says whether it did. */
    private boolean heading(String title, int count) {
        if (count > 0) {
            html.add("<h3>%s (%,d)</h3>", title, count);
            any = true;
        }
        return count > 0;
    }

    private String statusNow(Visit visit) {
        return report.status(report.job().examinationOf(visit)).label();
    }

    private static String remarks(Visit visit) {
        Visit.End end = visit.end();
        String note = end == null ? "" : ReportWording.remark(end);
        return note.isEmpty()
                ? visit.evidence().override()
                : note + ReportWording.after("; ", visit.evidence().override());
    }

    static boolean untried(JobTube tube) {
        return tube.status() == TubeStatus.WAITING && tube.visits().isEmpty();
    }

    private static boolean isException(Entry entry) {
        return switch (EntryType.of(entry)) {
            case FAULTED,
                    OVERRIDE_GRANTED,
                    WARNED,
                    RETESTS_ADDED,
                    TUBE_SKIPPED,
                    CONTINUITY_LOST,
                    JOB_CLOSED,
                    RETEST_CANCELLED,
                    SHEET_REVISED,
                    PLUG_MARKED,
                    GRIP_FAILED,
                    HOLDS_FORGOTTEN -> true;
            case GROUP_ENDED -> ((Entry.GroupEnded) entry).state().voidsVisits();
            case JOB_RESUMED,
                    GUIDES_CHOSEN,
                    PROBE_FITTED,
                    GROUP_OPENED,
                    STARTED,
                    SHUT_DOWN,
                    PEER_CHANGED,
                    MANIPULATOR_MOVE -> false;
            case JOB_OPENED, CALIBRATED, VISIT_STARTED, VISIT_ENDED, POSITION_CHECKED, OPERATOR_ACTED -> false;
        };
    }
}
