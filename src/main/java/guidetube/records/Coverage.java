package guidetube.records;

import guidetube.Text;
import guidetube.journal.Totals;
import guidetube.journal.TubeStatus;
import java.util.List;

/** Counts of examinations: planned = complete + excused + open. */
record Coverage(int complete, int excused, int open) {
    static Coverage of(List<OutageLine> lines) {
        int complete = count(lines, TubeStatus.COMPLETE);
        int excused = count(lines, TubeStatus.SKIPPED);
        return new Coverage(complete, excused, lines.size() - complete - excused);
    }

    static Coverage of(Totals totals) {
        return new Coverage(totals.complete(), totals.excused(), totals.open());
    }

    static int count(List<OutageLine> lines, TubeStatus status) {
        return (int) lines.stream().filter(line -> line.status() == status).count();
    }

    int planned() {
        return complete + excused + open;
    }

    @Override
    public String toString() {
        return Text.format("%,d planned = %,d complete + %,d excused + %,d open", planned(), complete, excused, open);
    }
}
