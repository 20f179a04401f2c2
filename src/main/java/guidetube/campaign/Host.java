package guidetube.campaign;

import guidetube.application.ControlDesk;
import guidetube.application.Overview;
import guidetube.control.AngleSensor;
import guidetube.control.Ports;
import guidetube.control.StopFlag;
import guidetube.control.StopInput;
import guidetube.epos.EposDrive;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.loop.ControlLoop;
import guidetube.loop.LoopPorts;
import guidetube.loop.LoopSettings;
import guidetube.loop.LoopStatus;
import guidetube.procedure.Worker;
import guidetube.service.Questions;
import guidetube.service.Status;
import guidetube.service.Viewfinder;
import guidetube.sim.Simulation;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One life of the program: the driver, the control loop and the application of {@code serve}, on the simulated tool. */
final class Host {
    private static final Viewfinder NO_VIEWERS = new Viewfinder() {
        @Override
        public long frameNumber() {
            return 0;
        }

        @Override
        public Optional<byte[]> picture() {
            return Optional.empty();
        }
    };

    /** Makes a host's control loop, which a check of replay puts a recorder around. */
    interface LoopMaker {
        LoopMaker PLAIN = (settings, ledger, ports) -> new ControlLoop(settings, ledger, ports, checkpoint -> {});

        ControlLoop make(LoopSettings settings, Ledger ledger, LoopPorts ports);
    }

    final StopFlag stop = new StopFlag();
    final Questions questions = new Questions();
    final HostPeers peers;
    final ControlLoop loop;
    /** The application's own copy of the journal, from which the operator is shown the job. */
    final Ledger shownLedger;

    private final Trial trial;
    private @Nullable ControlDesk desk;

    Host(Trial trial, Setup setup, AngleSensor camera) {
        this.trial = trial;
        Scenario scenario = trial.scenario;
        Simulation sim = trial.sim;
        var operator = new TruthfulOperator(trial, questions);
        peers = new HostPeers(trial, operator, stop);
        shownLedger = trial.disk.ledger();
        var ports = new Ports(
                sim.clock(),
                new EposDrive(sim.line(), scenario.controller(), scenario.tool().drive(), sim.clock(), stop, null),
                camera,
                peers.manipulator,
                peers.pusher(Guide.PRIMARY),
                peers.pusher(Guide.SECONDARY),
                operator);
        loop = trial.loops.make(
                new LoopSettings(
                        setup,
                        scenario.reach(),
                        scenario.checks(),
                        scenario.deployment().provenance()),
                trial.disk.ledger(),
                new LoopPorts(
                        ports,
                        StopInput.of(stop),
                        trial.disk,
                        Worker.on(Runnable::run),
                        trial.console.link,
                        trial.console.link));
    }

    /** Null until the control loop's first status, as in the service. */
    @Nullable
    ControlDesk desk() {
        return desk;
    }

    /** Gives the application a status, and starts it on the first. */
    void tell(LoopStatus latest) {
        var status = new Status(
                latest.machine(),
                loop.reach(),
                latest.progress(),
                latest.scanning(),
                latest.pausing(),
                latest.secondsLeft(),
                loop.refusals(),
                loop.walkAhead());
        if (desk == null) {
            boolean real = trial.scenario.deployment().provenance() == Provenance.REAL;
            var overview = new Overview(status, shownLedger, NO_VIEWERS, peers.remote, real);
            desk = new ControlDesk(trial.console.link, overview, questions, trial.scenario.setup());
        }
        desk.onStatus(status);
    }

    void stored(Line line) {
        if (desk == null) {
            shownLedger.add(line);
        } else {
            desk.onStored(line);
        }
    }

    /** What the control loop's last resort catches. */
    static final class Crashed extends Error {
        Crashed() {
            super("a staged crash", null, false, false);
        }
    }

    /** An error, so that none of the host's handlers runs, just as when a process is killed. */
    static final class Killed extends Error {
        final double downS;

        Killed(double downS) {
            super(null, null, false, false);
            this.downS = downS;
        }
    }
}
