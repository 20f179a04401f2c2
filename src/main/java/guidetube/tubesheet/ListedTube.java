package guidetube.tubesheet;

/** A tube that a list asks for, with the list's own words about it. Each text is empty where the list has none. */
public record ListedTube(TubeId id, String probe, String extent, String note) {
    public static ListedTube of(TubeId id) {
        return new ListedTube(id, "", "", "");
    }
}
