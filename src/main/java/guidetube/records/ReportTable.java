package guidetube.records;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rows and named columns, the same in every format. A cell is text, a number, true or false, or null if unknown. */
final class ReportTable<R> {
    private final String name;
    private final List<R> rows;
    private final List<Column<R>> columns = new ArrayList<>();

    record Column<R>(String name, Cell<R> cell) {}

    interface Cell<R> {
        @Nullable
        Object of(R row);
    }

    ReportTable(String name, List<R> rows) {
        this.name = name;
        this.rows = rows;
    }

    ReportTable<R> column(String name, Cell<R> cell) {
        columns.add(new Column<>(name, cell));
        return this;
    }

    /** Adds another table's columns, for a part that a row may lack. */
    <P> ReportTable<R> columnsOf(ReportTable<P> other, Function<R, Optional<P>> part) {
        for (Column<P> column : other.columns) {
            column(column.name(), row -> part.apply(row).map(column.cell()::of).orElse(null));
        }
        return this;
    }

    /** Adds a column for a fact about the whole table. Only the first row holds it, as there may be many thousands. */
    ReportTable<R> withFact(String name, String value) {
        return column(name, row -> row.equals(rows.get(0)) ? value : null);
    }

    String name() {
        return name;
    }

    List<R> rows() {
        return rows;
    }

    List<Column<R>> columns() {
        return columns;
    }

    /** To four decimals, well below what the tool resolves. The journal keeps every digit. */
    static @Nullable BigDecimal rounded(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? null : BigDecimal.valueOf(Math.round(value * 1e4), 4);
    }
}
