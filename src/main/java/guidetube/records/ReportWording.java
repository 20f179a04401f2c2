package guidetube.records;

import guidetube.Text;
import guidetube.journal.Job;
import guidetube.journal.Probe;
import guidetube.journal.Provenance;
import guidetube.journal.Visit;
import java.text.Normalizer;
import java.util.Locale;

/** Small parts of sentences. */
final class ReportWording {
    private ReportWording() {}

    static String count(long count, String noun) {
        return Text.format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The text behind its separator, or nothing if there is no text. */
    static String after(String separator, String text) {
        return text.isEmpty() ? "" : separator + text;
    }

    static String verdict(boolean passed) {
        return passed ? "passed" : "failed";
    }

    static String type(Probe probe) {
        return probe.reported() ? probe.type() : Probe.NOT_REPORTED.toString();
    }

    static String state(Job job) {
        return StoredNames.of(job.state()) + after(": ", job.closingReason());
    }

    /** SIMULATED, DRY RUN or REAL. */
    static String mark(Provenance provenance) {
        return StoredNames.of(provenance).replace('-', ' ').toUpperCase(Locale.ROOT);
    }

    /** Plain letters and digits only, with the user's name for the work cut short between the two fixed parts. */
    static String fileName(Provenance provenance, String before, String name, String after, ReportFormat format) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String stem = (provenance == Provenance.REAL ? "" : mark(provenance) + "-") + before + "-"
                + plain.substring(0, Math.min(plain.length(), 60)) + after;
        return stem.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("-$", "") + "." + format.extension();
    }

    /** Why a run fell short of its examination, and the pusher's note. */
    static String remark(Visit.End end) {
        return end.shortfall().isEmpty() ? end.note() : end.shortfall() + after("; ", end.note());
    }
}
