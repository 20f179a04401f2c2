package guidetube.campaign;

import guidetube.control.Manipulator;
import guidetube.service.modbus.Field;
import guidetube.service.modbus.ManipulatorCodec;
import guidetube.service.modbus.RegisterBank;
import guidetube.service.modbus.Registers;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Optional;

/** A simulated manipulator, or a walker, on Modbus. */
final class ManipulatorPlc extends Plc<Manipulator.Order, Manipulator.Report> {
    private final Manipulator manipulator;
    private final Tubesheet sheet;
    private String runName = "";
    private int run = 1;

    ManipulatorPlc(Trial trial) {
        super(trial, RegisterBank.MANIPULATOR, ManipulatorCodec.INSTANCE);
        manipulator = trial.sim.manipulator();
        sheet = trial.scenario.reach().sheet();
    }

    @Override
    Optional<Manipulator.Report> exchange(Manipulator.Order order) {
        return manipulator.exchange(order);
    }

    @Override
    Manipulator.Order standStill(int serial) {
        return new Manipulator.Order(serial, null);
    }

    @Override
    Manipulator.Order decode(Registers order, int serial) {
        ManipulatorCodec.Permit permit = order.choice(Field.ORDER_PERMIT, ManipulatorCodec.PERMITS);
        if (permit == null) {
            return standStill(serial);
        }
        Tube position = sheet.tube(order.tube(Field.ORDER_TUBE));
        double angleDeg = order.decimal(Field.MOVE_ANGLE);
        if (permit == ManipulatorCodec.Permit.MOVE) {
            return new Manipulator.Order(serial, position, angleDeg);
        }
        List<Tube> holds = order.positions(Field.MOVE_HOLDS, order.number(Field.MOVE_HOLD_COUNT)).stream()
                .map(sheet::tube)
                .toList();
        return new Manipulator.Order(
                serial, null, null, new Manipulator.StepPermit(new Stance(position, angleDeg), holds));
    }

    @Override
    void encode(Manipulator.Report report, Registers into) {
        if (!report.run().equals(runName)) {
            runName = report.run();
            run++;
        }
        into.putNumber(Field.REPORT_RUN, run);
        into.putFlag(Field.MANIPULATOR_STANDING, !report.moving());
        if (report.at() != null) {
            into.putFlag(Field.MANIPULATOR_AT_KNOWN, true);
            into.putTube(Field.MANIPULATOR_AT, report.at());
        }
        if (report.headingDeg() != null) {
            into.putFlag(Field.MANIPULATOR_HEADING_KNOWN, true);
            into.putDecimal(Field.MANIPULATOR_HEADING, report.headingDeg());
        }
        if (report.stance() != null) {
            into.putFlag(Field.MANIPULATOR_STANCE_KNOWN, true);
            into.putTube(Field.MANIPULATOR_PIVOT, report.stance().pivot());
            into.putDecimal(Field.MANIPULATOR_FACING, report.stance().facingDeg());
        }
        if (report.failedGrip() != null) {
            into.putFlag(Field.MANIPULATOR_GRIP_FAILED, true);
            into.putTube(Field.MANIPULATOR_GRIP, report.failedGrip());
        }
        putFault(report.fault(), into);
    }
}
