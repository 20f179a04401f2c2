package guidetube.campaign;

import guidetube.control.AngleSensor;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Operator;
import guidetube.control.Ports;
import guidetube.control.Snapshot;
import guidetube.control.StopFlag;
import guidetube.epos.EposDrive;
import guidetube.journal.Provenance;
import guidetube.procedure.Station;
import guidetube.sim.Simulation;
import guidetube.tool.Guide;
import java.util.function.Consumer;

/** One life of the control program: the real driver, control and procedures, wired to the simulated tool. */
final class Host {
    final StopFlag stop = new StopFlag();
    final Logbook logbook;
    final Machine machine;
    final Station station;

    Host(Scenario scenario, Simulation sim, AngleSensor camera, Operator operator, Disk disk, Consumer<Snapshot> screen) {
        var ports = new Ports(
                sim.clock(),
                new EposDrive(sim.line(), scenario.controller(), scenario.tool().drive(), sim.clock(), stop, null),
                camera,
                sim.manipulator(),
                sim.pusher(Guide.PRIMARY),
                sim.pusher(Guide.SECONDARY),
                operator);
        logbook = new Logbook(sim.clock(), disk, disk.ledger(), Provenance.SIMULATED);
        machine = new Machine(scenario.setup(), ports, logbook, stop, screen);
        station = new Station(machine, logbook, scenario.setup(), scenario.reach(), scenario.checks(), Runnable::run);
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
