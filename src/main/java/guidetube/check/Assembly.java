package guidetube.check;

import java.util.Map;

/** The inputs of a whole design: a tree of records, each a table of a design file. */
interface Assembly {
    void calculate(Worksheet sheet);

    /** Meanings, by key, for inputs in records from outside this package, which carry no {@link About}. */
    default Map<String, String> borrowedMeanings() {
        return Map.of();
    }
}
