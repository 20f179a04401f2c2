package guidetube.service.modbus;

import guidetube.Internal;
import guidetube.control.Fault;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.service.Remote;
import java.util.Optional;
import java.util.function.Function;

/**
 * The control loop's ports to peers on Modbus. An order that the registers cannot hold is a fault: cut short, it would
 * name another tube or another extent.
 */
@Internal
public final class ModbusPorts {
    private ModbusPorts() {}

    public static Manipulator manipulator(Remote<Manipulator.Order, Manipulator.Report> mailbox) {
        return checked(mailbox, ManipulatorCodec.INSTANCE, Fault.Kind.MANIPULATOR)::apply;
    }

    public static Pusher pusher(Remote<Pusher.Order, Pusher.Report> mailbox) {
        return checked(mailbox, PusherCodec.INSTANCE, Fault.Kind.PUSHER)::apply;
    }

    private static <O, R> Function<O, Optional<R>> checked(
            Remote<O, R> mailbox, PeerCodec<O, R> codec, Fault.Kind kind) {
        return new Function<>() {
            private long checkedSerial;

            @Override
            public Optional<R> apply(O order) {
                if (codec.serial(order) != checkedSerial) {
                    requireFits(order);
                    checkedSerial = codec.serial(order);
                }
                return mailbox.exchange(order);
            }

            private void requireFits(O order) {
                try {
                    codec.encode(order, new Registers(codec.orderRegisters));
                } catch (RegisterException tooLarge) {
                    throw kind.because("An order does not fit the Modbus map: " + tooLarge.getMessage()
                            + ". Excuse that examination, or list it in a form that fits.");
                }
            }
        };
    }
}
