package guidetube.campaign;

import guidetube.Text;
import guidetube.sim.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** What happened in one trial, in words. Its hash also takes in the true pose at each event, to the last bit. */
final class Timeline {
    private record Event(long nanos, String actor, String text, double angleDeg, double liftMm) {}

    private final Truth truth;
    private final List<Event> events = new ArrayList<>();

    Timeline(Truth truth) {
        this.truth = truth;
    }

    void add(String actor, String text) {
        events.add(new Event(truth.nanos(), actor, text, truth.angleDeg(), truth.liftMm()));
    }

    long hash() {
        long hash = 0;
        for (Event event : events) {
            hash = mix(mix(hash, event.nanos), event.text.hashCode());
            hash = mix(mix(hash, Double.doubleToLongBits(event.angleDeg)), Double.doubleToLongBits(event.liftMm));
        }
        return hash;
    }

    static long mix(long hash, long value) {
        return new SplittableRandom(hash ^ value).nextLong();
    }

    List<String> lines() {
        return events.stream()
                .map(event -> Text.format(
                        "%8.3f s %8.3f° %4.1f mm  %-8s %s",
                        event.nanos / 1e9, event.angleDeg, event.liftMm, event.actor, event.text))
                .toList();
    }
}
