package guidetube.campaign;

import guidetube.control.Clock;
import guidetube.control.PeerFault;
import guidetube.control.Pusher;
import guidetube.service.modbus.Field;
import guidetube.service.modbus.PeerCodec;
import guidetube.service.modbus.RegisterBank;
import guidetube.service.modbus.RegisterException;
import guidetube.service.modbus.Registers;
import guidetube.tool.Guide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The PLC between a simulated peer and the host's registers, which polls as docs/modbus.md says. It outlives the hosts.
 * While its peer is silent its program stands still, and its network card goes on writing the last report.
 *
 * @param <O> the order
 * @param <R> the report
 */
abstract class Plc<O, R> {
    private static final String ADDRESS = "plc";
    /** A host that first hears this echo gives its first order the last serial before the wrap. */
    private static final int ECHO_BEFORE_WRAP = 0x7FFF;

    private final Clock clock;
    private final Timeline timeline;
    private final int block;
    private final PeerCodec<O, R> codec;
    private int heartbeat;
    private int hostHeartbeat;
    private long hostBeatAt;
    private int serial;
    private long permitEnds;
    private @Nullable O granted;
    private @Nullable Registers lastReport;

    /** Its heartbeat and the serials both wrap early in the trial. */
    Plc(Trial trial, int block, PeerCodec<O, R> codec) {
        this.block = block;
        this.codec = codec;
        clock = trial.sim.clock();
        timeline = trial.timeline;
        serial = ECHO_BEFORE_WRAP - Math.floorMod(trial.scenario.seed(), 8);
        heartbeat = 0xFFFF - 1000;
    }

    /** One for each of the scenario's peers that is on Modbus. */
    static List<Plc<?, ?>> allOf(Trial trial) {
        Deployment deployment = trial.scenario.deployment();
        List<Plc<?, ?>> plcs = new ArrayList<>();
        if (deployment.manipulator() == Deployment.Connection.MODBUS) {
            plcs.add(new ManipulatorPlc(trial));
        }
        if (deployment.pushers() == Deployment.Connection.MODBUS) {
            plcs.add(new PusherPlc(trial, Guide.PRIMARY));
            plcs.add(new PusherPlc(trial, Guide.SECONDARY));
        }
        return plcs;
    }

    /** Gives the peer an order, and returns its report unless it is silent. */
    abstract Optional<R> exchange(O order);

    abstract O standStill(int serial);

    abstract O decode(Registers order, int serial);

    /** All but the heartbeat and the serial. */
    abstract void encode(R report, Registers into);

    final void poll(RegisterBank host) {
        Optional<R> report = exchange(standingOrder());
        if (report.isPresent()) {
            lastReport = new Registers(codec.reportRegisters);
            lastReport.putCount(Field.REPORT_HEARTBEAT, ++heartbeat);
            lastReport.putNumber(Field.REPORT_SERIAL, serial);
            encode(report.get(), lastReport);
        }
        if (lastReport != null && send(host, lastReport) && report.isPresent()) {
            take(new Registers(host.readInputs(ADDRESS, block, codec.orderRegisters)), lastReport);
        }
    }

    static void putFault(@Nullable PeerFault fault, Registers into) {
        if (fault != null) {
            into.putChoice(Field.REPORT_FAULT, PeerCodec.FAULTS, fault.kind());
            into.putNumber(Field.REPORT_FAULT_CODE, fault.code());
            into.putText(Field.REPORT_FAULT_TEXT, fault.text());
        }
    }

    private boolean send(RegisterBank host, Registers report) {
        try {
            host.write(ADDRESS, block, report.bytes());
            return true;
        } catch (RegisterException refusal) {
            Rule.FAULT_HOLDS.require(refusal.busy(), "a sound report is refused: " + refusal.getMessage());
            return false;
        }
    }

    private void take(Registers order, Registers sent) {
        long now = clock.nanos();
        if (order.number(Field.ORDER_HEARTBEAT) == hostHeartbeat) {
            Rule.FAULT_HOLDS.require(
                    order.number(Field.ORDER_PERMIT) == 0 || now - hostBeatAt < Pusher.PERMIT_LIFE.toNanos(),
                    "the registers show a permit although the control loop stands still");
            return;
        }
        hostHeartbeat = order.number(Field.ORDER_HEARTBEAT);
        hostBeatAt = now;
        if (order.number(Field.ORDER_RUN) != sent.number(Field.REPORT_RUN)) {
            return;
        }
        if (serial == 0xFFFF && order.number(Field.ORDER_SERIAL) == 1) {
            timeline.add("plc", "the serial wraps in block " + block);
        }
        serial = order.number(Field.ORDER_SERIAL);
        granted = decode(order, serial);
        permitEnds = now + order.number(Field.ORDER_VALID_MS) * 1_000_000L;
        exchange(standingOrder());
    }

    private O standingOrder() {
        return granted != null && clock.nanos() < permitEnds ? granted : standStill(serial);
    }
}
