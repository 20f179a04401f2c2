package guidetube.cli;

import guidetube.Text;
import guidetube.procedure.Progress;
import guidetube.service.Status;
import java.io.PrintWriter;

/** One line that redraws itself on a terminal. In a log it prints a line at each tenth of the way. */
final class ProgressBar {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean redraws;
    private String shown = "";

    ProgressBar(PrintWriter err, boolean redraws) {
        this.err = err;
        this.redraws = redraws;
    }

    synchronized void show(Status status) {
        Progress progress = status.progress();
        if (progress.total() == 0) {
            return;
        }
        int filled = WIDTH * progress.done() / progress.total();
        String line = Text.format(
                "[%s%s] %d/%d %s",
                "#".repeat(filled), "-".repeat(WIDTH - filled), progress.done(), progress.total(), progress.step());
        if (status.secondsLeft().isPresent()) {
            line += ", " + duration(status.secondsLeft().getAsDouble()) + " left";
        }
        String landmark = redraws ? line : status.scanning() + "/" + 10 * progress.done() / progress.total();
        if (!landmark.equals(shown)) {
            shown = landmark;
            err.print(redraws ? "\r" + line + "\033[K" : line + "\n");
            err.flush();
        }
    }

    /** Prints a line of its own, above the bar. */
    synchronized void say(String message) {
        clear();
        err.println(message);
    }

    synchronized void clear() {
        if (redraws && !shown.isEmpty()) {
            shown = "";
            err.print("\r\033[K");
            err.flush();
        }
    }

    static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 90) {
            return Math.round(seconds) + " s";
        }
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
