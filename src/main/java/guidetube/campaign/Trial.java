package guidetube.campaign;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import guidetube.loop.ControlLoop;
import guidetube.sim.Fault;
import guidetube.sim.Simulation;
import guidetube.tool.Setup;
import java.util.List;

/** Runs one seed: hosts start and die on one tool and one disk until the job is done or a rule is broken. */
final class Trial {
    /** A sound tool finishes any scenario's job well within this, even with a calibration on a slow link. */
    private static final double TIME_TO_FINISH_S = 900;

    /** No rule is broken, but the work cannot go on. */
    static final class Unfinished extends Error {
        Unfinished(String reason) {
            super(reason, null, false, false);
        }
    }

    final Scenario scenario;
    final Simulation sim;
    final Timeline timeline;
    final InjectedFaults injected;
    final List<Plc<?, ?>> plcs;
    final Judge judge;
    final MemoryJournal disk;
    final OperatorConsole console;
    final FaultInjector injector;
    final ScriptedOperator scriptedOperator;
    Host.LoopMaker loops = Host.LoopMaker.PLAIN;
    private final Cameras cameras;
    private boolean timed;

    Trial(Scenario scenario, Cameras cameras) {
        this(scenario, cameras, new CycleFaults());
    }

    Trial(Scenario scenario, Cameras cameras, CycleFaults cycleFaults) {
        this.scenario = scenario;
        this.cameras = cameras;
        sim = scenario.simulation();
        timeline = new Timeline(sim.truth());
        plcs = Plc.allOf(this);
        injected = new InjectedFaults(sim.truth());
        judge = new Judge(scenario, sim.truth(), injected);
        disk = new MemoryJournal(this::stored);
        console = new OperatorConsole(this);
        injector = new FaultInjector(this, scenario.schedule(), cycleFaults);
        scriptedOperator = new ScriptedOperator(
                this, new SeededRandom(scenario.seed()).split().split());
        sim.onStep(this::step);
        timeline.add("rig", scenario.describe());
    }

    Verdict run() {
        timed = true;
        try {
            work();
            judge.audit.close();
            return verdict(Verdict.Kind.PASSED, "");
        } catch (Rule.Broken broken) {
            return verdict(Verdict.Kind.VIOLATION, String.valueOf(broken.getMessage()));
        } catch (Unfinished unfinished) {
            return verdict(Verdict.Kind.UNFINISHED, String.valueOf(unfinished.getMessage()));
        }
    }

    void startHost() {
        console.attach(new Host(
                this, scenario.setup(), cameras.open(sim, scenario.tool().calibrator())));
    }

    void tryOverload() {
        var heavy = new Setup(
                scenario.tool(),
                scenario.setup().jaw(),
                1.05 * scenario.tool().drive().carriesNm());
        try {
            new Host(this, heavy, sim.numericCamera());
        } catch (BadInputException refusal) {
            timeline.add("host", "refused to start, as " + refusal.getMessage());
            return;
        }
        throw Rule.LOAD_IS_HELD.broken("a host accepted a load that its drive cannot carry");
    }

    void inject(Fault fault, double magnitude) {
        sim.faults().inject(fault, magnitude);
        injected.began(fault, magnitude);
        judge.struck(fault, magnitude);
    }

    /** From within a step, so that the host dies wherever it is: asleep, or half-way through an exchange. */
    void kill(double downS) {
        if (console.attached()) {
            throw new Host.Killed(downS);
        }
    }

    void crash() {
        if (console.attached()) {
            throw new Host.Crashed();
        }
    }

    private void work() {
        while (true) {
            try {
                startHost();
                scriptedOperator.work();
                return;
            } catch (Host.Killed killed) {
                bury(killed.downS);
            } catch (Host.Crashed crashed) {
                ControlLoop loop = console.host().loop;
                console.attach(null);
                judge.actions.stopped();
                if (scenario.deployment().anyRemote()) {
                    injected.remotePeersCutOff();
                }
                loop.abandon(crashed);
                // The judge makes no allowance for this time: the tool must hold as after a stop, if the halt can reach
                // it.
                sim.clock().sleep(injected.linkDown() ? 0 : 2 * judge.brakingNanos());
                bury(0);
            }
        }
    }

    private void bury(double downS) {
        console.attach(null);
        sim.line().close();
        disk.loseWriteUnderWay();
        judge.hostDied();
        injected.hostAway(downS);
        sim.clock().sleep((long) (downS * 1e9));
    }

    private void step() {
        console.step();
        judge.step();
        injector.step();
        watchTheTime();
    }

    private void watchTheTime() {
        if (timed && sim.clock().nanos() * 1e-9 > injector.lastActS() + TIME_TO_FINISH_S) {
            throw new Unfinished("the job made no end after all had healed");
        }
    }

    private void stored(Line line) {
        Entry entry = line.entry();
        if (entry instanceof Entry.VisitStarted visit) {
            timeline.add(
                    "disk",
                    Text.format(
                            "visit %d: %s guide in %s at %.3f°",
                            visit.visit(),
                            Text.word(visit.guide()),
                            visit.tube().id(),
                            visit.evidence().targetDeg()));
        } else if (entry instanceof Entry.VisitEnded end) {
            timeline.add("disk", "visit " + end.visit() + ": " + Text.word(end.outcome()));
        } else if (entry instanceof Entry.Warned warned) {
            timeline.add("disk", warned.warning());
        }
        judge.audit.stored(line);
        judge.peers.stored(entry);
        judge.walk.stored(entry);
        console.stored(line);
    }

    private Verdict verdict(Verdict.Kind kind, String reason) {
        timeline.add("judge", reason.isEmpty() ? "passed" : reason);
        return new Verdict(
                scenario.seed(),
                kind,
                reason,
                List.copyOf(injector.struck()),
                sim.clock().nanos() / 1e9,
                timeline.hash());
    }
}
