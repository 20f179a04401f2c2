package guidetube.tubesheet;

/** An examination that a list asks for, with the list's own words about it. Each text is empty where the list has none. */
public record ListedTube(TubeId id, String probe, String extent, String note) {
    public static ListedTube of(TubeId id) {
        return new ListedTube(id, "", "", "");
    }

    public Examination examination() {
        return new Examination(id, probe, extent);
    }

    /** "R3C60 bobbin TEH TEC", or as much of that as the list gave. */
    public String label() {
        return id + (probe.isEmpty() ? "" : " " + probe) + (extent.isEmpty() ? "" : " " + extent);
    }
}
