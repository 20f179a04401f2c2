package guidetube.tool;

import guidetube.Internal;
import java.util.List;

/**
 * An outside reference: where a gauge plate or a measuring machine found the guide.
 *
 * @param name the file that it came from
 * @param points by rising angle
 */
@Internal
public record Gauge(String name, List<Point> points) {
    public static final Gauge NONE = new Gauge("", List.of());

    /** With no gauge table in force, the tool was sent to {@code angleDeg} and was measured at {@code trueDeg}. */
    public record Point(double angleDeg, double trueDeg) {}

    public boolean isNone() {
        return points.isEmpty();
    }
}
