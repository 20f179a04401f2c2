package guidetube.procedure;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.ProbeNeeds;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a {@link Command} asks for, as plain data that can be compared, recorded and replayed. */
@Internal
public sealed interface Instruction {
    enum Kind {
        /** Takes time, and runs alone. */
        WORK,
        /** Moves nothing and takes no time, so it may come between two cycles of other work. */
        IMMEDIATE,
        /** Immediate too, but its only effect is in the journal, so it is not done until that is stored. */
        JOURNAL_ONLY;

        public boolean runsAlone() {
            return this == WORK;
        }
    }

    /** As the journal and the console show it. */
    String name();

    /** That of its {@link CommandName}. One that only the program sends states its own, unless it is work. */
    default Kind kind() {
        return CommandName.of(this).map(CommandName::kind).orElse(Kind.WORK);
    }

    /** Only the station calls this, from inside its handler for stops, faults and refusals. */
    void executeOn(Station station);

    record Calibrate() implements Instruction {
        @Override
        public String name() {
            return "Calibrate";
        }

        @Override
        public void executeOn(Station station) {
            station.calibrate();
        }
    }

    /** Retracts, and puts a guide under a position. */
    record GoTo(TubeId tube, Guide guide) implements Instruction {
        @Override
        public String name() {
            return "Go to " + tube + " with the " + Text.word(guide) + " guide";
        }

        @Override
        public void executeOn(Station station) {
            station.byHand.goTo(station.reach(), tube, guide);
        }
    }

    /** Retracts, and moves the manipulator without a swing. It needs no calibration. */
    record CarryTo(TubeId tube) implements Instruction {
        @Override
        public String name() {
            return "Carry the tool to " + tube;
        }

        @Override
        public void executeOn(Station station) {
            station.carrying.carryTo(station.reach(), tube);
        }
    }

    @Internal
    record WalkToMount() implements Instruction {
        @Override
        public String name() {
            return "Walk back to the mount";
        }

        @Override
        public void executeOn(Station station) {
            station.carrying.walkToMount();
        }
    }

    @Internal
    record ForgetBadHolds() implements Instruction {
        @Override
        public String name() {
            return "Forget the bad holds";
        }

        @Override
        public void executeOn(Station station) {
            station.logbook.write(new Entry.HoldsForgotten());
            station.machine.awaitStored();
        }
    }

    record SwingTo(double angleDeg) implements Instruction {
        @Override
        public String name() {
            return Text.format("Swing to %.2f°", angleDeg);
        }

        @Override
        public void executeOn(Station station) {
            station.machine.swingTo(angleDeg);
        }
    }

    record JogBy(double stepDeg) implements Instruction {
        @Override
        public String name() {
            return Text.format("Jog by %+.2f°", stepDeg);
        }

        @Override
        public void executeOn(Station station) {
            station.machine.jogBy(stepDeg);
        }
    }

    /** Jogs for as long as the jog key is held. The direction is +1 or -1. */
    record JogWhileHeld(int direction) implements Instruction {
        @Override
        public String name() {
            return direction < 0 ? "Jog clockwise" : "Jog counter-clockwise";
        }

        @Override
        public void executeOn(Station station) {
            station.jogWhileHeld(direction < 0 ? -1 : 1);
        }
    }

    record Extend() implements Instruction {
        @Override
        public String name() {
            return "Extend";
        }

        @Override
        public void executeOn(Station station) {
            station.byHand.extend(station.reach());
        }
    }

    record Retract() implements Instruction {
        @Override
        public String name() {
            return "Retract";
        }

        @Override
        public void executeOn(Station station) {
            station.machine.retract();
        }
    }

    /** Extends if need be, and runs the probe of a guide that stands under this tube. It is booked like any visit. */
    record RunProbe(TubeId tube, Guide guide) implements Instruction {
        @Override
        public String name() {
            return "Probe " + tube + " with the " + Text.word(guide) + " guide";
        }

        @Override
        public void executeOn(Station station) {
            station.probe(tube, guide);
        }
    }

    /** The operator's word on a probe that its pusher does not report. */
    record FitProbe(Guide guide, Probe probe) implements Instruction {
        @Override
        public String name() {
            return "Fit the " + Text.word(guide) + " probe: " + probe;
        }

