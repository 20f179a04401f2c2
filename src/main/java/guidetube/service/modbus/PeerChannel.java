package guidetube.service.modbus;

import com.digitalpetri.modbus.ExceptionCode;
import guidetube.control.Refused;
import guidetube.service.Remote;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * One peer's handshake in registers. Registers keep their last value when a program stops, and a network card may go on
 * sending them, so only a changed heartbeat makes a write a report.
 *
 * @param <O> the order
 * @param <R> the report
 */
final class PeerChannel<O, R> {
    private static final int REMEMBERED_WRITERS = 16;

    private final PeerCodec<O, R> codec;
    private final Remote<O, R> mailbox;
    private final BiConsumer<String, R> reports;
    private final boolean simulated;
    private final ShortSerial serial = new ShortSerial();
    /** By writer, so that two stopped programs do not look like one that runs. */
    private final Map<String, Integer> heartbeats = new HashMap<>();

    private Registers lastReport;

    /** The mailbox is only read here. Reports go to it through the application, under the writer's name. */
    PeerChannel(PeerCodec<O, R> codec, Remote<O, R> mailbox, BiConsumer<String, R> reports, boolean simulated) {
        this.codec = codec;
        this.mailbox = mailbox;
        this.reports = reports;
        this.simulated = simulated;
        lastReport = new Registers(codec.reportRegisters);
    }

    /** A permit or a request shows only while the control loop renews it and the peer is being heard. */
    Registers order(String reader) {
        var order = new Registers(codec.orderRegisters);
        order.putFlag(Field.ORDER_SIMULATED, simulated);
        mailbox.posted().ifPresent(posted -> {
            Remote.Standing<O> standing = posted.standing();
            int run = lastReport.number(Field.REPORT_RUN);
            order.putCount(Field.ORDER_HEARTBEAT, posted.renewals());
            order.putNumber(Field.ORDER_SERIAL, serial.numberFor(codec.serial(standing.order())));
            order.putNumber(Field.ORDER_RUN, name(reader, run).equals(posted.reporter()) ? run : 0);
            if (standing.validMs() > 0 && posted.reporter() != null && codec.encode(standing.order(), order)) {
                order.putNumber(Field.ORDER_VALID_MS, (int) standing.validMs());
            }
        });
        return order;
    }

    Registers lastReport() {
        return lastReport;
    }

    void write(String writer, int offset, byte[] values) {
        if (offset != 0 || values.length != 2 * codec.reportRegisters) {
            throw RegisterException.badAddress(
                    "a report is one write of all " + codec.reportRegisters + " registers, from the block's start");
        }
        var written = new Registers(values);
        int run = written.number(Field.REPORT_RUN);
        if (run == 0) {
            throw RegisterException.badValue(Field.REPORT_RUN + " must not be 0");
        }
        String name = name(writer, run);
        int echo = written.number(Field.REPORT_SERIAL);
        R report = codec.decode(written, serial.serialOf(echo), name);
        if (!heartbeatChanged(name, written.number(Field.REPORT_HEARTBEAT))) {
            return;
        }
        try {
            reports.accept(name, report);
        } catch (Refused refusal) {
            throw new RegisterException(ExceptionCode.SLAVE_DEVICE_BUSY, String.valueOf(refusal.getMessage()));
        }
        serial.heard(echo);
        lastReport = written;
    }

    /** A writer's first heartbeat proves nothing yet. */
    private boolean heartbeatChanged(String name, int heartbeat) {
        if (heartbeats.size() > REMEMBERED_WRITERS) {
            heartbeats.clear();
        }
        Integer before = heartbeats.put(name, heartbeat);
        return before != null && before != heartbeat;
    }

    private static String name(String address, int run) {
        return "Modbus " + address + " run " + run;
    }
}
