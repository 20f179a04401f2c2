package guidetube.tubesheet;

import guidetube.Internal;
import java.util.Locale;

/**
 * One tube, one probe type and one extent, in a standard spelling, so that two lines which ask for the same thing are
 * equal. The probe type and the extent are empty where a list names none. For people, show a {@link ListedTube}'s words.
 */
@Internal
public record Examination(TubeId tube, String probe, String extent) {
    public Examination {
        probe = probeType(probe);
        extent = Extent.spelling(extent);
    }

    /** The standard spelling of a probe type, in which case and outer spaces do not matter. */
    public static String probeType(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return new ListedTube(tube, probe, extent, "").label();
    }
}
