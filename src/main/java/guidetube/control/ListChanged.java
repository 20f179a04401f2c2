package guidetube.control;

import guidetube.Internal;
import guidetube.tubesheet.TubeId;

/** A push is refused because its tube was excused, plugged or asked for again, or the sheet revised, after the shot had been chosen. */
@Internal
public final class ListChanged extends Refused {
    public ListChanged(TubeId tube) {
        super(tube + " has just been changed in the job or on the tubesheet");
    }
}
