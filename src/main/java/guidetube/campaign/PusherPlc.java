package guidetube.campaign;

import guidetube.control.Pusher;
import guidetube.service.modbus.Field;
import guidetube.service.modbus.PusherCodec;
import guidetube.service.modbus.RegisterBank;
import guidetube.service.modbus.Registers;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import java.util.Optional;

/** A simulated pusher on Modbus. */
final class PusherPlc extends Plc<Pusher.Order, Pusher.Report> {
    private final Pusher pusher;
    private long permittedUnder = -1;
    private boolean permitted;

    PusherPlc(Trial trial, Guide guide) {
        super(trial, RegisterBank.blockOf(guide), PusherCodec.INSTANCE);
        pusher = trial.sim.pusher(guide);
    }

    @Override
    Optional<Pusher.Report> exchange(Pusher.Order order) {
        // A permit is good for one run, so one that has lapsed here is not taken up again.
        boolean lapsed = order.serial() == permittedUnder && !permitted;
        permitted = order.tube() != null && !lapsed;
        permittedUnder = permitted || order.serial() == permittedUnder ? order.serial() : -1;
        return pusher.exchange(lapsed ? new Pusher.Order(order.serial(), null) : order);
    }

    @Override
    Pusher.Order standStill(int serial) {
        return new Pusher.Order(serial, null);
    }

    @Override
    Pusher.Order decode(Registers order, int serial) {
        String probe = order.text(Field.PUSH_PROBE);
        if (order.flag(Field.ORDER_PERMIT)) {
            return new Pusher.Order(
                    serial,
                    new ListedTube(
                            order.tube(Field.ORDER_TUBE),
                            probe,
                            order.text(Field.PUSH_EXTENT),
                            order.text(Field.PUSH_NOTE)));
        }
        Pusher.Task task = order.choice(Field.PUSH_TASK, PusherCodec.TASKS);
        return new Pusher.Order(serial, null, task == null ? null : new Pusher.Request(task, probe));
    }

    @Override
    void encode(Pusher.Report report, Registers into) {
        Pusher.Readiness readiness = report.readiness();
        into.putNumber(Field.REPORT_RUN, 1);
        into.putFlag(Field.PUSHER_CLEAR, report.clear());
        into.putFlag(Field.PUSHER_STUCK, report.stuck());
        into.putFlag(Field.PUSHER_READY, readiness.ready());
        into.putFlag(Field.PUSHER_STANDARD, readiness.runningStandard());
        into.putText(Field.PUSHER_PROBE_TYPE, readiness.probe().type());
        into.putText(Field.PUSHER_PROBE_SERIAL, readiness.probe().serial());
        Pusher.Group group = readiness.group();
        if (group != null) {
            into.putChoice(Field.PUSHER_GROUP_STATE, PusherCodec.GROUP_STATES, group.state());
            into.putText(Field.PUSHER_GROUP_LABEL, group.label());
        }
        Pusher.Result result = report.result();
        if (result != null) {
            into.putChoice(Field.PUSHER_OUTCOME, PusherCodec.OUTCOMES, result.outcome());
            into.putTube(Field.PUSHER_TUBE, result.tube());
            into.putText(Field.PUSHER_RESULT_GROUP, result.group());
        }
        putFault(report.fault(), into);
    }
}
