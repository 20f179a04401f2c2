package guidetube.journal;

import guidetube.Text;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job's tubesheet as it stands: the latest revision, with the plugs marked by hand, which outlast a revision. */
final class JobSheet {
    /** Why a tube cannot be examined, and who said so. */
    record Closure(String reason, String by) {}

    private final Map<TubeId, Closure> marks = new HashMap<>();
    private Tubesheet revision;
    private @Nullable Line revisedAt;
    private @Nullable Tubesheet marked;

    JobSheet(Tubesheet opened) {
        revision = opened;
    }

    Tubesheet revision() {
        return revision;
    }

    /** Made when first needed, since a replay would otherwise copy the sheet for each plug. */
    Tubesheet current() {
        if (marked == null) {
            var plugs = marks.keySet().stream()
                    .filter(id -> revision.find(id)
                            .filter(tube -> tube.status() == Tube.Status.OPEN)
                            .isPresent())
                    .toList();
            marked = plugs.isEmpty() ? revision : revision.with(Tube.Status.PLUGGED, plugs);
        }
        return marked;
    }

    boolean isMarked(TubeId id) {
        return marks.containsKey(id);
    }

    void revise(Line line, Tubesheet sheet) {
        revision = sheet;
        revisedAt = line;
        marked = null;
    }

    void mark(Line line, Entry.PlugMarked mark) {
        if (mark.plugged()) {
            String reason = mark.reason().isEmpty() ? "plugged" : "plugged: " + mark.reason();
            marks.put(mark.tube(), new Closure(reason, line.operator()));
        } else {
            marks.remove(mark.tube());
        }
        marked = null;
    }

    /** Null unless the tube has been plugged, obstructed or removed since the job opened. */
    @Nullable
    Closure closure(TubeId id) {
        Closure mark = marks.get(id);
        if (mark != null || revisedAt == null) {
            return mark;
        }
        Optional<Tube.Status> status = revision.find(id).map(Tube::status);
        if (status.equals(Optional.of(Tube.Status.OPEN))) {
            return null;
        }
        String name = revision.identity().revision();
        return new Closure(
                status.map(Text::word).orElse("absent") + " in "
                        + (name.isEmpty() ? "a new revision" : "revision " + name) + " of the tubesheet",
                revisedAt.operator());
    }
}
