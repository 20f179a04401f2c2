package guidetube.journal;

import java.util.Arrays;

/** A small JPEG copy of a confirming frame. */
public final class Frame {
    public static final Frame NONE = new Frame(new byte[0]);

    private final byte[] jpeg;

    public Frame(byte[] jpeg) {
        this.jpeg = jpeg.clone();
    }

    public byte[] jpeg() {
        return jpeg.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Frame frame && Arrays.equals(jpeg, frame.jpeg);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(jpeg);
    }

    @Override
    public String toString() {
        return jpeg.length + " bytes of JPEG";
    }
}
