package guidetube.control;

import guidetube.journal.Entry.ManipulatorMove;
import guidetube.journal.Entry.ManipulatorMove.Stage;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Journals each permit that the manipulator is given, and whether it had arrived, by its own report, when that ended. */
final class MoveLog {
    private final Logbook logbook;
    private long serial;
    private @Nullable ManipulatorMove permit;

    MoveLog(Logbook logbook) {
        this.logbook = logbook;
    }

    /** Takes each order before it is sent, with the latest report. */
    void follow(Manipulator.Order order, Manipulator.@Nullable Report report) {
        if (order.serial() == serial) {
            return;
        }
        if (permit != null) {
            logbook.write(end(permit, report));
        }
        serial = order.serial();
        permit = permitIn(order);
        if (permit != null) {
            logbook.write(permit);
        }
    }

    private static @Nullable ManipulatorMove permitIn(Manipulator.Order order) {
        Manipulator.StepPermit step = order.step();
        if (step != null) {
            return new ManipulatorMove(
                    Stage.PERMITTED, true, step.to().pivot().id(), step.to().facingDeg());
        }
        Tube tube = order.destination();
        return tube == null
                ? null
                : new ManipulatorMove(Stage.PERMITTED, false, tube.id(), Objects.requireNonNull(order.headingDeg()));
    }

    private ManipulatorMove end(ManipulatorMove asked, Manipulator.@Nullable Report report) {
        if (report != null
                && report.serial() == serial
                && !report.moving()
                && report.fault() == null
                && report.failedGrip() == null) {
            Manipulator.ReportedStance stance = report.stance();
            TubeId tube = asked.tube();
            if (asked.step() && stance != null && stance.pivot().equals(tube)) {
                return new ManipulatorMove(Stage.ARRIVED, true, tube, stance.facingDeg());
            }
            if (!asked.step() && tube.equals(report.at())) {
                return new ManipulatorMove(
                        Stage.ARRIVED,
                        false,
                        tube,
                        Objects.requireNonNullElse(report.headingDeg(), asked.headingDeg()));
            }
        }
        return new ManipulatorMove(Stage.WITHDRAWN, asked.step(), asked.tube(), asked.headingDeg());
    }
}
