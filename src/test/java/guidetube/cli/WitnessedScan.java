package guidetube.cli;

import guidetube.control.Ports;
import guidetube.control.StopFlag;
import guidetube.epos.EposDrive;
import guidetube.journal.Entry;
import guidetube.journal.Journal;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.records.Store;
import guidetube.service.Equipment;
import guidetube.service.Service;
import guidetube.settings.Settings;
import guidetube.sim.Simulation;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tool.ToolProfile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Future;

/**
 * Resumes the job in a data folder as {@code scan --resume} does, and says on standard output what the simulator saw, for
 * comparing with the journal after a kill. Its camera gives numbers instead of pixels, so it starts much sooner.
 */
final class WitnessedScan {
    private static final int SHOTS_PER_CHECK = 5;

    private final Set<String> said = new HashSet<>();
    private int runs;

    public static void main(String[] arguments) {
        try (Store store = Store.open(Path.of(arguments[0]))) {
            new WitnessedScan().resume(store, Long.parseLong(arguments[1]));
        }
    }

    private void resume(Store store, long seed) {
        Settings settings = new CommonOptions().settings();
        ToolProfile tool = settings.tool();
        Entry.JobOpened job = store.ledger().job().orElseThrow().opened();
        var controller = settings.controller();
        Simulation sim = new Simulation(
                        settings.setup(), job.sheet(), controller.dialect(), controller.wiring(), settings.plan(), seed)
                .startClockAt(Instant.now());
        sim.onStep(() -> witness(sim.truth()));
        var stop = new StopFlag();
        var drive = new EposDrive(sim.line(), controller, tool.drive(), sim.clock(), stop, null);
        var ports = new Ports(
                sim.clock(),
                drive,
                sim.numericCamera(),
                sim.manipulator(),
                sim.pusher(Guide.PRIMARY),
                sim.pusher(Guide.SECONDARY),
                sim.operator());
        try (var service = new Service(
                settings.setup(),
                new Reach(job.sheet(), job.jaw(), tool.travel(), settings.plan()),
                new CheckPolicy(true, SHOTS_PER_CHECK, 120),
                new Equipment(ports, stop, Provenance.SIMULATED, true, snapshot -> {}),
                announcing(store),
                store.ledger())) {
            service.execute(Command.calibrate(), stop.ticket());
            service.execute(Command.scan(EnumSet.allOf(Guide.class)), stop.ticket());
        }
    }

    private void witness(Truth truth) {
        for (Guide guide : Guide.values()) {
            truth.pushPermit(guide).ifPresent(tube -> say("permitted " + tube));
        }
        for (; runs < truth.probeRuns().size(); runs++) {
            Truth.ProbeRun run = truth.probeRuns().get(runs);
            if (run.outcome() == Outcome.COMPLETE) {
                say("ran " + run.entered());
            }
        }
    }

    private static Journal announcing(Store store) {
        return lines -> {
            Future<?> stored = store.append(lines);
            for (var line : lines) {
                if (line.entry() instanceof Entry.VisitEnded end) {
                    System.out.println("stored " + end.visit());
                }
            }
            return stored;
        };
    }

    private void say(String fact) {
        if (said.add(fact)) {
            System.out.println(fact);
        }
    }
}
