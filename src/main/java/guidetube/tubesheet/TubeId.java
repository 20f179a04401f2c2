package guidetube.tubesheet;

/** A tube's name on its tubesheet, written {@code R3C60}. Sorts by row, then column. */
public record TubeId(int row, int col) implements Comparable<TubeId> {
    @Override
    public int compareTo(TubeId other) {
        return row != other.row ? Integer.compare(row, other.row) : Integer.compare(col, other.col);
    }

    @Override
    public String toString() {
        return "R" + row + "C" + col;
    }
}
