package guidetube.vision;

import guidetube.Text;
import guidetube.tool.Calibrator;
import java.util.List;

/** The calibrator's surface, unrolled and at true scale, for a workshop. One unit of the drawing is a millimetre. */
public final class Engraving {
    private static final double MARGIN_MM = 15;
    private static final double NOTE_MM = 5;
    private static final double LEAST_WIDTH_MM = 140;
    private static final int TICK_DEG = 30;

    private final Calibrator calibrator;
    private final StringBuilder svg = new StringBuilder();

    private Engraving(Calibrator calibrator) {
        this.calibrator = calibrator;
    }

    public static String svg(Calibrator calibrator) {
        return new Engraving(calibrator).draw();
    }

    private String draw() {
        double endDeg = calibrator.halfSpanDeg();
        List<String> notes = notes();
        double notesY = y(0) + 3 * NOTE_MM;
        double barY = notesY + notes.size() * NOTE_MM;
        svg.append(Text.format(
                """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$.3fmm" height="%2$.3fmm" viewBox="0 0 %1$.3f %2$.3f">
                <title>Calibrator engraving, unrolled, 1:1</title>
                <rect width="100%%" height="100%%" fill="white"/>
                <rect id="outline" x="%3$.4f" y="%3$.4f" width="%4$.4f" height="%5$.4f" fill="none" stroke="blue" stroke-width="0.1"/>
                <g id="grooves" stroke="black" stroke-width="%6$s">
                """,
                Math.max(LEAST_WIDTH_MM, arcMm(2 * endDeg)) + 2 * MARGIN_MM,
                barY + MARGIN_MM,
                MARGIN_MM,
                arcMm(2 * endDeg),
                calibrator.heightMm(),
                Text.plain(calibrator.grooveWidthMm())));
        double startDeg = Math.max(-endDeg, calibrator.apexDeg());
        line(x(-endDeg), y(calibrator.baseLineMm()), x(endDeg), y(calibrator.baseLineMm()));
        line(x(startDeg), y(slopedMm(startDeg)), x(slopedEndDeg()), y(slopedMm(slopedEndDeg())));

        svg.append("</g>\n<g id=\"marks\" stroke=\"blue\" stroke-width=\"0.1\">\n");
        int lastTick = (int) (endDeg - endDeg % TICK_DEG);
        for (int deg = -lastTick; deg <= lastTick; deg += TICK_DEG) {
            line(x(deg), y(0), x(deg), y(0) + 2);
        }
        line(MARGIN_MM, barY, MARGIN_MM + 100, barY);
        line(MARGIN_MM, barY - 1, MARGIN_MM, barY + 1);
        line(MARGIN_MM + 100, barY - 1, MARGIN_MM + 100, barY + 1);

        svg.append("</g>\n<g id=\"notes\" fill=\"blue\" font-family=\"sans-serif\" font-size=\"2.8\">\n");
        text(x(0), MARGIN_MM - 3, "middle", "This edge towards the tubesheet. Seen from outside.");
        for (int deg = -lastTick; deg <= lastTick; deg += TICK_DEG) {
            text(x(deg), y(0) + NOTE_MM + 1, "middle", deg + "°");
        }
        for (int i = 0; i < notes.size(); i++) {
            text(MARGIN_MM, notesY + i * NOTE_MM, "start", notes.get(i));
        }
        text(MARGIN_MM + 102, barY + 1, "start", "100 mm at true scale");
        return svg.append("</g>\n</svg>\n").toString();
    }

    private List<String> notes() {
        return List.of(
                Text.format(
                        "Finished surface: radius %s mm, %s mm tall, spanning ±%s° (%.3f mm unrolled).",
                        Text.plain(calibrator.radiusMm()),
                        Text.plain(calibrator.heightMm()),
                        Text.plain(calibrator.halfSpanDeg()),
                        arcMm(2 * calibrator.halfSpanDeg())),
                Text.format(
                        "Engrave the two black lines only, %s mm wide, in even contrast with a matt surface.",
                        Text.plain(calibrator.grooveWidthMm())),
                Text.format("Base line: centre %s mm above the lower edge.", Text.plain(calibrator.baseLineMm())),
                Text.format(
                        "Sloped line: leaves the base line at %s° and climbs at %s°, a helix of lead %.4f mm.",
                        Text.plain(calibrator.apexDeg()),
                        Text.plain(calibrator.slopeDeg()),
                        360 * calibrator.gapMmPerDeg()),
                Text.format(
                        "Gap between centres: %.4f mm at 0°. A local error of %.4f mm reads as 0.1°.",
                        calibrator.gapMm(0), 0.1 * calibrator.gapMmPerDeg()),
                "The 0° mark faces the camera when the swing angle is 0.");
    }

    /** The sloped line runs to the sector's end, or to its upper edge if it meets that first. */
    private double slopedEndDeg() {
        double roomMm = calibrator.heightMm() - calibrator.baseLineMm();
        return Math.min(calibrator.halfSpanDeg(), calibrator.apexDeg() + roomMm / calibrator.gapMmPerDeg());
    }

    private double slopedMm(double deg) {
        return calibrator.baseLineMm() + calibrator.gapMm(deg);
    }

    private double arcMm(double deg) {
        return calibrator.radiusMm() * Math.toRadians(deg);
    }

    private double x(double deg) {
        return MARGIN_MM + arcMm(deg + calibrator.halfSpanDeg());
    }

    private double y(double aboveLowerEdgeMm) {
        return MARGIN_MM + calibrator.heightMm() - aboveLowerEdgeMm;
    }

    private void line(double x1, double y1, double x2, double y2) {
        svg.append(Text.format("<line x1=\"%.4f\" y1=\"%.4f\" x2=\"%.4f\" y2=\"%.4f\"/>\n", x1, y1, x2, y2));
    }

    private void text(double x, double y, String anchor, String words) {
        svg.append(Text.format("<text x=\"%.2f\" y=\"%.2f\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, words));
    }
}
