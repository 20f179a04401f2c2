package guidetube.tubesheet;

import guidetube.BadInputException;
import java.util.List;

/**
 * One reason why a file was refused.
 *
 * @param line counts from 1; 0 means the file as a whole
 */
public record Problem(int line, String cause) {
    /** The problems behind a refusal, in order of line. */
    public static List<Problem> in(BadInputException refusal) {
        return refusal.getCause() instanceof Problems.Found found
                ? found.problems
                : List.of(new Problem(0, String.valueOf(refusal.getMessage())));
    }
}
