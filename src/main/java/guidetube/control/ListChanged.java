package guidetube.control;

import guidetube.Internal;
import guidetube.tubesheet.TubeId;

/** A push is refused because its tube was skipped, or asked for again, after the shot had been chosen. */
@Internal
public final class ListChanged extends Refused {
    public ListChanged(TubeId tube) {
        super(tube + " has just been skipped or asked for again");
    }
}
