package guidetube.procedure;

import guidetube.Internal;
import guidetube.journal.Entry;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that an operator can send, without their arguments: one for each button. */
@Internal
public enum CommandName {
    CALIBRATE(Instruction.Calibrate.class),
    GO_TO(Instruction.GoTo.class),
    CARRY_TO(Instruction.CarryTo.class),
    WALK_TO_MOUNT(Instruction.WalkToMount.class),
    FORGET_BAD_HOLDS(Instruction.ForgetBadHolds.class),
    SWING_TO(Instruction.SwingTo.class),
    JOG_BY(Instruction.JogBy.class),
    JOG_HELD(Instruction.JogWhileHeld.class),
    EXTEND(Instruction.Extend.class),
    RETRACT(Instruction.Retract.class),
    PROBE(Instruction.RunProbe.class),
    FIT_PROBE(Instruction.FitProbe.class),
    OPEN_GROUPS(Instruction.OpenGroups.class),
    CLOSE_GROUPS(Instruction.CloseGroups.class),
    TEST_LIFT(Instruction.TestLift.class),
    TRIM_ZERO(Instruction.TrimZero.class),
    RELEASE(Instruction.Release.class),
    CHECK_POSITION(Instruction.CheckPosition.class),
    SCAN(Instruction.RunScan.class),
    CHOOSE_GUIDES(Instruction.ChooseGuides.class),
    OPEN_JOB(Instruction.OpenJob.class),
    RESUME_JOB(Instruction.ResumeJob.class),
    CLOSE_JOB(Entry.JobClosed.class),
    CLEAR_FAULT(Instruction.ClearFault.class),
    PAUSE(Instruction.Pause.class),
    SKIP(Entry.TubeSkipped.class),
    ADD_RETESTS(Entry.RetestsAdded.class),
    CANCEL_RETEST(Entry.RetestCancelled.class),
    MARK_PLUGGED(Entry.PlugMarked.class),
    REVISE_SHEET(Entry.SheetRevised.class),
    DECLARE_PROBES_CLEAR(Instruction.DeclareProbesClear.class),
    OVERRIDE(Instruction.OverrideSensor.class),
    END_OVERRIDE(Instruction.EndOverride.class),
    NOTE(Instruction.Note.class);

    /** Of its instruction, or of the entry that an edit asks for. */
    private final Class<?> type;

    CommandName(Class<?> type) {
        this.type = type;
    }

    /** Empty for an instruction that only the program itself sends. */
    public static Optional<CommandName> of(Instruction instruction) {
        Object asked = instruction instanceof Instruction.EditJob editing ? editing.edit() : instruction;
        return Stream.of(values()).filter(name -> name.type.isInstance(asked)).findFirst();
    }

    public static CommandName ofEdit(Entry edit) {
        return of(Command.edit(edit).instruction()).orElseThrow();
    }

    /** Whether it is refused while another command runs. */
    public boolean runsAlone() {
        return kind().runsAlone();
    }

    Instruction.Kind kind() {
        return switch (this) {
            case CLOSE_JOB, SKIP, ADD_RETESTS, CANCEL_RETEST, MARK_PLUGGED, REVISE_SHEET, FIT_PROBE, NOTE ->
                Instruction.Kind.JOURNAL_ONLY;
            case PAUSE, DECLARE_PROBES_CLEAR, OVERRIDE, END_OVERRIDE -> Instruction.Kind.IMMEDIATE;
            default -> Instruction.Kind.WORK;
        };
    }

    /** Whether it moves the tool, or records a visit, by the tubesheet in use. */
    public boolean usesSheet() {
        return switch (this) {
            case GO_TO, CARRY_TO, WALK_TO_MOUNT, EXTEND, PROBE, TRIM_ZERO, CHECK_POSITION, SCAN -> true;
            default -> false;
        };
    }
}
