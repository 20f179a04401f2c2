package guidetube.recording;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.control.Fault;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.loop.ControlLoop;
import guidetube.loop.LoopSettings;
import guidetube.plan.Reach;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Runs the real control loop on a recording's inputs, from its checkpoint. Every port is the recording, so nothing can
 * be driven and nothing is written. It ends at the first difference: the recorded inputs answered other orders.
 */
@Internal
public final class Replay {
    /** The first output that is not as recorded. */
    public record Difference(long cycle, Instant time, String what, String recorded, String replayed) {}

    /** A fault that the replay latched as the recording had, or found latched at its start. */
    public record Latched(long cycle, Instant time, Fault fault) {}

    /**
     * How a replay went.
     *
     * @param cycles how many were as recorded
     * @param cutOff the file has no proper end, as after a kill
     */
    public record Result(long cycles, Optional<Difference> difference, List<Latched> faults, boolean cutOff) {}

    private Replay() {}

    public static Result run(Path file) {
        return run(file, UnaryOperator.identity());
    }

    /** Under other settings, which are made from the recorded ones. */
    public static Result run(Path file, UnaryOperator<LoopSettings> change) {
        List<RecordingReader> files = new ArrayList<>();
        try {
            try {
                openBackToCheckpoint(file, files);
                return play(files, change);
            } finally {
                for (RecordingReader reader : files) {
                    reader.close();
                }
            }
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + " does not exist", e);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(file + " cannot be replayed: " + e.getMessage(), e);
        }
    }

    private static void openBackToCheckpoint(Path file, List<RecordingReader> files) throws IOException {
        files.add(RecordingReader.open(file));
        while (files.get(0).startsFrom(RecordingFile.Start.PREVIOUS_FILE)) {
            Path later = files.get(0).path();
            files.add(
                    0,
                    RecordingReader.open(RecordingFolder.before(later)
                            .orElseThrow(() -> new BadInputException(
                                    later + " has no checkpoint, and needs the file before it in the same folder"))));
        }
        if (!files.get(0).startsFrom(RecordingFile.Start.CHECKPOINT)) {
            throw new BadInputException(
                    file + " follows cycles that the recorder had to drop, so it can be viewed but not replayed");
        }
    }

    private static <T> T partOfCheckpoint(RecordingReader file, Class<T> part) throws IOException {
        McapReader.Message message = file.mcap().next();
        if (message == null) {
            throw new BadInputException(file.path() + " was cut off before the end of its checkpoint");
        }
        return Codecs.read(part, Codec.JSON.readTree(message.json()));
    }

    private static Result play(List<RecordingReader> files, UnaryOperator<LoopSettings> change) throws IOException {
        Topic.Checkpoint checkpoint = partOfCheckpoint(files.get(0), Topic.Checkpoint.class);
        var ledger = new Ledger();
        for (int read = 0; read < checkpoint.ledgerLines(); ) {
            List<Line> lines = partOfCheckpoint(files.get(0), Topic.Lines.class).lines();
            lines.forEach(ledger::add);
            read += lines.size();
        }
        LoopSettings settings = change.apply(checkpoint.settings());
        var playback = new Playback(files, checkpoint.afterCycle());
        var loop = new ControlLoop(
                settings, ledger, Port.substituteAll(null, (port, none) -> port.proxy(playback)), unused -> {});
        StateRestorer.restore(checkpoint.loop(), loop, ledger, saved -> {
            if (saved instanceof SavedState.PortName port) {
                return Port.named(port.name()).proxy(playback);
            }
            Reach given = settings.reach();
            return saved instanceof Reach reach && !settings.equals(checkpoint.settings())
                    ? given.on(reach.sheet())
                    : saved;
        });
        playback.play();
        try {
            loop.run();
        } catch (Playback.Over | Thrown.RecordedError | RuntimeException e) {
            return playback.finish("the loop has ended on " + e);
        }
        return playback.finish("the loop has ended");
    }
}
