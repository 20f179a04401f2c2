package guidetube.check;

import guidetube.Internal;
import java.util.List;
import java.util.Map;

/**
 * A design as its source gives it.
 *
 * @param origins keys or whole tables, by where their values come from. The most specific name counts, the empty name
 *     is the whole design, and what none covers is published.
 */
@Internal
public record PublishedDesign(String name, String title, Assembly assembly, Map<Origin, List<String>> origins) {
    public enum Origin {
        PUBLISHED,
        /** Not stated by the source, but implied by its results. */
        INFERRED,
        /** Not taken from the source. */
        ASSUMED,
        /** Changed by the user. */
        EDITED
    }

    Origin originOf(String key) {
        return origins.keySet().stream()
                .filter(origin -> origins.getOrDefault(origin, List.of()).contains(key))
                .findFirst()
                .orElseGet(() -> key.isEmpty()
                        ? Origin.PUBLISHED
                        : originOf(key.substring(0, Math.max(0, key.lastIndexOf('.')))));
    }
}
