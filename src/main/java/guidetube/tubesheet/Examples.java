package guidetube.tubesheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Tubesheets and a list for trying things out. They are invented, and match no real steam generator. */
public final class Examples {
    /** Half the spacing of the smallest jaw. */
    private static final double PITCH_MM = 26.194;

    private static final String SHEET_NAME = "example";

    private Examples() {}

    /** About 5,400 tubes on a triangular lattice, with plugs, stay-rod gaps and a few obstructions. */
    public static Tubesheet sheet() {
        Tubesheet plain = triangular(SHEET_NAME, 1452);
        return plain.without(ids("stay-rods.txt", plain))
                .with(Tube.Status.PLUGGED, ids("plugs.txt", plain))
                .with(Tube.Status.OBSTRUCTED, ids("obstructions.txt", plain));
    }

    /** Whether this is {@link #sheet} itself. A copy that the user has saved and named has its file's name. */
    public static boolean isSheet(Tubesheet sheet) {
        return sheet.name().equals(SHEET_NAME);
    }

    /** About 40 tubes of {@link #sheet}. */
    public static TubeList list() {
        return read("example-list.csv", sheet());
    }

    /** About 100 tubes, with four plugs, a gap and an obstruction. */
    public static Tubesheet smallSheet() {
        return triangular("small example", 230)
                .without(List.of(new TubeId(4, 18)))
                .with(
                        Tube.Status.PLUGGED,
                        List.of(new TubeId(2, 6), new TubeId(3, 7), new TubeId(2, 24), new TubeId(6, 14)))
                .with(Tube.Status.OBSTRUCTED, List.of(new TubeId(5, 23)));
    }

    private static Tubesheet triangular(String name, double radiusMm) {
        return new Lattice(Lattice.Pattern.TRIANGULAR, PITCH_MM, radiusMm, 40, Lattice.Numbering.STRAIGHT).sheet(name);
    }

    private static List<TubeId> ids(String name, Tubesheet sheet) {
        return read(name, sheet).ids();
    }

    private static TubeList read(String name, Tubesheet sheet) {
        try (InputStream in = Objects.requireNonNull(Examples.class.getResourceAsStream("/examples/" + name), name)) {
            return ListFile.read(name, in.readAllBytes(), sheet, Choice.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
