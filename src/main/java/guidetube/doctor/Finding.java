package guidetube.doctor;

import guidetube.Internal;
import guidetube.Text;

/** One line of the doctor's report. All that is not in order comes with its remedy. */
@Internal
public record Finding(Verdict verdict, String subject, String found, String remedy) {
    public enum Verdict {
        OK,
        WARN,
        FAIL
    }

    static Finding ok(String subject, String found) {
        return new Finding(Verdict.OK, subject, found, "");
    }

    static Finding warn(String subject, String found, String remedy) {
        return new Finding(Verdict.WARN, subject, found, remedy);
    }

    static Finding fail(String subject, String found, String remedy) {
        return new Finding(Verdict.FAIL, subject, found, remedy);
    }

    public String text() {
        String line = Text.format("%-5s %-17s %s", verdict == Verdict.OK ? "ok" : verdict, subject, found);
        return remedy.isEmpty() ? line : Text.format("%s%n%23s Remedy: %s", line, "", remedy);
    }
}
