package guidetube.check;

import guidetube.Internal;
import java.util.Map;

/** The inputs of a whole design: a tree of records, each a table of a design file. */
@Internal
public interface Assembly {
    void calculate(Worksheet sheet);

    /** Meanings, by key, for inputs in records from outside this package, which carry no {@link DesignInput}. */
    default Map<String, String> borrowedMeanings() {
        return Map.of();
    }
}
