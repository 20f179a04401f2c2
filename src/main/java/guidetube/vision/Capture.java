package guidetube.vision;

/** What a camera delivered, and when it arrived on the {@link guidetube.control.Clock}. */
public sealed interface Capture {
    long arrivedNanos();

    record Taken(long arrivedNanos, Picture picture) implements Capture {}

    /** A frame arrived that cannot be used, such as half a JPEG. */
    record Spoilt(long arrivedNanos, String reason) implements Capture {}
}
