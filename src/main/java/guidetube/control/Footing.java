package guidetube.control;

import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Walker;
import org.jspecify.annotations.Nullable;

/** The walker that carries the tool, if one does, and the stance that it is known to stand in. */
final class Footing {
    /** A reported heading and rounded map coordinates can put a planned shot this far inside the keep-out. */
    private static final double SLACK_MM = 0.2;

    private Walker walker = Walker.NONE;
    private double keepOutMm;
    private @Nullable Stance stance;

    void use(Walker used, double footKeepOutMm) {
        walker = used;
        keepOutMm = Math.max(footKeepOutMm, Walker.UNDER_FOOT_MM) - SLACK_MM;
    }

    boolean walks() {
        return walker.walks();
    }

    Walker walker() {
        return walker;
    }

    @Nullable
    Stance stance() {
        return stance;
    }

    Stance requireStance() {
        if (stance == null) {
            throw RefusalCode.STANCE_UNKNOWN.because("the walker's stance is not known");
        }
        return stance;
    }

    void standIn(Stance known) {
        stance = known;
    }

    void forget() {
        stance = null;
    }

    /** A walker that is moving its arm need not repeat its stance. */
    boolean contradictedBy(Manipulator.Report report) {
        Manipulator.ReportedStance reported = report.stance();
        return stance != null && (reported == null ? !report.moving() : !reported.names(stance));
    }

    /** Whether a guide may rise at this point of the map. */
    boolean clearOfFeet(double xMm, double yMm) {
        return !walks()
                || walker.feetAt(requireStance()).stream().allMatch(foot -> foot.distanceMm(xMm, yMm) >= keepOutMm);
    }
}
