package guidetube.epos;

import guidetube.Internal;
import guidetube.Text;
import guidetube.tool.Motor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;

/**
 * How the controller is set up for its motor and sensors, beside what the tool's profile needs. A value that is still
 * the factory's may be set. Any other was chosen by somebody who had the motor at hand, and is never overwritten.
 */
@Internal
public final class Commissioning {
    private static final long INDEX_BITS = 0b11;
    private static final long INDEX_SUPERVISED = 1;
    private static final String IN_STUDIO = "correct it in EPOS Studio and save it";

    /** One of the controller's values. */
    public static final class Value {
        private final Address address;
        private final long found;
        private final long needed;
        private final Optional<String> remedy;

        private Value(Address address, long found, long needed, Optional<String> remedy) {
            this.address = address;
            this.found = found;
            this.needed = needed;
            this.remedy = remedy;
        }

        public String name() {
            return address.parameter().key().replace('_', ' ');
        }

        /** What the controller has, and what it is to have if that differs. */
        public String figures() {
            if (agrees()) {
                return figure(found);
            }
            return figure(found)
                    + (remedy.isPresent() ? ", but the tool's profile needs " : ", to be set to ")
                    + figure(needed);
        }

        /** What settles a commissioned value that disagrees; nothing if it agrees or may be set. */
        public Optional<String> remedy() {
            return remedy;
        }

        private boolean agrees() {
            return found == needed;
        }

        private String figure(long value) {
            return switch (address.parameter()) {
                case SENSORS, ENCODER_TYPE, SPEED_UNIT -> Text.format("0x%X", value);
                default -> Long.toString(value);
            };
        }
    }

    private final ObjectDictionary link;
    private final Protocol protocol;
    private final List<Value> values = new ArrayList<>();

    /** Reads the values, in an order of writing that never combines Hall sensors alone with sine commutation. */
    Commissioning(ObjectDictionary link, Motor motor) {
        this.link = link;
        protocol = link.protocol;
        compare(Parameter.POLE_PAIRS, motor.polePairs(), found -> inSettings("pole_pairs = " + found));
        if (motor.hallOnly()) {
            compareMotorType(protocol.value("hall_motor_type"));
            compare(Parameter.SENSORS, protocol.value("hall_sensors"), this::sensorsRemedy);
        } else {
            compare(Parameter.ENCODER_PULSES, motor.encoderPulses(), found -> inSettings("encoder_pulses = " + found));
            compare(Parameter.SENSORS, protocol.value("encoder_sensors"), this::sensorsRemedy);
            // With an encoder, either commutation will do.
            long block = protocol.value("hall_motor_type");
            compareMotorType(link.read(Parameter.MOTOR_TYPE) == block ? block : protocol.value("encoder_motor_type"));
            // Homing needs no index pulse, and an encoder that has none would fault the drive.
            choose(Parameter.ENCODER_TYPE, type -> (type & INDEX_BITS) == INDEX_SUPERVISED ? type & ~INDEX_BITS : type);
        }
        choose(Parameter.GEAR_NUMERATOR, any -> 1);
        choose(Parameter.GEAR_DENOMINATOR, any -> 1);
        choose(Parameter.SPEED_UNIT, any -> protocol.value("rpm_unit"));
    }

    List<Value> values() {
        return List.copyOf(values);
    }

    /** Whether some value differs, and every one that does may be set. */
    boolean settable() {
        return !values.stream().allMatch(Value::agrees) && values.stream().allMatch(value -> value.remedy.isEmpty());
    }

    /** Needs the motor off, and clears the controller's position count. Nothing is saved. */
    void set(Consumer<String> changes) {
        for (Value value : values) {
            if (!value.agrees()) {
                link.ensure(value.address, value.needed);
                changes.accept("Changed the controller's " + value.address + " from " + value.figure(value.found)
                        + " to " + value.figure(value.needed) + ", until it is switched off");
            }
        }
    }

    /** Nothing is set here: taking the power away could drop the guides, and a cleared count would void the limits. */
    void requireAgreement() {
        for (Value value : values) {
            if (value.remedy.isPresent()) {
                throw ObjectDictionary.refused("the controller was commissioned with " + value.address + " "
                        + value.figures() + ": " + value.remedy.get());
            }
        }
        for (Value value : values) {
            if (!value.agrees()) {
                throw ObjectDictionary.refused("the controller's " + value.address + " is " + value.figures()
                        + ", which is done only on connecting, and not while the motor is holding: check the settings,"
                        + " or support the guides and switch the controller off and on");
            }
        }
    }

    /** For a value that describes the motor. */
    private void compare(Parameter parameter, long needed, LongFunction<String> remedy) {
        long found = link.read(parameter);
        boolean disagrees = found != needed && found != protocol.value("factory_" + parameter.key());
        values.add(new Value(
                protocol.address(parameter),
                found,
                needed,
                disagrees ? Optional.of(remedy.apply(found)) : Optional.empty()));
    }

    private void compareMotorType(long needed) {
        compare(
                Parameter.MOTOR_TYPE,
                needed,
                found -> "guidetube drives only a brushless motor; if it is one, " + IN_STUDIO);
    }

    /** For a value that says how the controller is used, which is the host's to choose. */
    private void choose(Parameter parameter, LongUnaryOperator choice) {
        if (link.has(parameter)) {
            long found = link.read(parameter);
            values.add(new Value(protocol.address(parameter), found, choice.applyAsLong(found), Optional.empty()));
        }
    }

    private String sensorsRemedy(long found) {
        if (found == protocol.value("hall_sensors")) {
            return inSettings("encoder_pulses = 0");
        }
        return found == protocol.value("encoder_sensors")
                ? inSettings("encoder_pulses = " + link.read(Parameter.ENCODER_PULSES))
                : "guidetube needs Hall sensors, alone or beside encoder 1; if the motor has them, " + IN_STUDIO;
    }

    private static String inSettings(String line) {
        return "if the controller is right, set " + line + " under [tool.drive.motor]. If not, switch it off and on,"
                + " and if the value stays, " + IN_STUDIO;
    }
}
