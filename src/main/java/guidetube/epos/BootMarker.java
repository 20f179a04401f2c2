package guidetube.epos;

/** Notices a restart of the controller, by a number left in an object that is never saved. */
final class BootMarker {
    private final ObjectDictionary link;
    private boolean placed;
    private long marker;
    private long gapsWhenChecked;
    private boolean restarted;

    BootMarker(ObjectDictionary link) {
        this.link = link;
    }

    /**
     * Writes the marker. It always differs from what the object held, in case an old marker was saved to the
     * controller's memory.
     */
    void place() {
        if (!placed || restarted) {
            long fresh = (link.read(Parameter.BOOT_MARKER) & 0xFFFF) + 1;
            link.ensure(link.protocol.address(Parameter.BOOT_MARKER), fresh);
            marker = fresh;
            placed = true;
            restarted = false;
            gapsWhenChecked = link.gaps();
        }
    }

    /** Whether the controller has restarted. Reads the marker to find out. */
    boolean restarted() {
        if (placed && !restarted) {
            restarted = link.read(Parameter.BOOT_MARKER) != marker;
            gapsWhenChecked = link.gaps();
        }
        return restarted;
    }

    /**
     * Whether the controller restarted before its latest reply. Reads the marker only if the link has been silent long
     * enough for a restart.
     */
    boolean restartedSoFar() {
        return link.gaps() == gapsWhenChecked ? restarted : restarted();
    }
}
