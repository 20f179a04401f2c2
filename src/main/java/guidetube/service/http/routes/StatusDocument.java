package guidetube.service.http.routes;

import guidetube.BuildInfo;
import guidetube.application.ControlLease;
import guidetube.application.Overview;
import guidetube.application.SimulatorPanel;
import guidetube.control.DriveState;
import guidetube.control.Fault;
import guidetube.control.Nanos;
import guidetube.control.Pusher;
import guidetube.control.Question;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.journal.Provenance;
import guidetube.procedure.Progress;
import guidetube.service.Questions;
import guidetube.service.Status;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The State of openapi.yaml, which says what each field means. */
record StatusDocument(
        String stamp,
        long ageMs,
        Instant time,
        BuildInfo build,
        Provenance provenance,
        ControlLease.@Nullable Holder control,
        @Nullable Activity activity,
        @Nullable Latched fault,
        @Nullable Integer calibration,
        Snapshot.Swing swing,
        Snapshot.Camera camera,
        Snapshot.Guides guides,
        @Nullable Motor drive,
        ManipulatorStatus manipulator,
        WalkerRoutes.@Nullable WalkerStatus walker,
        Probes pushers,
        boolean located,
        @Nullable Overridden override,
        @Nullable String diskFailure,
        List<Asked> questions,
        JobRoutes.@Nullable Summary job,
        Map<String, String> whyNot,
        Map<String, RefusalView> refusals,
        Map<String, Long> revisions,
        SimulatorPanel.@Nullable State simulator,
        int viewers) {

    record Activity(
            String name,
            @Nullable String waitingFor,
            String step,
            int done,
            int total,
            boolean scanning,
            boolean pausing,
            @Nullable Double secondsLeft) {
        static Activity of(String name, Status status) {
            Progress progress = status.progress();
            return new Activity(
                    name,
                    status.machine().waitingFor(),
                    progress.step(),
                    progress.done(),
                    progress.total(),
                    status.scanning(),
                    status.pausing(),
                    status.secondsLeft().isPresent() ? status.secondsLeft().getAsDouble() : null);
        }
    }

    /**
     * The fault that latched first.
     *
     * @param confirmed what the controller has confirmed of the swing and the valve
     * @param later the faults that came after it
     */
    record Latched(Fault.Kind kind, String cause, String nextStep, String confirmed, List<Later> later) {
        static Latched of(Fault first, Snapshot machine) {
            List<Later> later = machine.faults().stream()
                    .skip(1)
                    .map(fault -> new Later(fault.kind(), fault.cause(), fault.nextStep()))
                    .toList();
            return new Latched(first.kind(), first.cause(), first.nextStep(), machine.confirmed(), later);
        }
    }

    record Later(Fault.Kind kind, String cause, String nextStep) {}

    record Motor(
            double motorDeg,
            double currentA,
            boolean powered,
            boolean endSwitch,
            boolean retractedSwitch,
            boolean valveExtends,
            @Nullable String fault) {
        static Motor of(DriveState drive) {
            DriveState.DeviceFault fault = drive.fault();
            return new Motor(
                    drive.motorDeg(),
                    drive.currentA(),
                    drive.powered(),
                    drive.endSwitch(),
                    drive.retractedSwitch(),
                    drive.valveExtends(),
                    fault == null ? null : fault.description());
        }
    }

    record ManipulatorStatus(
            @Nullable TubeId at,
            @Nullable TubeId permit,
            @Nullable TubeId secondaryAt,
            @Nullable Double headingDeg) {
        static ManipulatorStatus of(Overview overview) {
            Snapshot machine = overview.machine();
            Optional<Tube> under = overview.pose()
                    .filter(placement -> !machine.swing().moving())
                    .flatMap(placement ->
                            overview.swingDeg().flatMap(deg -> overview.reach().underSecondary(placement, deg)));
            return new ManipulatorStatus(
                    machine.placement(),
                    machine.movePermit(),
                    under.map(Tube::id).orElse(null),
                    machine.carrier().headingDeg());
        }
    }

    record Probe(
            Snapshot.ProbeState probe,
            @Nullable TubeId permit,
            String type,
            String serial,
            boolean ready,
            Pusher.@Nullable Request request,
            @Nullable Group group) {
        static Probe of(Snapshot.Probe probe, long nanos) {
            return new Probe(
                    probe.state(),
                    probe.permit(),
                    probe.fitted().type(),
                    probe.fitted().serial(),
                    probe.ready(),
                    probe.request(),
                    probe.group() == null ? null : Group.of(probe.group(), nanos));
        }
    }

    record Group(int number, String label, double secondsLeft, boolean dueSoon) {
        static Group of(Snapshot.Group group, long nanos) {
            return new Group(
                    group.number(),
                    group.label(),
                    Math.max(0, Nanos.toSeconds(group.dueNanos() - nanos)),
                    group.dueSoon());
        }
    }

    record Probes(Probe primary, Probe secondary) {}

    record Overridden(Sensor sensor, String name, String reason, double secondsLeft) {
        static Overridden of(Snapshot.Overridden override, long nanos) {
            return new Overridden(
                    override.sensor(),
                    override.name(),
                    override.reason(),
                    Math.max(0, Nanos.toSeconds(override.untilNanos() - nanos)));
        }
    }

    record Asked(
            long id,
            String kind,
            String text,
            List<String> choices,
            @Nullable Guide guide,
            @Nullable TubeId tube) {
        static Asked of(Questions.Open open) {
            Question question = open.question();
            if (question instanceof Question.AtLandmark landmark) {
                return of(open, "at-landmark", landmark.guide(), landmark.tube());
            } else if (question instanceof Question.RunProbe run) {
                return of(open, "run-probe", run.guide(), run.tube().id());
            } else if (question instanceof Question.MoveManipulator move) {
                return of(open, "move-manipulator", Guide.PRIMARY, move.tube());
            } else if (question instanceof Question.StepWalker step) {
                return of(open, "step-walker", null, step.step().to().pivot().id());
            } else if (question instanceof Question.WalkerStandsAt asked) {
                return of(open, "walker-stands-at", null, asked.stance().pivot().id());
            } else if (question instanceof Question.FitProbe fit) {
                return of(open, "fit-probe", fit.guide(), null);
            } else if (question instanceof Question.RunStandard standard) {
                return of(open, "run-standard", standard.guide(), null);
            } else if (question instanceof Question.ReadyToCalibrate) {
                return of(open, "ready-to-calibrate", null, null);
            } else if (question instanceof Question.RelocatedSinceCheck) {
                return of(open, "relocated-since-check", null, null);
            }
            return of(open, question instanceof Question.Relocated ? "relocated" : "probes-clear", null, null);
        }

        private static Asked of(Questions.Open open, String kind, @Nullable Guide guide, @Nullable TubeId tube) {
            return new Asked(
                    open.id(), kind, open.question().text(), open.question().choices(), guide, tube);
        }
    }
}
