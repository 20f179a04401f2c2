package guidetube.recording;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.control.Sighting;
import guidetube.vision.ImageDecoder;
import guidetube.vision.Reader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What was read from a kept frame when it was recorded, and what this build reads from it with the same mount. */
@Internal
public record RereadFrame(Instant time, Sighting then, Sighting now) {
    /** Leaves out the frames of a calibration's sweep, which had no mount yet. */
    public static List<RereadFrame> allIn(Path file) {
        Map<String, Reader> readers = new HashMap<>();
        List<RereadFrame> reread = new ArrayList<>();
        try {
            for (Recordings.KeptFrame frame : Recordings.frames(file)) {
                Sighting then = frame.sighting();
                if (then != null && !frame.mount().isEmpty()) {
                    Reader reader =
                            readers.computeIfAbsent(frame.mount(), mount -> Reader.of(mount, "the mount in " + file));
                    Sighting now = reader.read(ImageDecoder.decode(frame.png(), then.arrivedNanos()))
                            .sighting();
                    reread.add(new RereadFrame(frame.time(), then, now));
                }
            }
        } catch (IOException e) {
            throw new BadInputException("the frames of " + file + " cannot be read: " + e.getMessage(), e);
        }
        return reread;
    }
}
