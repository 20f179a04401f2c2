package guidetube.campaign;

import guidetube.Text;
import guidetube.campaign.OperatorActions.Licence;
import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Machine;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.procedure.Command;
import guidetube.tubesheet.ListedTube;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operator's controls and screen. Whatever is done here is also told to the judge and the timeline. */
final class OperatorConsole {
    private static final String NAME = "day shift";

    /** A command that has been sent, with the counts of stops that the host and the judge had then. */
    record Sent(Command command, Licence licence, long ticket, long stops) {}

    private final Trial trial;
    private final OperatorActions actions;
    private final Deque<Runnable> betweenCycles = new ArrayDeque<>();
    private @Nullable Host host;
    private @Nullable Snapshot screen;
    private boolean clearing;

    OperatorConsole(Trial trial) {
        this.trial = trial;
        actions = trial.judge.actions;
    }

    void attach(@Nullable Host started) {
        host = started;
        screen = null;
        trial.judge.screen.show(null);
        clearing = false;
        betweenCycles.clear();
    }

    boolean attached() {
        return host != null;
    }

    Host host() {
        return Objects.requireNonNull(host);
    }

    Snapshot screen() {
        while (screen == null) {
            host().station.idle();
        }
        return screen;
    }

    /** The host's publisher. */
    void show(Snapshot now) {
        if (host == null) {
            return;
        }
        trial.judge.screen.show(now);
        Fault before = screen == null ? null : screen.fault();
        Fault fault = now.fault();
        screen = now;
        actions.setCalibrated(now.calibration() != null);
        if (!Objects.equals(before, fault)) {
            trial.timeline.add(
                    "host", fault == null ? "no fault" : "FAULT " + Text.word(fault.kind()) + ": " + fault.cause());
            trial.judge.shown(before, fault, clearing);
        }
        while (!betweenCycles.isEmpty()) {
            betweenCycles.remove().run();
        }
    }

    void pass(double seconds) {
        long end = trial.sim.clock().nanos() + (long) (seconds * 1e9);
        do {
            host().station.idle();
        } while (trial.sim.clock().nanos() < end);
    }

    void stop() {
        if (host != null) {
            actions.stopped();
            host.stop.raise("Stopped by the " + NAME);
        }
    }

    Sent send(Command command, Licence licence) {
        return new Sent(command, licence, host().stop.ticket(), actions.stops());
    }

    Ending run(Command command, Licence licence) {
        return deliver(send(command, licence));
    }

    Ending deliver(Sent sent) {
        return run(
                sent.command.name(),
                sent.licence,
                sent.stops,
                () -> host().station.execute(sent.command, sent.ticket));
    }

    /** Gives the machine orders directly, as a careless procedure might. */
    Ending order(String name, Consumer<Machine> orders) {
        Machine machine = host().machine;
        return run(
                name,
                Licence.MOVE,
                actions.stops(),
                () -> machine.run(name, host().stop.ticket(), () -> orders.accept(machine)));
    }

    Ending calibrate() {
        Ending ending = run(Command.calibrate(), Licence.CALIBRATE);
        if (ending instanceof Ending.Done) {
            trial.judge.calibrationPassed();
        }
        return ending;
    }

    Ending clearFault() {
        long stops = actions.stops();
        clearing = true;
        Ending ending = run(Command.clearFault(), Licence.NOTHING);
        clearing = false;
        if (screen().fault() == null) {
            actions.cleared(stops);
        }
        return ending;
    }

    /** Holds the key for so long. */
    Ending jog(int direction, double seconds) {
        long release = trial.sim.clock().nanos() + (long) (seconds * 1e9);
        return run(
                Command.jogWhile(direction, () -> {
                    boolean held = trial.sim.clock().nanos() < release;
                    if (!held) {
                        actions.ended();
                    }
                    return held;
                }),
                Licence.JOG);
    }

    /** Has something done at the end of the cycle under way, which is when the host takes an aside. */
    void soon(Runnable action) {
        betweenCycles.add(action);
    }

    boolean aside(Command command) {
        Ending ending = host().station.execute(command, host().stop.ticket());
        trial.timeline.add("operator", command.name() + ": " + describe(ending));
        return ending instanceof Ending.Done;
    }

    void declareProbesClear() {
        if (aside(Command.declareProbesClear())) {
            trial.judge.vouchedClear();
        }
    }

    void handOver() {
        aside(Command.signAs("night shift"));
        actions.handedOver();
    }

    void override(Sensor sensor, double minutes) {
        if (aside(Command.override(sensor, NAME, "it seems dead", minutes))) {
            actions.overrode(sensor, minutes);
        }
    }

    void endOverride() {
        aside(Command.endOverride());
        actions.endedOverride();
    }

    void retest(List<ListedTube> tubes) {
        tubes.forEach(tube -> actions.chose(tube.id()));
        aside(Command.addRetests(tubes, "the analysts ask for it"));
    }

    private Ending run(String name, Licence licence, long stopsWhenSent, Supplier<Ending> execution) {
        trial.timeline.add("operator", name);
        actions.endInheritedStatements();
        trial.judge.began(licence, stopsWhenSent);
        Ending ending = execution.get();
        actions.ended();
        if (licence == Licence.RELEASE && ending instanceof Ending.Done) {
            actions.endStatements();
        }
        trial.timeline.add("host", describe(ending));
        trial.judge.audit.checkShown(host().station.ledger());
        return ending;
    }

    private static String describe(Ending ending) {
        if (ending instanceof Ending.Declined declined) {
            return "declined, as " + declined.reason();
        }
        return ending instanceof Ending.Done ? "done" : "holding";
    }
}
