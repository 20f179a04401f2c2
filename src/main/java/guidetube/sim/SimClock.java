package guidetube.sim;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.control.Clock;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Simulated time, which passes only while the host sleeps or waits for serial bytes. Any thread may read it. */
public final class SimClock implements Clock {
    /** Shorter waits accumulate until they reach this, because the operating system would oversleep them. */
    private static final long SHORTEST_WAIT = SimTime.MILLI;
    /** The most lag that is caught up, so that the simulation does not race after a pause. */
    private static final long LONGEST_LAG = 100 * SimTime.MILLI;

    private final LongConsumer runPlantUntil;
    private final AtomicLong nanos = new AtomicLong();
    private volatile Instant origin = Instant.parse("2026-01-01T06:00:00Z");
    private volatile double speed = Double.POSITIVE_INFINITY;
    private long realNanosDue;
    private boolean paced;

    SimClock(LongConsumer runPlantUntil) {
        this.runPlantUntil = runPlantUntil;
    }

    @Override
    public long nanos() {
        return nanos.get();
    }

    @Override
    public Instant now() {
        return origin.plusNanos(nanos());
    }

    @Override
    public void sleep(long duration) {
        runPlantUntil.accept(nanos() + Math.max(0, duration));
    }

    /** Holds simulated time to a multiple of real time, from any thread. Infinity, the default, runs flat out. */
    public void pace(double timesRealTime) {
        if (!(timesRealTime >= 0.01)) {
            throw new BadInputException("the speed must be at least 0.01, not " + Text.plain(timesRealTime));
        }
        speed = timesRealTime;
    }

    public double speed() {
        return speed;
    }

    void setWallTime(Instant now) {
        origin = now.minusNanos(nanos());
    }

    void tick(long step) {
        nanos.setRelease(nanos() + step);
        double pace = speed;
        if (pace == Double.POSITIVE_INFINITY) {
            paced = false;
        } else {
            keepPace((long) (step / pace));
        }
    }

    private void keepPace(long realStep) {
        long real = System.nanoTime();
        if (!paced || real - realNanosDue > LONGEST_LAG) {
            realNanosDue = real;
            paced = true;
        }
        realNanosDue += realStep;
        if (realNanosDue - real > SHORTEST_WAIT) {
            LockSupport.parkNanos(realNanosDue - real);
        }
    }
}
