package guidetube.procedure;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.CheckedShot;
import guidetube.control.Machine;
import java.util.function.BiConsumer;

/** One of the machine's verbs, applied to a shot. See {@link Instruction.CallMachine}. */
@Internal
public record MachineCall(Verb verb, CheckedShot shot) {
    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    public enum Verb {
        RETRACT((machine, shot) -> machine.retract()),
        SEND_MANIPULATOR((machine, shot) -> machine.sendManipulatorTo(shot.placement())),
        SWING((machine, shot) -> machine.swingTo(shot.angleDeg())),
        AWAIT_PLACEMENT((machine, shot) -> machine.awaitPlacement(shot.placement())),
        EXTEND(Machine::extend),
        PUSH(Machine::push),
        RISE_WHERE_PARKED((machine, shot) -> machine.riseWhereParked()),
        RISE_AS_THEY_STAND(Machine::riseAsTheyStand),
        JOG((machine, shot) -> machine.jogBy(2));

        private final BiConsumer<Machine, CheckedShot> call;

        Verb(BiConsumer<Machine, CheckedShot> call) {
            this.call = call;
        }
    }

    void on(Machine machine) {
        verb.call.accept(machine, shot);
    }

    String describe() {
        return Text.format("%s (%s at %.1f°)", Text.word(verb), shot.placement().id(), shot.angleDeg());
    }
}
