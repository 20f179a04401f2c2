package guidetube.epos;

/** Notices a restart of the controller, by a number left in an object that is never saved. */
final class BootMarker {
    private final Link link;
    private boolean placed;
    private long marker;
    private long gapsWhenChecked;
    private boolean wiped;

    BootMarker(Link link) {
        this.link = link;
    }

    /** The marker is never what the object held before, in case someone has saved an old one. */
    void place() {
        if (!placed || wiped) {
            long fresh = (link.read(Parameter.BOOT_MARKER) & 0xFFFF) + 1;
            link.ensure(link.protocol.address(Parameter.BOOT_MARKER), fresh);
            marker = fresh;
            placed = true;
            wiped = false;
            gapsWhenChecked = link.gaps();
        }
    }

    /** Asks the controller. */
    boolean wiped() {
        if (placed && !wiped) {
            wiped = link.read(Parameter.BOOT_MARKER) != marker;
            gapsWhenChecked = link.gaps();
        }
        return wiped;
    }

    /** Whether it restarted before its latest answer. That costs an exchange only if it has had the time to. */
    boolean wipedSoFar() {
        return link.gaps() == gapsWhenChecked ? wiped : wiped();
    }
}
