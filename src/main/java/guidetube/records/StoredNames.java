package guidetube.records;

import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry;
import guidetube.journal.JobState;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import java.util.function.Function;

/** The words for constants in journals and reports. They are spelt out so that renaming a constant changes no file. */
final class StoredNames {
    private StoredNames() {}

    static String of(Provenance provenance) {
        return switch (provenance) {
            case REAL -> "real";
            case DRY_RUN -> "dry-run";
            case SIMULATED -> "simulated";
        };
    }

    static String of(Guide guide) {
        return switch (guide) {
            case PRIMARY -> "primary";
            case SECONDARY -> "secondary";
        };
    }

    static String of(Outcome outcome) {
        return switch (outcome) {
            case COMPLETE -> "complete";
            case INCOMPLETE -> "incomplete";
            case RESTRICTED -> "restricted";
            case ABORTED -> "aborted";
        };
    }

    static String of(Tube.Status status) {
        return switch (status) {
            case OPEN -> "open";
            case PLUGGED -> "plugged";
            case OBSTRUCTED -> "obstructed";
        };
    }

    static String of(TubeStatus status) {
        return switch (status) {
            case COMPLETE -> "complete";
            case SKIPPED -> "skipped";
            case WAITING -> "waiting";
            case RUNNING -> "running";
            case INCOMPLETE -> "incomplete";
            case RESTRICTED -> "restricted";
            case ABORTED -> "aborted";
            case INTERRUPTED -> "interrupted";
            case SUSPECT -> "suspect";
        };
    }

    static String of(CalibrationGroup.State state) {
        return switch (state) {
            case OPEN -> "open";
            case CLOSED -> "closed";
            case FAILED -> "failed";
            case NEVER_CLOSED -> "never-closed";
        };
    }

    static String of(JobState state) {
        return switch (state) {
            case OPEN -> "open";
            case FINISHED -> "finished";
            case CLOSED -> "closed";
            case ABANDONED -> "abandoned";
        };
    }

    static String of(Entry.OperatorActed.Stage stage) {
        return switch (stage) {
            case NOTED -> "noted";
            case REQUESTED -> "requested";
            case DONE -> "done";
            case DECLINED -> "declined";
            case HELD -> "held";
        };
    }

    static String of(Entry.ManipulatorMove.Stage stage) {
        return switch (stage) {
            case PERMITTED -> "permitted";
            case ARRIVED -> "arrived";
            case WITHDRAWN -> "withdrawn";
        };
    }

    static <T> T parse(String word, T[] constants, Function<T, String> spelling) {
        for (T constant : constants) {
            if (spelling.apply(constant).equals(word)) {
                return constant;
            }
        }
        throw new IllegalArgumentException("unknown word '" + word + "'");
    }
}
