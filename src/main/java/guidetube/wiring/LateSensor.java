package guidetube.wiring;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.control.AngleSensor;
import guidetube.control.CameraFit;
import guidetube.control.Sighting;
import guidetube.vision.CameraSensor;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The camera's sensor, made when it is first needed. That loads OpenCV, which the service's first answer need not wait for. */
final class LateSensor implements AngleSensor {
    private final Supplier<CameraSensor> maker;
    private @Nullable CameraSensor sensor;

    LateSensor(Supplier<CameraSensor> maker) {
        this.maker = maker;
    }

    @CanIgnoreReturnValue
    synchronized CameraSensor get() {
        if (sensor == null) {
            sensor = maker.get();
        }
        return sensor;
    }

    @Override
    public Optional<Sighting> look(long arrivedAfterNanos) {
        return get().look(arrivedAfterNanos);
    }

    @Override
    public byte[] evidence() {
        return get().evidence();
    }

    @Override
    public void forgetMount() {
        get().forgetMount();
    }

    @Override
    public boolean keepForFit(long arrivedAfterNanos, double nominalDeg, boolean extended) {
        return get().keepForFit(arrivedAfterNanos, nominalDeg, extended);
    }

    @Override
    public Future<OptionalDouble> roughTurnDeg() {
        return get().roughTurnDeg();
    }

    @Override
    public Future<CameraFit> fit() {
        return get().fit();
    }
}
