package guidetube.sim;

import guidetube.control.Manipulator;
import guidetube.journal.Outcome;
import guidetube.journal.Probe;
import guidetube.sim.controller.DictionaryEntry;
import guidetube.sim.peers.SimPusher;
import guidetube.sim.peers.SimWalker;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The plant's true state, live and read-only, for tests and judges. Read it on the simulation's thread. */
public final class Truth {
    /** The moment when the guides reached the sheet. */
    public record Extension(long nanos, double angleDeg) {}

    /**
     * One probe's run, with the time and the pose at its start.
     *
     * @param entered the tube that the probe really went into; null when it met no open tube
     * @param offMm from the guide to the centre of the nearest tube
     */
    public record ProbeRun(
            long nanos,
            Guide guide,
            TubeId permitted,
            @Nullable TubeId entered,
            double angleDeg,
            double offMm,
            Outcome outcome) {}

    /**
     * What the controller is set to do. Positions are true angles of the swing, whatever the controller counts from.
     *
     * @param errorCode 0 without a fault
     * @param setPoints how many it has taken, over all its boots
     * @param targetDeg the latest set-point, or where it was enabled if it has taken none since
     */
    public record ControllerView(
            PowerState state,
            int mode,
            int statusword,
            int errorCode,
            int boots,
            int setPoints,
            double targetDeg,
            double currentLimitA,
            double speedLimitDegPerS,
            double minDeg,
            double maxDeg,
            double followingErrorDeg) {}

    private final Plant plant;

    Truth(Plant plant) {
        this.plant = plant;
    }

    public long nanos() {
        return plant.clock.nanos();
    }

    /** The guide's own angle, with every tolerance of the tool. */
    public double angleDeg() {
        return plant.swing.angleDeg();
    }

    /** Where true and rigid gears would put the middle of the backlash. */
    public double motorDeg() {
        return plant.swing.motorDeg();
    }

    /** The guide's mean speed over the last step. */
    public double speedDegPerS() {
        return plant.swing.guideDegPerS();
    }

    /** What the motor's sensors see, which a slip of the coupling does not change. */
    public double shaftDeg() {
        return plant.swing.shaftDeg();
    }

    /** The tool's true heading. */
    public double headingDeg() {
        return plant.manipulator.headingDeg();
    }

    public double motorSpeedDegPerS() {
        return plant.swing.shaftDegPerS();
    }

    /** All that the motor has turned, in both directions. */
    public double motorTravelDeg() {
        return plant.swing.travelDeg();
    }

    /** At the present angle. */
    public double backlashDeg() {
        return plant.swing.backlashDeg();
    }

    /** Whether a load has dropped the guide across its play at the end switch's edge, as the conduits lie now. */
    public boolean fellAtSwitch() {
        return plant.swing.fellAtSwitch();
    }

    /** How much the gears' errors and the wind-up vary over the travel, which the encoder cannot see. */
    public double gearErrorSpanDeg() {
        return plant.swing.gearErrorSpanDeg();
    }

    public boolean powered() {
        return plant.controller.state().powered();
    }

    public double currentA() {
        return plant.swing.currentA();
    }

    /** The most that the last gear stage has borne. */
    public double peakTorqueNm() {
        return plant.swing.peakTorqueNm();
    }

    public double liftMm() {
        return plant.cylinder.liftMm();
    }

    /** The guides are down where a working retracted switch can be closed. */
    public boolean retracted() {
        return plant.cylinder.retracted();
    }

    /** Both guides keep their distance from every obstruction, over the whole swing. */
    public boolean swingIsClear() {
        return plant.swingIsClear();
    }

    /** The guides are at the sheet. */
    public boolean extended() {
        return plant.cylinder.extended();
    }

    public boolean valveExtends() {
        return plant.cylinder.valveExtends();
    }

    public int valveChanges() {
        return plant.cylinder.valveChanges();
    }

    /** What the switch signals, faults included. */
    public boolean endSwitch() {
        return plant.swing.endSwitch();
    }

    /** What the switch signals, faults included. */
    public boolean retractedSwitch() {
        return plant.cylinder.retractedSwitch();
    }

    /** Counts the times that the tool has been mounted. */
    public int mount() {
        return plant.mount();
    }

    public long cameraLatencyNanos() {
        return plant.camera.latencyNanos();
    }

    public ControllerView controller() {
        return plant.controller.view();
    }

    /** The value of one of the controller's objects. */
    public long object(int index, int subindex) {
        DictionaryEntry item = plant.controller.objects.find(index << 8 | subindex);
        if (item == null) {
            throw new IllegalArgumentException("no object " + Integer.toHexString(index) + ":" + subindex);
        }
        return plant.controller.valueOf(item);
    }

    /** How many valid requests have reached the controller. */
    public long exchanges() {
        return plant.commands.exchanges();
    }

    /** Counts the writes to the controller, and the faults that have come or gone. */
    public long disturbances() {
        return plant.disturbances();
    }

    /** Bytes are on their way, or waiting for the host to read them. */
    public boolean lineBusy() {
        return plant.wire.busy();
    }

    /** Any part of the probe is out of its guide. */
    public boolean probeIn(Guide guide) {
        return plant.pusher(guide).probeIn();
    }

    public Probe probe(Guide guide) {
        return plant.pusher(guide).probe();
    }

    public boolean runningStandard(Guide guide) {
        return plant.pusher(guide).runningStandard();
    }

    /** The guide's runs of the reference standard, oldest first. */
    public List<SimPusher.StandardRun> standards(Guide guide) {
        return plant.pusher(guide).standards();
    }

    public boolean probeFeeding(Guide guide) {
        return plant.pusher(guide).feeding();
    }

    /** As the pusher holds it, so true until it expires there. */
    public Optional<TubeId> pushPermit(Guide guide) {
        return plant.pusher(guide).permit();
    }

    /** As the manipulator holds it: where the tool may go, or a walker's pivot. */
    public Optional<TubeId> movePermit() {
        return plant.manipulator.permit();
    }

    /** The manipulator's latest order, whose permit may have lapsed. */
    public Manipulator.Order moveOrder() {
        return plant.manipulator.order();
    }

    /** The heading that the manipulator believes that it holds the tool at. */
    public double believedHeadingDeg() {
        return plant.manipulator.believedHeadingDeg();
    }

    /** The stance that a walker believes that it has. */
    public Optional<Stance> believedStance() {
        return plant.manipulator.walker().map(SimWalker::believed);
    }

    /** Where a walker's feet really are. */
    public List<Walker.Foot> feet() {
        return plant.manipulator.feet();
    }

    public boolean manipulatorMoving() {
        return plant.manipulator.moving();
    }

    public double xMm(Guide guide) {
        return plant.tip(guide).xMm();
    }

    public double yMm(Guide guide) {
        return plant.tip(guide).yMm();
    }

    /** The position whose centre is within 2 mm of the guide. */
    public Optional<Tube> tubeOver(Guide guide) {
        return plant.tip(guide).tube();
    }

    /** A live view, oldest first. */
    public List<Extension> extensions() {
        return Collections.unmodifiableList(plant.extensions);
    }

    /** A live view of the runs that have ended, oldest first. */
    public List<ProbeRun> probeRuns() {
        return Collections.unmodifiableList(plant.probeRuns);
    }
}
