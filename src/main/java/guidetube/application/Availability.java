package guidetube.application;

import guidetube.Text;
import guidetube.control.Snapshot;
import guidetube.control.Snapshot.Guides;
import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.Job;
import guidetube.service.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why each control is disabled. This only advises: the interlocks decide again when the command comes. */
final class Availability {
    private final Status status;
    private final Snapshot machine;
    private final Optional<Job> job;
    private final boolean hasDraft;

    private Availability(Status status, Optional<Job> job, boolean hasDraft) {
        this.status = status;
        this.job = job;
        this.hasDraft = hasDraft;
        machine = status.machine();
    }

    static Map<String, String> whyNot(Status status, Optional<Job> job, boolean hasDraft) {
        var availability = new Availability(status, job, hasDraft);
        Map<String, String> reasons = new LinkedHashMap<>();
        for (CommandName verb : CommandName.values()) {
            String reason = availability.whyNot(verb);
            if (reason != null) {
                reasons.put(Text.word(verb), reason);
            }
        }
        return reasons;
    }

    private @Nullable String whyNot(CommandName verb) {
        return switch (verb) {
            // These three ask the operator about a silent pusher's probe.
            case CALIBRATE -> noWork();
            case CHECK_POSITION -> first(noWork(), uncalibrated());
            case SCAN -> first(noWork(), noJob(), uncalibrated(), nothingToScan());
            case CARRY_TO, TEST_LIFT, RELEASE -> first(noWork(), machine.whyNoLift());
            case GO_TO -> first(noWork(), uncalibrated(), machine.whyNoLift());
            case SWING_TO -> first(noWork(), uncalibrated(), machine.whyNoSwing());
            case JOG_BY, JOG_HELD -> first(noWork(), machine.whyNoSwing());
            case EXTEND ->
                first(
                        noWork(),
                        machine.whyNoLift(),
                        when(machine.guides() == Guides.EXTENDED, "the guides are extended"),
                        unplaced());
            case RETRACT ->
                first(
                        noWork(),
                        machine.whyNoLift(),
                        when(machine.guides() == Guides.RETRACTED, "the guides are retracted"));
            case PROBE -> first(noWork(), uncalibrated(), machine.whyNoPush(), unplaced());
            case TRIM_ZERO -> first(noWork(), uncalibrated(), machine.whyNoLift(), unplaced());
            case OPEN_JOB -> first(busy(), when(!hasDraft, "load a tube list first"));
            case CLEAR_FAULT ->
                first(
                        busy(),
                        when(machine.fault() == null, "no fault or stop is latched"),
                        when(
                                probes().anyMatch(ProbeState.STUCK::equals),
                                "a probe is stuck; free it, and state that both probes are withdrawn"));
            case PAUSE ->
                first(
                        when(!status.scanning(), "no scan is running"),
                        when(status.pausing(), "the scan pauses after this shot"));
            case SKIP, ADD_RETESTS -> noJob();
            case DECLARE_PROBES_CLEAR ->
                first(
                        when(
                                machine.primary().out() || machine.secondary().out(),
                                "a probe is permitted, or its pusher reports that it is not clear"),
                        when(
                                probes().noneMatch(probe -> probe == ProbeState.UNKNOWN || probe == ProbeState.STUCK),
                                "both probes are known to be clear"));
            case OVERRIDE -> uncalibrated();
            case END_OVERRIDE -> when(machine.override() == null, "no sensor is overridden");
            case NOTE -> null;
        };
    }

    private @Nullable String busy() {
        return when(machine.activity() != null, "the tool is busy: " + machine.activity());
    }

    private @Nullable String noWork() {
        return first(
                busy(),
                when(machine.fault() != null, "a fault or stop is latched"),
                when(machine.drive() == null, "the controller is not connected"));
    }

    private @Nullable String uncalibrated() {
        return when(machine.calibration() == null, "the tool is not calibrated");
    }

    private @Nullable String unplaced() {
        return when(machine.placement() == null, "the manipulator's place is not known; go to a tube first");
    }

    private @Nullable String noJob() {
        return when(job.isEmpty(), "there is no job; load a tube list first");
    }

    private @Nullable String nothingToScan() {
        return job.filter(open -> open.totals().queued() == 0 && !open.awaitsCheck())
                .map(open ->
                        open.finished() ? "the job is finished" : "the tubes that are left wait for a retest or a skip")
                .orElse(null);
    }

    private Stream<ProbeState> probes() {
        return Stream.of(machine.primary().state(), machine.secondary().state());
    }

    private static @Nullable String when(boolean holds, String reason) {
        return holds ? reason : null;
    }

    private static @Nullable String first(@Nullable String... reasons) {
        return Arrays.stream(reasons).filter(Objects::nonNull).findFirst().orElse(null);
    }
}
