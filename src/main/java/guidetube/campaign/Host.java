package guidetube.campaign;

import guidetube.control.AngleSensor;
import guidetube.control.Manipulator;
import guidetube.control.Ports;
import guidetube.control.Pusher;
import guidetube.control.StopFlag;
import guidetube.control.StopInput;
import guidetube.epos.EposDrive;
import guidetube.journal.Provenance;
import guidetube.loop.ControlLoop;
import guidetube.loop.LoopPorts;
import guidetube.loop.LoopSettings;
import guidetube.procedure.Worker;
import guidetube.sim.Simulation;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import java.util.Optional;

/** One life of the control program: the real driver and control loop, wired to the simulated tool. */
final class Host {
    final StopFlag stop = new StopFlag();
    final ControlLoop loop;

    Host(Trial trial, Setup setup, AngleSensor camera) {
        Scenario scenario = trial.scenario;
        Simulation sim = trial.sim;
        var manipulator = new PeerLink<Manipulator.Report>(sim.clock(), trial.injected);
        var ports = new Ports(
                sim.clock(),
                new EposDrive(sim.line(), scenario.controller(), scenario.tool().drive(), sim.clock(), stop, null),
                camera,
                order -> {
                    manipulator.carry(order.serial(), order.destination() != null);
                    return manipulator.deliver(sim.manipulator().exchange(order));
                },
                pusher(trial, Guide.PRIMARY),
                pusher(trial, Guide.SECONDARY),
                new TruthfulOperator(trial));
        loop = new ControlLoop(
                new LoopSettings(setup, scenario.reach(), scenario.checks(), Provenance.SIMULATED),
                trial.disk.ledger(),
                new LoopPorts(
                        ports,
                        StopInput.of(stop),
                        trial.disk,
                        Worker.on(Runnable::run),
                        trial.console.link,
                        trial.console.link),
                checkpoint -> {});
    }

    private static Pusher pusher(Trial trial, Guide guide) {
        var link = new PeerLink<Pusher.Report>(trial.sim.clock(), trial.injected);
        Pusher pusher = trial.sim.pusher(guide);
        return order -> {
            link.carry(order.serial(), order.tube() != null);
            Optional<Pusher.Report> heard = link.deliver(pusher.exchange(order));
            trial.judge.exchanged(guide, order, heard);
            return heard;
        };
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
