package guidetube.epos;

import java.io.IOException;

/** Bytes to and from a controller: a serial port, or the simulator's wire. An IOException means the line is gone. */
public interface SerialLine {
    /** Opens the line, or opens it again after a loss. Does nothing while it is open and sound. */
    void open() throws IOException;

    void write(byte[] bytes, int length) throws IOException;

    /** Waits for at least one byte and returns how many it stored, or 0 when the time ran out. */
    int read(byte[] buffer, long timeoutNanos) throws IOException;

    /** Never waits on the device. */
    void close();
}
