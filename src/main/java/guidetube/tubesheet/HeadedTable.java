package guidetube.tubesheet;

import java.util.List;
import java.util.Optional;

/** Walks a table that has a header, past its titles, page headers and footers. */
final class HeadedTable {
    /** Receives each line that gives a tube, with the generator and leg that the titles above it name. */
    interface TubeLine {
        void accept(TubeId tube, CellTable.Line line, Header header, GeneratorLeg scope);
    }

    private HeadedTable() {}

    static Optional<Header> header(CellTable table) {
        List<Header> headers = table.lines().stream()
                .limit(InputLimits.LINES_BEFORE_HEADER)
                .flatMap(line -> Header.of(line.cells()).stream())
                .toList();
        return Header.BEST_FIRST.stream()
                .flatMap(wanted -> headers.stream().filter(wanted))
                .findFirst();
    }

    static void walk(CellTable table, Problems problems, TubeLine action) {
        var prose = new TitleFilter(problems);
        GeneratorLeg scope = GeneratorLeg.in(table.name());
        boolean byRowAndCol = header(table).filter(Header::hasRowAndCol).isPresent();
        Header header = null;
        for (CellTable.Line line : table.lines()) {
            Optional<TubeId> tube = header == null ? Optional.empty() : header.tube(line);
            if (header != null && tube.isPresent() && !line.cell(0).startsWith("# ")) {
                action.accept(tube.get(), line, header, scope);
                continue;
            }
            Optional<Header> next = Header.of(line.cells()).filter(found -> found.hasRowAndCol() || !byRowAndCol);
            if (next.isPresent()) {
                header = next.get();
                header.ambiguity().ifPresent(why -> {
                    throw problems.fatal(line.number(), why);
                });
            } else if (header == null) {
                title(line, prose, problems);
                scope = GeneratorLeg.in(line.text()).or(scope);
            } else if (prose.skips(line)) {
                scope = GeneratorLeg.in(line.text()).or(scope);
            } else {
                problems.add(line.number(), header.whyNoTube(line));
            }
        }
    }

    private static void title(CellTable.Line line, TitleFilter prose, Problems problems) {
        String text = line.text();
        if (TubeNames.exactly(text).or(() -> TubeNames.bareNumbers(text)).isPresent()) {
            problems.add(line.number(), Problems.quote(text) + " looks like a tube, but stands above the header");
        }
        prose.title(text);
    }
}
