package guidetube.records;

import guidetube.Text;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import java.util.stream.Collectors;

/**
 * A line with its place in the journal, from 1.
 *
 * @param kind the stored name of its kind of entry, such as {@code visit-started}
 */
public record NumberedLine(long seq, String kind, Line line) {
    /** The entry as it is stored. */
    public String json() {
        return EntryWriter.write(line.entry()).json();
    }

    /** The entry in a few words, for a log that people read. */
    public String text() {
        Entry entry = line.entry();
        if (entry instanceof Entry.JobOpened job) {
            return "Job " + job.name() + " opened on " + job.sheet().name() + ": "
                    + Prose.count(job.tubes().size(), "tube");
        } else if (entry instanceof Entry.RetestsAdded retests) {
            return Prose.count(retests.tubes().size(), "retest") + " added" + Prose.after(": ", retests.reason());
        } else if (entry instanceof Entry.TubeSkipped skip) {
            return "Skip of " + skip.tube() + Prose.after(": ", skip.reason());
        } else if (entry instanceof Entry.Calibrated made) {
            return "Calibration " + made.calibration().number() + " "
                    + Prose.verdict(made.calibration().passed());
        } else if (entry instanceof Entry.VisitStarted start) {
            return "Visit " + start.visit() + " started: " + start.tube().id() + ", " + Words.of(start.guide())
                    + " guide";
        } else if (entry instanceof Entry.VisitEnded end) {
            return "Visit " + end.visit() + " " + Words.of(end.outcome()) + Prose.after(": ", end.note());
        } else if (entry instanceof Entry.PositionChecked check) {
            return "Position check " + Prose.verdict(check.passed()) + Prose.after(": ", landmarks(check));
        } else if (entry instanceof Entry.Faulted fault) {
            return "Held (" + fault.kind() + "): " + fault.cause() + Prose.after(" Next step: ", fault.nextStep());
        } else if (entry instanceof Entry.OverrideGranted grant) {
            return "Override of " + grant.sensor() + " for " + Text.plain(grant.minutes()) + " min by " + grant.name()
                    + Prose.after(": ", grant.reason());
        } else if (entry instanceof Entry.OperatorActed act) {
            return act.action();
        }
        return ((Entry.Warned) entry).warning();
    }

    static String landmarks(Entry.PositionChecked check) {
        return check.sightings().stream()
                .map(seen -> seen.tube() + " " + Words.of(seen.guide()) + (seen.confirmed() ? "" : " WRONG")
                        + (seen.note().isEmpty() ? "" : " (" + seen.note() + ")"))
                .collect(Collectors.joining("; "));
    }
}
