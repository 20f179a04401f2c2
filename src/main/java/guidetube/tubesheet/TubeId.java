package guidetube.tubesheet;

import org.jspecify.annotations.Nullable;

/** A tube's name on its tubesheet, written {@code R3C60}. Sorts by row, then column. */
public record TubeId(int row, int col) implements Comparable<TubeId> {
    /** One tube as people type it: {@code R12C34}, {@code r12 l34}, {@code Row 12 Line 34} or {@code 12-34}. */
    public static TubeId parse(String typed) {
        return TubeNames.one(typed);
    }

    /** A record's own hash, 31 times the row plus the column, would put whole diagonals of a sheet in one bucket. */
    @Override
    public int hashCode() {
        return row * 65_599 + col;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TubeId id && row == id.row && col == id.col;
    }

    @Override
    public int compareTo(TubeId other) {
        return row != other.row ? Integer.compare(row, other.row) : Integer.compare(col, other.col);
    }

    @Override
    public String toString() {
        return "R" + row + "C" + col;
    }
}
