package guidetube.control;

import guidetube.Text;
import guidetube.control.Snapshot.Guides;
import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.Entry;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Tube;
import java.util.stream.Stream;

/** All that the machine knows, part by part. Only the control loop's thread touches it. */
final class MachineState {
    final Setup setup;
    final ToolProfile tool;
    final Clock clock;
    final Logbook logbook;
    final SwingAxis axis;
    final AngleEstimator angle;
    final SwingTarget target = new SwingTarget();
    final LiftCylinder cylinder;
    final CameraTracker camera;
    final ManipulatorLink manipulator;
    final ProbeLink primary;
    final ProbeLink secondary;
    final Overrides overrides;
    final Latch latch = new Latch();

    boolean positionChecksWaived;

    MachineState(Setup setup, Ports ports, Logbook logbook) {
        this.setup = setup;
        this.logbook = logbook;
        tool = setup.tool();
        clock = ports.clock();
        axis = new SwingAxis(ports.drive(), tool.drive(), homingCurrentA());
        cylinder = new LiftCylinder(ports.drive(), clock);
        camera = new CameraTracker(ports.camera(), tool, clock.nanos());
        overrides = new Overrides(clock, logbook);
        // Serials start from the time of day, so that a peer's answer to an earlier host never matches.
        long firstSerial = clock.now().toEpochMilli() * 1000;
        manipulator = new ManipulatorLink(
                ports.manipulator(), clock, logbook, firstSerial, setup.jaw().headingDeg());
        angle = new AngleEstimator(axis, tool, manipulator);
        primary = new ProbeLink(Guide.PRIMARY, ports.primary(), clock, logbook, firstSerial);
        secondary = new ProbeLink(Guide.SECONDARY, ports.secondary(), clock, logbook, firstSerial);
    }

    /** Latches and journals a fault, and returns whether it is news. */
    boolean latch(Fault fault) {
        boolean news = latch.add(fault);
        if (news) {
            logbook.write(new Entry.Faulted(Text.word(fault.kind()), fault.cause(), fault.nextStep()));
        } else if (fault.kind() == Fault.Kind.STOPPED) {
            // A fault that lasts is found again in every cycle, but each stop is somebody's act.
            logbook.write(new Entry.OperatorActed(fault.cause() + " The tool was already held."));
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

    boolean runningStandard() {
        return primary.runningStandard() || secondary.runningStandard();
    }

    void withdrawRequests() {
        primary.request(null);
        secondary.request(null);
    }

    /** Whether a peer that has not answered this host may still be using an earlier host's permit. */
    boolean earlierPermitMayStand() {
        return manipulator.earlierPermitMayStand()
                || primary.earlierPermitMayStand()
                || secondary.earlierPermitMayStand();
    }

    boolean pushPermitted() {
        return primary.permitted() || secondary.permitted();
    }

    boolean retracted() {
        return cylinder.guides() == Guides.RETRACTED;
    }

    Pose atFixedHeading(Tube tube) {
        return new Pose(tube, setup.jaw().headingDeg());
    }

    Pose poseOf(CheckedShot shot) {
        return shot.headingDeg() == null
                ? atFixedHeading(shot.placement())
                : new Pose(shot.placement(), shot.headingDeg());
    }

    double homingCurrentA() {
        return tool.drive().homingCurrentA(setup.loadNm());
    }

    /** Before the switch is found the guides could be anywhere, so the limits allow one whole swing each way. */
    void limitProvisionally() {
        double here = axis.state().motorDeg();
        double swing = tool.travel().stopToStopDeg();
        axis.limit(homingCurrentA(), here - swing, here + swing);
    }

    void voidCalibration() {
        angle.forget();
        target.clear();
        axis.forgetLimits();
        overrides.end();
        manipulator.setLocated(false);
    }

    boolean cameraInUse() {
        return angle.calibrated() && !overrides.covers(Sensor.CAMERA);
    }

    boolean cameraSeesLift() {
        return cameraInUse() && tool.calibrator().risesWithGuides();
    }

    /** Since when neither the motor nor the valve has done anything. */
    long stillSince() {
        return Math.max(axis.stillSince(), cylinder.commandedAt());
    }
}
