package guidetube.recording;

import guidetube.Internal;
import guidetube.vision.Capture;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Where and how a {@link Recorder} records.
 *
 * @param limitBytes the most that the folder's recordings may take
 * @param checkpointEvery on the loop's clock; each checkpoint begins a file
 * @param mayWait the loop's time is simulated and passes only as it works, so it loses nothing by waiting for the disk
 * @param lastFrame the frame that the camera port looked at last; asked on the control thread
 * @param notices hears when recording stops and resumes, on a thread that may block
 */
@Internal
public record RecorderOptions(
        Path folder,
        long limitBytes,
        Duration checkpointEvery,
        boolean mayWait,
        Supplier<Optional<Capture>> lastFrame,
        Consumer<String> notices) {
    public static final Duration USUAL_CHECKPOINT_INTERVAL = Duration.ofMinutes(10);
}
