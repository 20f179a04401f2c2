package guidetube.service.modbus;

import guidetube.Internal;
import guidetube.control.PeerFault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns one kind of peer's orders into registers, and its registers into reports. The fields that keep the handshake
 * alive are {@link PeerChannel}'s.
 *
 * @param <O> the order
 * @param <R> the report
 */
@Internal
public abstract class PeerCodec<O, R> {
    public static final List<PeerFault.Kind> FAULTS = List.of(PeerFault.Kind.FAULT, PeerFault.Kind.CANNOT_REACH);

    public final int orderRegisters;
    public final int reportRegisters;

    PeerCodec(Field lastOfOrder, Field lastOfReport) {
        orderRegisters = lastOfOrder.end();
        reportRegisters = lastOfReport.end();
    }

    abstract long serial(O order);

    /** Writes what the order permits or asks for, and says whether there is any such thing. */
    abstract boolean encode(O order, Registers into);

    abstract R decode(Registers report, long serial, String name);

    static @Nullable PeerFault fault(Registers report) {
        PeerFault.Kind kind = report.choice(Field.REPORT_FAULT, FAULTS);
        return kind == null
                ? null
                : new PeerFault(kind, report.number(Field.REPORT_FAULT_CODE), report.text(Field.REPORT_FAULT_TEXT));
    }
}
