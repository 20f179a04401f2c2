package guidetube.application;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.DriveState;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.Provenance;
import guidetube.recording.Recordings;
import guidetube.records.NumberedLine;
import guidetube.tubesheet.TubeId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What was recorded around one fault or stop of the journal. Times in seconds count from the fault.
 *
 * @param seq the fault's line in the journal
 * @param samples one for each cycle; they may not fill the span, as when the service started or ended within it
 */
@Internal
public record Incident(
        long seq,
        Instant time,
        Provenance provenance,
        Entry.Faulted fault,
        List<Sample> samples,
        List<Recordings.KeptFrame> frames) {
    public static final Duration BEFORE = Duration.ofSeconds(20);
    public static final Duration AFTER = Duration.ofSeconds(10);

    /** A fault shows in the status of the cycle that wrote its line, however slow the link. */
    private static final Duration LONGEST_CYCLE = Duration.ofSeconds(2);

    /** What a peer reported in a cycle. */
    public enum Peer {
        SILENT,
        STILL,
        MOVING,
        CLEAR,
        PROBE_OUT,
        STUCK
    }

    /** One cycle. The Incident of openapi.yaml says what each field means. */
    public record Sample(
            double timeS,
            @Nullable Double targetDeg,
            @Nullable Double encoderDeg,
            @Nullable Double motorDeg,
            @Nullable Double cameraDeg,
            @Nullable Double liftMm,
            boolean cameraCurrent,
            @Nullable Double currentA,
            @Nullable Boolean powered,
            @Nullable Boolean valveExtends,
            @Nullable Boolean retractedSwitch,
            @Nullable Boolean endSwitch,
            @Nullable Boolean emergencyStop,
            @Nullable TubeId movePermit,
            @Nullable TubeId primaryPermit,
            @Nullable TubeId secondaryPermit,
            Peer manipulator,
            Peer primaryPusher,
            Peer secondaryPusher,
            @Nullable String fault) {}

    /** Empty if the fault's recording is not kept. */
    static Optional<Incident> of(NumberedLine fault, Recordings recordings) {
        Instant time = fault.line().time();
        return recordingOf(fault, recordings, BEFORE, AFTER)
                .map(window -> new Incident(
                        fault.seq(),
                        time,
                        fault.line().provenance(),
                        (Entry.Faulted) fault.line().entry(),
                        window.cycles().stream()
                                .map(cycle -> sample(seconds(time, cycle.time()), cycle))
                                .toList(),
                        window.frames()));
    }

    /** The recording must show the fault itself: another run can cover the same time, as simulated time runs ahead. */
    static Optional<Recordings.Window> recordingOf(
            NumberedLine fault, Recordings recordings, Duration before, Duration after) {
        Instant time = fault.line().time();
        String cause = ((Entry.Faulted) fault.line().entry()).cause();
        return recordings
                .around(time, before, after)
                .filter(window -> window.cycles().stream()
                        .filter(cycle ->
                                Duration.between(time, cycle.time()).abs().compareTo(LONGEST_CYCLE) < 0)
                        .flatMap(cycle -> cycle.status().machine().faults().stream())
                        .anyMatch(latched -> latched.cause().equals(cause)));
    }

    public double timeS(Recordings.KeptFrame frame) {
        return seconds(time, frame.time());
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1000.0;
    }

    private static Sample sample(double timeS, Recordings.Cycle cycle) {
        Snapshot machine = cycle.status().machine();
        return new Sample(
                timeS,
                rounded(machine.swing().targetDeg()),
                rounded(machine.swing().encoderDeg()),
                rounded(ofDrive(machine, DriveState::motorDeg)),
                rounded(machine.camera().angleDeg()),
                rounded(machine.camera().liftMm()),
                machine.camera().current(),
                rounded(ofDrive(machine, DriveState::currentA)),
                ofDrive(machine, DriveState::powered),
                ofDrive(machine, DriveState::valveExtends),
                ofDrive(machine, DriveState::retractedSwitch),
                ofDrive(machine, DriveState::endSwitch),
                ofDrive(machine, DriveState::emergencyStop),
                machine.movePermit(),
                machine.primary().permit(),
                machine.secondary().permit(),
                manipulator(cycle.peers().manipulator()),
                pusher(cycle.peers().primary()),
                pusher(cycle.peers().secondary()),
                machine.fault() == null ? null : Text.word(machine.fault().kind()));
    }

    private static <T> @Nullable T ofDrive(Snapshot machine, Function<DriveState, T> field) {
        return machine.drive() == null ? null : field.apply(machine.drive());
    }

    /** To a thousandth, which is finer than any of the sensors. */
    private static @Nullable Double rounded(@Nullable Double value) {
        return value == null ? null : Math.round(value * 1000) / 1000.0;
    }

    private static Peer manipulator(Manipulator.@Nullable Report report) {
        if (report == null) {
            return Peer.SILENT;
        }
        return report.moving() ? Peer.MOVING : Peer.STILL;
    }

    private static Peer pusher(Pusher.@Nullable Report report) {
        if (report == null) {
            return Peer.SILENT;
        }
        if (report.stuck()) {
            return Peer.STUCK;
        }
        return report.clear() ? Peer.CLEAR : Peer.PROBE_OUT;
    }
}
