package guidetube.records;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Values as the page shows them. */
final class HtmlCells {
    private HtmlCells() {}

    static Html.Styled time(Instant time) {
        return new Html.Styled(
                "time", Timestamps.toSeconds(time).replace('T', ' ').replace("Z", ""));
    }

    static Html.Styled verdict(boolean passed) {
        return new Html.Styled(passed ? "good" : "bad", ReportWording.verdict(passed));
    }

    /** To three decimals, or a dash for what was not measured. */
    static String decimal(@Nullable Double value) {
        return value == null || !Double.isFinite(value)
                ? "–"
                : BigDecimal.valueOf(Math.round(value * 1e3), 3).toString();
    }
}
