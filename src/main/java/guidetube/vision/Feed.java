package guidetube.vision;

import java.io.IOException;

/** One connection to a real camera. Only the receiving thread touches it. */
interface Feed extends AutoCloseable {
    /** Waits for the next frame. The exception's message says in plain words what is wrong. */
    Frame next() throws IOException;

    @Override
    void close();

    /** A frame as it came, to be decoded on another thread. */
    interface Frame {
        byte[] bytes();

        Capture decode(long arrivedNanos);
    }

    interface Opener {
        Feed open() throws IOException;
    }
}
