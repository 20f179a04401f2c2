package guidetube.procedure;

import guidetube.journal.ErrorModel.Source;
import guidetube.procedure.ErrorFit.Posture;
import guidetube.tool.Gauge;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The accuracy that a calibration can vouch for, by source. Each source is stated at two standard deviations. */
final class ErrorBudget {
    /** An inductive switch's edge scatters by about this, which a few crossings are too few to show. */
    private static final double SWITCH_SCATTER_DEG = 0.012;

    /** How much one calibration's curves differ from the next one's, which a gauge table cannot know. */
    private static final double RELEARNING_DEG = 0.015;

    private ErrorBudget() {}

    static List<Source> sources(ToolProfile tool, LearnedErrors learned, Homing.SeenEdge edge, Gauge gauge) {
        double zeroDeg = Math.max(SWITCH_SCATTER_DEG, edge.scatterDeg()) / Math.sqrt(Homing.CROSSINGS);
        List<Source> sources = new ArrayList<>();
        if (gauge.isNone()) {
            Posture atSwitch = learned.at(tool.travel().switchDeg());
            sources.add(source("zero", "The end switch's edge", zeroDeg));
            sources.add(source(
                    "scale",
                    "Smooth errors that the camera and the encoder cannot tell apart",
                    worst(
                            learned,
                            deg -> learned.fit().uncertaintyDeg(LearnedErrors.CAMERA, atSwitch, learned.at(deg)))));
            sources.add(source(
                    "lift",
                    "The guide's twist on lifting",
                    learned.fit()
                            .uncertaintyDeg(LearnedErrors.TWIST, learned.at(0).lifted(1))));
            double unusualDeg = learned.unusualDisagreementDeg();
            if (unusualDeg > 0) {
                sources.add(new Source(
                        "unusual", "Disagreement of the sensors beyond a workshop's tolerances", unusualDeg));
            }
        } else {
            sources.add(source(
                    "zero", "The end switch's edge, now and when the gauge table was made", Math.sqrt(2) * zeroDeg));
            sources.add(source(
                    "gauge", "The curve through the gauge table", worst(learned, new GaugeFit(gauge)::uncertaintyDeg)));
            sources.add(source(
                    "scale",
                    "Change in the learned errors since the gauge table was made",
                    Math.hypot(RELEARNING_DEG, tool.drive().degPerCount() / 4)));
        }
        sources.add(source("reading", "What does not repeat in a reading", learned.scatterDeg()));
        sources.add(new Source("positioning", "What a swing leaves untrimmed", tool.trimWindowDeg()));
        return List.copyOf(sources);
    }

    /** What no sensor of the tool can see. */
    static List<String> unseen(Gauge gauge) {
        String manipulator = "Where the manipulator really holds the primary guide, and at what heading.";
        return gauge.isNone()
                ? List.of(
                        "Whether the end switch sits at its stated angle. A zero trim or a gauge table corrects that.",
                        "A bent guide or jaw, and the jaw's true length: the camera sees only the coupling.",
                        manipulator)
                : List.of(
                        "The gauge's own error, and a switch, guide or jaw that has moved since the table was made.",
                        "The jaw's true length.",
                        manipulator);
    }

    private static Source source(String key, String label, double standardDeviationDeg) {
        return new Source(key, label, 2 * standardDeviationDeg);
    }

    private static double worst(LearnedErrors learned, DoubleUnaryOperator byAngle) {
        return learned.overSwing(byAngle).max().orElseThrow();
    }
}
