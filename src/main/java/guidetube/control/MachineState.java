package guidetube.control;

import guidetube.Text;
import guidetube.control.Snapshot.Guides;
import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.Entry;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the machine knows, part by part. Only the control loop's thread touches it. */
final class MachineState {
    final Setup setup;
    final ToolProfile tool;
    final Clock clock;
    final Logbook logbook;
    final SwingAxis axis;
    final LiftCylinder cylinder;
    final CameraTracker camera;
    final ManipulatorLink manipulator;
    final ProbeLink primary;
    final ProbeLink secondary;
    final Overrides overrides;
    final Latch latch = new Latch();

    @Nullable
    Reference reference;
    /** The angle last commanded; null after a jog or a fault. */
    @Nullable
    Double targetDeg;
    /** The swing reached its target, and has not moved since. */
    boolean aimed;

    int trims;

    boolean positionChecksWaived;

    MachineState(Setup setup, Ports ports, Logbook logbook) {
        this.setup = setup;
        this.logbook = logbook;
        tool = setup.tool();
        clock = ports.clock();
        axis = new SwingAxis(ports.drive(), tool.drive());
        cylinder = new LiftCylinder(ports.drive(), clock);
        camera = new CameraTracker(ports.camera(), tool, clock.nanos());
        overrides = new Overrides(clock, logbook);
        // Serials start from the time of day, so that a peer's answer to an earlier host never matches.
        long firstSerial = clock.now().toEpochMilli() * 1000;
        manipulator = new ManipulatorLink(ports.manipulator(), clock, firstSerial);
        primary = new ProbeLink(Guide.PRIMARY, ports.primary(), clock, logbook, firstSerial);
        secondary = new ProbeLink(Guide.SECONDARY, ports.secondary(), clock, logbook, firstSerial);
    }

    /** Latches and journals a fault, and returns whether it is news. */
    boolean latch(Fault fault) {
        boolean news = latch.add(fault);
        if (news) {
            logbook.write(new Entry.Faulted(Text.word(fault.kind()), fault.cause(), fault.nextStep()));
        }
        if (fault.kind().voidsCalibration()) {
            voidCalibration();
        }
        if (fault.kind() == Fault.Kind.PROBE_STUCK) {
            // Pulling at a probe can drag the manipulator.
            manipulator.setLocated(false);
        }
        return news;
    }

    /** After a stop, a fault or a release, people work at the tool: what they said of it before may no longer be so. */
    void endStatements() {
        manipulator.endStatements();
        primary.endStatements();
        secondary.endStatements();
    }

    void handOver() {
        manipulator.handOver();
        primary.handOver();
        secondary.handOver();
    }

    /** Ends what an earlier operator stated. Called between moves, so that a handover faults none. */
    void endInheritedStatements() {
        manipulator.endInheritedStatements();
        primary.endInheritedStatements();
        secondary.endInheritedStatements();
    }

    boolean needsPositionCheck() {
        return !positionChecksWaived && !manipulator.located();
    }

    ProbeLink probe(Guide guide) {
        return guide == Guide.PRIMARY ? primary : secondary;
    }

    boolean probesClear() {
        return primary.clear() && secondary.clear();
    }

    /** The guides came down with both probes clear, so down there a pusher's silence changes nothing. */
    boolean noProbeCanBeIn() {
        return Stream.of(primary, secondary)
                .allMatch(probe -> probe.clear() || (retracted() && probe.state() == ProbeState.UNKNOWN));
    }

    boolean pushPermitted() {
        return primary.permitted() || secondary.permitted();
    }

    boolean retracted() {
        return cylinder.guides() == Guides.RETRACTED;
    }

    Reference calibrated() {
        if (reference == null) {
            throw new Refused("the tool is not calibrated");
        }
        return reference;
    }

    void voidCalibration() {
        reference = null;
        dropAim();
        axis.forgetLimits();
        overrides.end();
        manipulator.setLocated(false);
    }

    boolean aimedAt(double angleDeg) {
        return aimed && targetDeg != null && targetDeg == angleDeg;
    }

    void dropAim() {
        targetDeg = null;
        aimed = false;
    }

    boolean cameraInUse() {
        return reference != null && !overrides.covers(Sensor.CAMERA);
    }

    boolean cameraSeesLift() {
        return cameraInUse() && tool.calibrator().risesWithGuides();
    }

    /** The motor's position from zero. The guide is within half the backlash of it. */
    double motorDeg() {
        return axis.state().motorDeg() - calibrated().zeroMotorDeg();
    }

    /** The guide's angle without the camera's help. */
    double encoderDeg() {
        return calibrated().guideDeg(axis.state().motorDeg(), axis.direction());
    }

    /** Whether the camera is further from the encoder than the backlash and the capped correction allow. */
    boolean disagrees(CameraTracker.View view) {
        double motorDeg = axis.state().motorDeg();
        double allowed = calibrated().playDeg(motorDeg) / 2
                + tool.accuracy().maxCorrectionDeg()
                + tool.drive().degPerCount();
        return Math.abs(view.angleDeg() - calibrated().middleDeg(motorDeg)) > allowed;
    }

    RuntimeException disagreement(CameraTracker.View view) {
        return Fault.Kind.DISAGREEMENT.because(
                Text.format("The camera reads %.2f° where the encoder gives %.2f°.", view.angleDeg(), encoderDeg()));
    }

    /** Since when neither the motor nor the valve has done anything. */
    long stillSince() {
        return Math.max(axis.stillSince(), cylinder.commandedAt());
    }
}
