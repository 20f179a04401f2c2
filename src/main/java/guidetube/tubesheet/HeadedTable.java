package guidetube.tubesheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Walks a table that has a header, past its titles, page headers and footers. */
final class HeadedTable {
    /** Receives each line that gives a tube, with what its cells and the titles above it name. */
    interface TubeLine {
        void accept(TubeId tube, CellTable.Line line, Header header, SheetIdentity scope, Sections.Section table);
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
        var sections = new Sections(table);
        List<CellTable.Line> unread = new ArrayList<>();
        boolean byRowAndCol = header(table).filter(Header::hasRowAndCol).isPresent();
        Header header = null;
        for (CellTable.Line line : table.lines()) {
            Optional<TubeId> tube = header == null ? Optional.empty() : header.tube(line);
            if (tube.isPresent() && TitleFilter.isTotal(line)) {
                problems.warn(line.number(), "passed over the totals " + Problems.quote(line.text()));
                continue;
            }
            if (header != null && tube.isPresent() && !line.cell(0).startsWith("# ")) {
                refuse(unread, header, problems);
                action.accept(tube.get(), line, header, header.scope(line, sections.scope()), sections.ofNextTube());
                continue;
            }
            Optional<Header> next = Header.of(line.cells()).filter(found -> found.hasRowAndCol() || !byRowAndCol);
            if (next.isPresent()) {
                // Words that stand right above a header are its title, whatever they say.
                for (CellTable.Line above : unread) {
                    passOver(above, sections, problems);
                }
                unread.clear();
                sections.header();
                header = next.get();
                header.ambiguity().ifPresent(why -> {
                    throw problems.fatal(line.number(), why);
                });
            } else if (header == null) {
                title(line, prose, problems);
                sections.prose(line);
            } else if (prose.skips(line)) {
                sections.prose(line);
            } else if (line.filled() <= 2 && TitleFilter.startsWithWord(line.text())) {
                unread.add(line);
            } else {
                problems.add(line.number(), header.whyNoTube(line));
            }
        }
        if (header != null) {
            refuse(unread, header, problems);
        }
    }

    private static void passOver(CellTable.Line line, Sections sections, Problems problems) {
        if (line.filled() > 1 || TubeNames.suggestsTube(line.text())) {
            problems.warn(line.number(), "passed over " + Problems.quote(line.text()));
        }
        sections.prose(line);
    }

    private static void refuse(List<CellTable.Line> unread, Header header, Problems problems) {
        unread.forEach(line -> problems.add(line.number(), header.whyNoTube(line)));
        unread.clear();
    }

    private static void title(CellTable.Line line, TitleFilter prose, Problems problems) {
        String text = line.text();
        if (TubeNames.exactly(text).or(() -> TubeNames.bareNumbers(text)).isPresent()) {
            problems.add(line.number(), Problems.quote(text) + " looks like a tube, but stands above the header");
        }
        if (text.contains(CellTable.UNCALCULATED)) {
            problems.warn(line.number(), "passed over " + CellTable.UNCALCULATED);
        }
        prose.title(text);
    }
}
