package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Nanos;
import guidetube.control.Sighting.Reading;
import org.junit.jupiter.api.Test;

/** A slow link's creep with Hall sensors alone, which begins too near the edge for that stretch to prove the picture live. */
class EdgeFramesTest {
    private static final double DEG_PER_S = 0.14;
    private static final double EDGE_S = 1.1;

    @Test
    void aGuideThatStopsJustPastTheEdgeStillGivesIt() {
        assertThat(standingFrom(EDGE_S + 0.4).edgeDeg().orElseThrow()).isCloseTo(DEG_PER_S * EDGE_S, within(0.005));
    }

    @Test
    void aPictureThatStandsBeforeTheEdgeIsStale() {
        assertThatThrownBy(() -> standingFrom(0.2).edgeDeg()).hasMessageContaining("the feed is stale");
    }

    private static EdgeFrames standingFrom(double standsS) {
        var frames = new EdgeFrames(DEG_PER_S, 0, 0.08);
        frames.switchClosed(Nanos.of(EDGE_S), 0.04);
        for (int frame = 0; frame < 45; frame++) {
            double timeS = frame / 15.0;
            frames.add(new Reading(Nanos.of(timeS), DEG_PER_S * Math.min(timeS, standsS), 0, 0.005));
        }
        return frames;
    }
}
