package guidetube.service.modbus;

import guidetube.Internal;
import guidetube.control.Manipulator;
import guidetube.tubesheet.Tube;
import java.util.List;
import java.util.Objects;

/** The manipulator's block. */
@Internal
public final class ManipulatorCodec extends PeerCodec<Manipulator.Order, Manipulator.Report> {
    @Internal
    public enum Permit {
        MOVE,
        STEP
    }

    public static final ManipulatorCodec INSTANCE = new ManipulatorCodec();
    public static final List<Permit> PERMITS = List.of(Permit.MOVE, Permit.STEP);

    private ManipulatorCodec() {
        super(Field.MOVE_HOLDS, Field.REPORT_FAULT_TEXT);
    }

    @Override
    long serial(Manipulator.Order order) {
        return order.serial();
    }

    @Override
    boolean encode(Manipulator.Order order, Registers into) {
        Tube destination = order.destination();
        Manipulator.StepPermit step = order.step();
        if (destination != null) {
            putTarget(into, Permit.MOVE, destination, Objects.requireNonNull(order.headingDeg()));
        } else if (step != null) {
            putTarget(into, Permit.STEP, step.to().pivot(), step.to().facingDeg());
            into.putNumber(Field.MOVE_HOLD_COUNT, step.holds().size());
            into.putPositions(Field.MOVE_HOLDS, step.holds());
        }
        return order.permits();
    }

    @Override
    Manipulator.Report decode(Registers report, long serial, String name) {
        boolean standing = report.flag(Field.MANIPULATOR_STANDING);
        return new Manipulator.Report(
                serial,
                !standing,
                report.flag(Field.MANIPULATOR_AT_KNOWN) && standing ? report.tube(Field.MANIPULATOR_AT) : null,
                name,
                report.flag(Field.MANIPULATOR_HEADING_KNOWN) && standing
                        ? report.direction(Field.MANIPULATOR_HEADING)
                        : null,
                report.flag(Field.MANIPULATOR_STANCE_KNOWN)
                        ? new Manipulator.ReportedStance(
                                report.tube(Field.MANIPULATOR_PIVOT), report.direction(Field.MANIPULATOR_FACING))
                        : null,
                report.flag(Field.MANIPULATOR_GRIP_FAILED) ? report.tube(Field.MANIPULATOR_GRIP) : null,
                fault(report));
    }

    private static void putTarget(Registers into, Permit permit, Tube position, double angleDeg) {
        into.putChoice(Field.ORDER_PERMIT, PERMITS, permit);
        into.putTube(Field.ORDER_TUBE, position.id());
        into.putDecimal(Field.MOVE_X, position.xMm());
        into.putDecimal(Field.MOVE_Y, position.yMm());
        into.putDecimal(Field.MOVE_ANGLE, angleDeg);
    }
}
