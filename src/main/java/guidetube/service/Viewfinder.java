package guidetube.service;

import java.util.Optional;

/** The live picture for viewers. It has no part in measuring, so no viewer can hold up a reading. */
public interface Viewfinder {
    /** Changes whenever a new frame arrives. It is cheap, and any thread may ask. */
    long frameNumber();

    /** The newest frame as a JPEG, with the found lines drawn in. It takes a while, on the caller's thread. */
    Optional<byte[]> picture();
}
