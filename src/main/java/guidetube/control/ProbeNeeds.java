package guidetube.control;

import guidetube.Internal;
import guidetube.tool.Guide;
import java.util.Map;
import java.util.Set;

/**
 * What the next step needs of the probes. Whatever it is, a calibration group whose time is short is closed too.
 *
 * @param types for each guide that is to run, its probe type; an empty one takes any probe
 * @param opening the guides that must have a group, even if they have kept none so far
 * @param closing the guides whose groups must be closed
 */
@Internal
public record ProbeNeeds(Map<Guide, String> types, Set<Guide> opening, Set<Guide> closing) {
    public static final ProbeNeeds NONE = toRun(Map.of());

    public static ProbeNeeds toRun(Map<Guide, String> types) {
        return new ProbeNeeds(types, Set.of(), Set.of());
    }

    public static ProbeNeeds groupsOpen(Set<Guide> guides) {
        return new ProbeNeeds(Map.of(), guides, Set.of());
    }

    public static ProbeNeeds groupsClosed(Set<Guide> guides) {
        return new ProbeNeeds(Map.of(), Set.of(), guides);
    }
}
