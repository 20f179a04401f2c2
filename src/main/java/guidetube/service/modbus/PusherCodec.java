package guidetube.service.modbus;

import guidetube.Internal;
import guidetube.control.Pusher;
import guidetube.control.Pusher.GroupState;
import guidetube.control.Pusher.Task;
import guidetube.journal.Outcome;
import guidetube.journal.Probe;
import guidetube.tubesheet.ListedTube;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pusher's block. */
@Internal
public final class PusherCodec extends PeerCodec<Pusher.Order, Pusher.Report> {
    public static final PusherCodec INSTANCE = new PusherCodec();

    // Listed here, so that a new constant or a new order in an enum cannot change the map.
    public static final List<Task> TASKS = List.of(Task.GET_READY, Task.FIT_PROBE, Task.OPEN_GROUP, Task.CLOSE_GROUP);
    public static final List<Outcome> OUTCOMES =
            List.of(Outcome.COMPLETE, Outcome.INCOMPLETE, Outcome.RESTRICTED, Outcome.ABORTED);
    public static final List<GroupState> GROUP_STATES =
            List.of(GroupState.NONE, GroupState.OPEN, GroupState.CLOSED, GroupState.FAILED);

    private PusherCodec() {
        super(Field.PUSH_NOTE, Field.PUSHER_RESULT_NOTE);
    }

    @Override
    long serial(Pusher.Order order) {
        return order.serial();
    }

    @Override
    boolean encode(Pusher.Order order, Registers into) {
        ListedTube tube = order.tube();
        Pusher.Request request = order.request();
        if (tube != null) {
            into.putFlag(Field.ORDER_PERMIT, true);
            into.putTube(Field.ORDER_TUBE, tube.id());
            into.putText(Field.PUSH_PROBE, tube.probe());
            into.putText(Field.PUSH_EXTENT, tube.extent());
            into.putStartOf(Field.PUSH_NOTE, tube.note());
        } else if (request != null) {
            into.putChoice(Field.PUSH_TASK, TASKS, request.task());
            into.putText(Field.PUSH_PROBE, request.probe());
        }
        return tube != null || request != null;
    }

    @Override
    Pusher.Report decode(Registers report, long serial, String name) {
        var readiness = new Pusher.Readiness(
                report.flag(Field.PUSHER_READY), report.flag(Field.PUSHER_STANDARD), probe(report), group(report));
        return new Pusher.Report(
                serial,
                report.flag(Field.PUSHER_CLEAR),
                result(report),
                report.flag(Field.PUSHER_STUCK),
                readiness,
                fault(report));
    }

    private static Pusher.@Nullable Result result(Registers report) {
        Outcome outcome = report.choice(Field.PUSHER_OUTCOME, OUTCOMES);
        return outcome == null
                ? null
                : new Pusher.Result(
                        report.tube(Field.PUSHER_TUBE),
                        outcome,
                        report.text(Field.PUSHER_RESULT_NOTE),
                        report.text(Field.PUSHER_RESULT_GROUP),
                        report.text(Field.PUSHER_RESULT_EXTENT));
    }

    private static Probe probe(Registers report) {
        String type = report.text(Field.PUSHER_PROBE_TYPE);
        return type.isEmpty() ? Probe.NOT_REPORTED : new Probe(type, report.text(Field.PUSHER_PROBE_SERIAL));
    }

    private static Pusher.@Nullable Group group(Registers report) {
        GroupState state = report.choice(Field.PUSHER_GROUP_STATE, GROUP_STATES);
        if (state == null) {
            return null;
        }
        if (state == GroupState.NONE) {
            return Pusher.Group.NONE;
        }
        String label = report.text(Field.PUSHER_GROUP_LABEL);
        if (label.isEmpty()) {
            throw RegisterException.badValue(Field.PUSHER_GROUP_LABEL + " must name the group");
        }
        return new Pusher.Group(label, state);
    }
}
