package guidetube.procedure;

import guidetube.Internal;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that an operator can send, without their arguments: one for each button. */
@Internal
public enum CommandName {
    CALIBRATE(Instruction.Calibrate.class),
    GO_TO(Instruction.GoTo.class),
    CARRY_TO(Instruction.CarryTo.class),
    SWING_TO(Instruction.SwingTo.class),
    JOG_BY(Instruction.JogBy.class),
    JOG_HELD(Instruction.JogWhileHeld.class),
    EXTEND(Instruction.Extend.class),
    RETRACT(Instruction.Retract.class),
    PROBE(Instruction.RunProbe.class),
    TEST_LIFT(Instruction.TestLift.class),
    TRIM_ZERO(Instruction.TrimZero.class),
    RELEASE(Instruction.Release.class),
    CHECK_POSITION(Instruction.CheckPosition.class),
    SCAN(Instruction.RunScan.class),
    OPEN_JOB(Instruction.OpenJob.class),
    CLEAR_FAULT(Instruction.ClearFault.class),
    PAUSE(Instruction.Pause.class),
    SKIP(Instruction.Skip.class),
    ADD_RETESTS(Instruction.AddRetests.class),
    DECLARE_PROBES_CLEAR(Instruction.DeclareProbesClear.class),
    OVERRIDE(Instruction.OverrideSensor.class),
    END_OVERRIDE(Instruction.EndOverride.class),
    NOTE(Instruction.Note.class);

    private final Class<? extends Instruction> type;

    CommandName(Class<? extends Instruction> type) {
        this.type = type;
    }

    /** Empty for an instruction that only the program itself sends. */
    public static Optional<CommandName> of(Instruction instruction) {
        return Stream.of(values())
                .filter(name -> name.type.isInstance(instruction))
                .findFirst();
    }

    /** Whether it is refused while another command runs. */
    public boolean runsAlone() {
        return switch (this) {
            case PAUSE, SKIP, ADD_RETESTS, DECLARE_PROBES_CLEAR, OVERRIDE, END_OVERRIDE, NOTE -> false;
            default -> true;
        };
    }

    /** Whether it moves the tool, or records a visit, by the tubesheet in use. */
    public boolean usesSheet() {
        return switch (this) {
            case GO_TO, CARRY_TO, EXTEND, PROBE, TRIM_ZERO, CHECK_POSITION, SCAN -> true;
            default -> false;
        };
    }
}
