package guidetube.journal;

import guidetube.Internal;
import guidetube.tubesheet.Examination;

/** The probe on a pusher, as the pusher or the operator reported it. Each text is empty if it was not reported. */
@Internal
public record Probe(String type, String serial) {
    public static final Probe NOT_REPORTED = new Probe("", "");

    public Probe {
        type = type.strip();
        serial = serial.strip();
    }

    public boolean reported() {
        return !type.isEmpty();
    }

    /** Whether it may run an examination. An unreported probe is taken to be the right one, and a blank type takes any. */
    public boolean suits(String askedType) {
        return !reported()
                || askedType.isBlank()
                || Examination.probeType(type).equals(Examination.probeType(askedType));
    }

    @Override
    public String toString() {
        return (reported() ? type : "probe not reported") + (serial.isEmpty() ? "" : ", serial " + serial);
    }
}
