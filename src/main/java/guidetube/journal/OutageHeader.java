package guidetube.journal;

import guidetube.Internal;

/** What a utility wants at the head of an outage report. An empty plant or unit is taken from the tubesheets. */
@Internal
public record OutageHeader(
        String outage, String utility, String plant, String unit, String vendor, String procedure, String workOrder) {
    public static final OutageHeader NONE = new OutageHeader("", "", "", "", "", "", "");
}