        @Override
        public void executeOn(Station station) {
            station.fitProbe(guide, probe);
        }
    }

    /** Retracts, and has each of these probes that has no calibration group run the reference standard to open one. */
    record OpenGroups(Set<Guide> guides) implements Instruction {
        public OpenGroups {
            guides = Set.copyOf(guides);
        }

        @Override
        public String name() {
            return "Open calibration groups";
        }

        @Override
        public void executeOn(Station station) {
            station.byHand.prepareProbes(ProbeNeeds.groupsOpen(guides));
        }
    }

    /** The same, to close the groups that are open. */
    record CloseGroups(Set<Guide> guides) implements Instruction {
        public CloseGroups {
            guides = Set.copyOf(guides);
        }

        @Override
        public String name() {
            return "Close calibration groups";
        }

        @Override
        public void executeOn(Station station) {
            station.byHand.prepareProbes(ProbeNeeds.groupsClosed(guides));
        }
    }

    /** One stroke in place, which proves the retracted switch. */
    record TestLift() implements Instruction {
        @Override
        public String name() {
            return "Test the lift";
        }

        @Override
        public void executeOn(Station station) {
            station.byHand.testLift(station.reach());
        }
    }

    /** States that the secondary guide is now truly centred under this tube. */
    record TrimZero(TubeId tube) implements Instruction {
        @Override
        public String name() {
            return "Trim the zero on " + tube;
        }

        @Override
        public void executeOn(Station station) {
            station.byHand.trimZero(station.reach(), tube);
        }
    }

    /** For unmounting: retracts, cuts the motor's power and voids the calibration. */
    record Release() implements Instruction {
        @Override
        public String name() {
            return "Release the tool";
        }

        @Override
        public void executeOn(Station station) {
            station.release();
        }
    }

    record CheckPosition() implements Instruction {
        @Override
        public String name() {
            return "Check the position";
        }

        @Override
        public void executeOn(Station station) {
            station.checkPosition();
        }
    }

    /** Starts or resumes the job in hand, with these guides' probes. */
    record RunScan(Set<Guide> guides) implements Instruction {
        public RunScan {
            guides = Set.copyOf(guides);
        }

        @Override
        public String name() {
            return guides.size() == 1
                    ? "Scan with the " + Text.word(guides.iterator().next()) + " probe alone"
                    : "Scan";
        }

        @Override
        public void executeOn(Station station) {
            station.scan(guides);
        }
    }

    /** Which probes the job in hand goes on with. It runs alone, since a scan has planned for those that it began with. */
    record ChooseGuides(Entry.GuidesChosen choice) implements Instruction {
        @Override
        public String name() {
            return "Choose the probes that run";
        }

        @Override
        public void executeOn(Station station) {
            station.chooseGuides(choice);
        }
    }

    record OpenJob(
            String title,
            Tubesheet sheet,
            List<ListedTube> tubes,
            @Nullable Guide only) implements Instruction {
        public OpenJob {
            tubes = List.copyOf(tubes);
        }

        @Override
        public String name() {
            return "Open the job " + title;
        }

        @Override
        public void executeOn(Station station) {
            station.openJob(title, sheet, tubes);
            if (only != null) {
                station.chooseGuides(new Entry.GuidesChosen(only));
            }
        }
    }

    /** Takes an earlier job in hand, with its tubesheet, and opens it again if it was closed. Nothing moves. */
    record ResumeJob(int job) implements Instruction {
        @Override
        public String name() {
            return "Go back to job " + job;
        }

        @Override
        public void executeOn(Station station) {
            station.resumeJob(job);
        }
    }

    record ClearFault() implements Instruction {
        @Override
        public String name() {
            return "Clear the fault";
        }

        @Override
        public void executeOn(Station station) {
            station.machine.clearFault();
        }
    }

    /** Ends the scan after the shot under way. */
    record Pause() implements Instruction {
        @Override
        public String name() {
            return "Pause after this shot";
        }

        @Override
        public void executeOn(Station station) {
            station.pause();
        }
    }

