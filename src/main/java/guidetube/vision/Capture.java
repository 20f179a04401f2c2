package guidetube.vision;

/** What a camera delivered, and when it arrived on the {@link guidetube.control.Clock}. */
public sealed interface Capture {
    long arrivedNanos();

    record Taken(long arrivedNanos, Picture picture) implements Capture {}

    /** Something came that is no picture to go by, such as half a JPEG. */
    record Spoilt(long arrivedNanos, String reason) implements Capture {}
}
