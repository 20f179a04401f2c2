package guidetube.records;

import guidetube.Text;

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
}
