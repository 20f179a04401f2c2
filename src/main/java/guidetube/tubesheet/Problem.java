package guidetube.tubesheet;

import guidetube.BadInputException;
import guidetube.Remedy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reason why a file was refused.
 *
 * @param line counts from 1; 0 means the file as a whole
 * @param choices what the remedy can choose from, as a {@link Choice} takes them
 */
public record Problem(int line, String cause, @Nullable Remedy remedy, List<String> choices) {
    public Problem(int line, String cause) {
        this(line, cause, null, List.of());
    }

    /** The problems behind a refusal, in order of line. */
    public static List<Problem> in(BadInputException refusal) {
        return refusal.getCause() instanceof Problems.Found found
                ? found.problems
                : List.of(new Problem(0, String.valueOf(refusal.getMessage()), refusal.remedy(), List.of()));
    }
}