    /** One of the {@link JobEdits}. It is for the job in hand, unless it closes another. */
    record EditJob(Entry edit) implements Instruction {
        @Override
        public String name() {
            return JobEdits.describe(edit);
        }

        @Override
        public void executeOn(Station station) {
            int job = edit instanceof Entry.JobClosed closed
                    ? closed.job()
                    : station.jobs.current().number();
            station.edit(job, edit, station.logbook.operator());
        }
    }

    /** One of the {@link JobEdits}, for any job, from someone at a terminal who need not have control. */
    record EditFromTerminal(String author, int job, Entry edit) implements Instruction {
        @Override
        public String name() {
            return JobEdits.describe(edit) + ", asked by " + author + " at a terminal";
        }

        @Override
        public Kind kind() {
            return Kind.JOURNAL_ONLY;
        }

        @Override
        public void executeOn(Station station) {
            station.edit(job, edit, author);
        }
    }

    /** The tubesheet that the program was started with, which may be newer than that of an open job. */
    record OfferSheet(Tubesheet sheet) implements Instruction {
        @Override
        public String name() {
            return "Start with the tubesheet " + sheet.name();
        }

        @Override
        public Kind kind() {
            return Kind.JOURNAL_ONLY;
        }

        @Override
        public void executeOn(Station station) {
            station.jobs.takeUpIfNewer(sheet, "the program was started with it");
        }
    }

    record DeclareProbesClear() implements Instruction {
        @Override
        public String name() {
            return "Declare both probes clear";
        }

        @Override
        public void executeOn(Station station) {
            station.machine.declareProbesClear();
        }
    }

    record OverrideSensor(Sensor sensor, String operator, String reason, double minutes) implements Instruction {
        @Override
        public String name() {
            return "Override the " + Text.word(sensor);
        }

        @Override
        public void executeOn(Station station) {
            station.machine.override(sensor, operator, reason, minutes);
        }
    }

    record EndOverride() implements Instruction {
        @Override
        public String name() {
            return "End the override";
        }

        @Override
        public void executeOn(Station station) {
            station.machine.endOverride();
        }
    }

    /** The calibration in force keeps the table that it was made with. */
    record UseGauge(Gauge gauge) implements Instruction {
        @Override
        public String name() {
            return "Use " + (gauge.isNone() ? "no gauge table" : "the gauge table " + gauge.name())
                    + " from the next calibration on";
        }

        @Override
        public Kind kind() {
            return Kind.IMMEDIATE;
        }

        @Override
        public void executeOn(Station station) {
            station.useGauge(gauge);
        }
    }

    /** Lines from now on carry this operator's name, which is empty while nobody has control. */
    record SignAs(String operator) implements Instruction {
        @Override
        public String name() {
            return operator.isEmpty() ? "Nobody has control" : "Take control as " + operator;
        }

        @Override
        public Kind kind() {
            return Kind.IMMEDIATE;
        }

        @Override
        public void executeOn(Station station) {
            station.signAs(operator);
        }
    }

    /**
     * The machine's verbs in any order, as a careless procedure might call them. The campaign leans on the interlocks
     * with it; no route or option sends it.
     */
    record CallMachine(List<MachineCall> calls) implements Instruction {
        public CallMachine {
            calls = List.copyOf(calls);
        }

        @Override
        public String name() {
            return "Call the machine: "
                    + calls.stream().map(MachineCall::describe).collect(Collectors.joining(", "));
        }

        @Override
        public void executeOn(Station station) {
            calls.forEach(call -> call.on(station.machine));
        }
    }

    /** Journals something that was seen outside the control loop, in its place among the loop's own lines. */
    record WriteEntry(Entry entry) implements Instruction {
        @Override
        public String name() {
            return "Write to the journal";
        }

        @Override
        public Kind kind() {
            return Kind.JOURNAL_ONLY;
        }

        @Override
        public void executeOn(Station station) {
            // The station writes the entry in place of its usual line for a command.
        }
    }

    /** Only writes to the journal. */
    record Note(String text) implements Instruction {
        @Override
        public String name() {
            return text;
        }

        @Override
        public void executeOn(Station station) {
            // The line that the station writes for every command is all there is to it.
        }
    }
}
