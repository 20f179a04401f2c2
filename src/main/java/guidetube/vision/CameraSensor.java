package guidetube.vision;

import guidetube.control.AngleSensor;
import guidetube.control.CameraFit;
import guidetube.control.Sighting;
import guidetube.tool.Calibrator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The angle sensor over a camera. One thread uses the port; {@link #liveView} is for any other. */
public final class CameraSensor implements AngleSensor {
    static final String FROZEN = "the feed is frozen";
    private static final String NO_MOUNT = "the mount is not calibrated";
    private static final int LIVE_VIEW_WIDTH = 640;

    private final FrameSource source;
    private final CameraModel camera;
    private final Calibrator calibrator;
    private final Executor fitter;
    private final List<SweepFrame> sweep = new ArrayList<>();

    /** Receives a fit's reader. Forgetting the mount replaces the slot, so a fit that finishes afterwards is discarded. */
    private volatile AtomicReference<@Nullable Reader> mounted = new AtomicReference<>();

    private @Nullable Reader readBy;
    private @Nullable Capture newest;
    private @Nullable Picture previousPicture;
    private @Nullable Observation latestReading;
    private volatile @Nullable Observation latest;

    /** The executor runs each fit. A direct one keeps a simulation deterministic. */
    public CameraSensor(FrameSource source, CameraModel camera, Calibrator calibrator, Executor fitter) {
        this.source = source;
        this.camera = camera;
        this.calibrator = calibrator;
        this.fitter = fitter;
        // Loading takes most of a second, which the control loop cannot spare later.
        OpenCv.load();
    }

    @Override
    public Optional<Sighting> look(long arrivedAfterNanos) {
        return source.newest(arrivedAfterNanos).map(capture -> observe(capture).sighting());
    }

    @Override
    public byte[] evidence() {
        return Optional.ofNullable(latestReading).flatMap(Observation::evidence).orElse(new byte[0]);
    }

    @Override
    public void forgetMount() {
        mounted = new AtomicReference<>();
        latestReading = null;
        sweep.clear();
    }

    @Override
    public boolean keepForFit(long arrivedAfterNanos, double nominalDeg, boolean extended) {
        Optional<Capture> arrived = source.newest(arrivedAfterNanos);
        arrived.ifPresent(capture -> {
            observe(capture);
            Capture kept = repeats(capture) ? new Capture.Spoilt(capture.arrivedNanos(), FROZEN) : capture;
            sweep.add(new SweepFrame(kept, nominalDeg, extended));
        });
        return arrived.isPresent();
    }

    @Override
    public Future<OptionalDouble> roughTurnDeg() {
        Capture before = sweep.get(sweep.size() - 2).capture();
        Capture after = sweep.get(sweep.size() - 1).capture();
        return CompletableFuture.supplyAsync(() -> RoughTurn.between(before, after, camera, calibrator), fitter);
    }

    @Override
    public Future<CameraFit> fit() {
        List<SweepFrame> frames = List.copyOf(sweep);
        sweep.clear();
        AtomicReference<@Nullable Reader> slot = mounted;
        return CompletableFuture.supplyAsync(() -> fit(frames, slot), fitter);
    }

    /** The frame that the port took last, for the port's own thread. */
    public Optional<Capture> lastFrame() {
        return Optional.ofNullable(newest);
    }

    /** Any frame as a JPEG with the lines drawn on it. It is read and encoded on the caller's thread, and changes nothing. */
    public Optional<byte[]> liveView(Capture capture) {
        return read(mounted.get(), capture).liveView(LIVE_VIEW_WIDTH);
    }

    private static Observation read(@Nullable Reader reader, Capture capture) {
        return reader == null ? Observation.refused(capture, NO_MOUNT) : reader.read(capture);
    }

    private CameraFit fit(List<SweepFrame> frames, AtomicReference<@Nullable Reader> slot) {
        try {
            MountFitter.Fit fit = MountFitter.fit(camera, calibrator, frames);
            var reader = new Reader(fit.mount());
            List<Sighting> sightings = frames.stream()
                    .map(frame -> reader.read(frame.capture()).sighting())
                    .toList();
            slot.set(reader);
            return new CameraFit.Fitted(
                    sightings,
                    fit.residualPx(),
                    MountFile.text(fit.mount()),
                    fit.learned(),
                    fit.curves(),
                    fit.possibleBiases());
        } catch (MountFitter.NoFit e) {
            return new CameraFit.Failed(e.reason(), e.learned());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each fit makes a new reader, so its identity tells the fits apart.
    private Observation observe(Capture capture) {
        Reader reader = mounted.get();
        Observation known = latest;
        if (newest == null || newest.arrivedNanos() != capture.arrivedNanos()) {
            if (newest instanceof Capture.Taken taken) {
                previousPicture = taken.picture();
            }
            newest = capture;
        } else if (known != null && reader == readBy) {
            return known;
        }
        Observation observation = read(reader, capture);
        if (observation.sighting() instanceof Sighting.Reading) {
            if (repeats(capture)) {
                observation = Observation.refused(capture, FROZEN);
            } else {
                latestReading = observation;
            }
        }
        readBy = reader;
        latest = observation;
        return observation;
    }

    /** A live sensor's noise never gives the same pixels twice. */
    private boolean repeats(Capture capture) {
        return previousPicture != null
                && capture instanceof Capture.Taken taken
                && taken.picture().samePixels(previousPicture);
    }
}
