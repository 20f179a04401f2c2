package guidetube.control;

import guidetube.Text;
import guidetube.journal.Entry;
import org.jspecify.annotations.Nullable;

/** The override in force, if any. There is one at a time, since each leans on the sensors that are left. */
final class Overrides {
    static final double MAX_MINUTES = 240;

    private final Clock clock;
    private final Logbook logbook;
    private Snapshot.@Nullable Overridden current;
    private String mark = "";

    Overrides(Clock clock, Logbook logbook) {
        this.clock = clock;
        this.logbook = logbook;
    }

    void grant(Sensor sensor, String name, String reason, double minutes) {
        if (name.isBlank() || reason.isBlank()) {
            throw RefusalCode.NEEDS_REASON.because("an override needs a name and a reason");
        }
        if (!(minutes > 0 && minutes <= MAX_MINUTES)) {
            throw RefusalCode.OUT_OF_RANGE.because("an override lasts up to " + Text.plain(MAX_MINUTES) + " minutes");
        }
        if (current != null && current.sensor() != sensor) {
            throw RefusalCode.CANNOT_OVERRIDE.because(
                    "the " + Text.word(current.sensor()) + " is overridden already, and only one sensor can be");
        }
        current = new Snapshot.Overridden(sensor, name, reason, clock.nanos() + Nanos.of(60 * minutes));
        var granted = new Entry.OverrideGranted(Text.word(sensor), name, reason, minutes, logbook.visitsUnderWay());
        mark = granted.mark();
        logbook.write(granted);
    }

    void expire() {
        if (current != null && clock.nanos() - current.untilNanos() >= 0) {
            end();
        }
    }

    void end() {
        if (current != null) {
            logbook.write(new Entry.Warned("The override of the " + Text.word(current.sensor()) + " has ended."));
            current = null;
        }
    }

    boolean covers(Sensor sensor) {
        return current != null && current.sensor() == sensor;
    }

    Snapshot.@Nullable Overridden current() {
        return current;
    }

    /** What a visit made now is marked with. */
    String mark() {
        return current == null ? "" : mark;
    }
}
