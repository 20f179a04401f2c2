package guidetube.service.modbus;

import guidetube.Internal;
import guidetube.control.Fault;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;

/**
 * Guards the control loop's ports to peers on Modbus. An order that the registers cannot hold is a fault: cut short, it
 * would name another tube or another extent.
 */
@Internal
public final class ModbusPorts {
    private ModbusPorts() {}

    public static Manipulator manipulator(Manipulator port) {
        var guard = new Guard<>(ManipulatorCodec.INSTANCE, Fault.Kind.MANIPULATOR);
        return order -> port.exchange(guard.requireFits(order));
    }

    public static Pusher pusher(Pusher port) {
        var guard = new Guard<>(PusherCodec.INSTANCE, Fault.Kind.PUSHER);
        return order -> port.exchange(guard.requireFits(order));
    }

    private static final class Guard<O> {
        private final PeerCodec<O, ?> codec;
        private final Fault.Kind kind;
        private long checkedSerial;

        Guard(PeerCodec<O, ?> codec, Fault.Kind kind) {
            this.codec = codec;
            this.kind = kind;
        }

        O requireFits(O order) {
            if (codec.serial(order) != checkedSerial) {
                try {
                    codec.encode(order, new Registers(codec.orderRegisters));
                } catch (RegisterException tooLarge) {
                    throw kind.because("An order does not fit the Modbus map: " + tooLarge.getMessage()
                            + ". Excuse that examination, or list it in a form that fits.");
                }
                checkedSerial = codec.serial(order);
            }
            return order;
        }
    }
}
