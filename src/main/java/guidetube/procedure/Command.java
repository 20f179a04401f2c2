package guidetube.procedure;

import guidetube.control.Sensor;
import guidetube.journal.Entry;
import guidetube.journal.Probe;
import guidetube.tool.Gauge;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * All that an operator can ask of the {@link Station}, except a stop, which is never queued. Any thread may make one.
 * Each factory is described at its {@link Instruction}.
 */
public final class Command {
    private final Instruction instruction;
    private final BooleanSupplier jogKey;

    private Command(Instruction instruction, BooleanSupplier jogKey) {
        this.instruction = instruction;
        this.jogKey = jogKey;
    }

    public static Command of(Instruction instruction) {
        return new Command(instruction, () -> false);
    }

    public Instruction instruction() {
        return instruction;
    }

    /** Whether the sender still holds the key of this command's jog. */
    public boolean jogKeyHeld() {
        return jogKey.getAsBoolean();
    }

    /** As the journal and the console show it. */
    public String name() {
        return instruction.name();
    }

    /** Whether it may be executed between two cycles of another command. */
    public boolean isAside() {
        return !instruction.kind().runsAlone();
    }

    public static Command calibrate() {
        return of(new Instruction.Calibrate());
    }

    public static Command goTo(TubeId tube, Guide guide) {
        return of(new Instruction.GoTo(tube, guide));
    }

    public static Command carryTo(TubeId tube) {
        return of(new Instruction.CarryTo(tube));
    }

    public static Command walkToMount() {
        return of(new Instruction.WalkToMount());
    }

    public static Command forgetBadHolds() {
        return of(new Instruction.ForgetBadHolds());
    }

    public static Command swingTo(double angleDeg) {
        return of(new Instruction.SwingTo(angleDeg));
    }

    public static Command jogBy(double stepDeg) {
        return of(new Instruction.JogBy(stepDeg));
    }

    /** The key is asked on every cycle. */
    public static Command jogWhile(int direction, BooleanSupplier held) {
        return new Command(new Instruction.JogWhileHeld(direction), held);
    }

    public static Command extend() {
        return of(new Instruction.Extend());
    }

    public static Command retract() {
        return of(new Instruction.Retract());
    }

    public static Command probe(TubeId tube, Guide guide) {
        return of(new Instruction.RunProbe(tube, guide));
    }

    public static Command fitProbe(Guide guide, Probe probe) {
        return of(new Instruction.FitProbe(guide, probe));
    }

    public static Command openGroups(Set<Guide> guides) {
        return of(new Instruction.OpenGroups(guides));
    }

    public static Command closeGroups(Set<Guide> guides) {
        return of(new Instruction.CloseGroups(guides));
    }

    public static Command testLift() {
        return of(new Instruction.TestLift());
    }

    public static Command trimZero(TubeId tube) {
        return of(new Instruction.TrimZero(tube));
    }

    public static Command release() {
        return of(new Instruction.Release());
    }

    public static Command checkPosition() {
        return of(new Instruction.CheckPosition());
    }

    public static Command scan(Set<Guide> guides) {
        return of(new Instruction.RunScan(guides));
    }

    public static Command openJob(String title, Tubesheet sheet, List<ListedTube> tubes) {
        return of(new Instruction.OpenJob(title, sheet, tubes, null));
    }

    public static Command clearFault() {
        return of(new Instruction.ClearFault());
    }

    public static Command pause() {
        return of(new Instruction.Pause());
    }

    public static Command skip(TubeId tube, String reason) {
        return edit(new Entry.TubeSkipped(tube, reason));
    }

    public static Command addRetests(List<ListedTube> tubes, String reason) {
        return edit(new Entry.RetestsAdded(List.copyOf(tubes), reason));
    }

    public static Command edit(Entry edit) {
        return of(new Instruction.EditJob(edit));
    }

    public static Command resumeJob(int job) {
        return of(new Instruction.ResumeJob(job));
    }

    public static Command declareProbesClear() {
        return of(new Instruction.DeclareProbesClear());
    }

    public static Command override(Sensor sensor, String operator, String reason, double minutes) {
        return of(new Instruction.OverrideSensor(sensor, operator, reason, minutes));
    }

    public static Command endOverride() {
        return of(new Instruction.EndOverride());
    }

    public static Command useGauge(Gauge gauge) {
        return of(new Instruction.UseGauge(gauge));
    }

    public static Command signAs(String operator) {
        return of(new Instruction.SignAs(operator));
    }

    public static Command note(String text) {
        return of(new Instruction.Note(text));
    }
}
