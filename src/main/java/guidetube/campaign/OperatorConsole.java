package guidetube.campaign;

import guidetube.Text;
import guidetube.campaign.OperatorActions.Licence;
import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.procedure.Command;
import guidetube.tubesheet.ListedTube;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operator's controls and screen. Whatever is done here is also told to the judge and the timeline. */
final class OperatorConsole {
    private static final String NAME = "day shift";

    /** A command that has been sent, with the counts of stops that the host and the judge had then. */
    record Sent(Command command, Licence licence, long ticket, long stops) {}

    final ConsoleLink link = new ConsoleLink(this::show);
    private final Trial trial;
    private final OperatorActions actions;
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
        link.reset();
    }

    boolean attached() {
        return host != null;
    }

    Host host() {
        return Objects.requireNonNull(host);
    }

    Snapshot screen() {
        while (screen == null) {
            host().loop.step();
        }
        return screen;
    }

    private void show(Snapshot now) {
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
    }

    void pass(double seconds) {
        long end = trial.sim.clock().nanos() + (long) (seconds * 1e9);
        do {
            host().loop.step();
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
        trial.timeline.add("operator", sent.command.name());
        actions.endInheritedStatements();
        trial.judge.began(sent.licence, sent.stops);
        List<Ending> endings = new ArrayList<>();
        link.send(host().loop, sent.command, sent.ticket, endings::add);
        Ending ending = endings.get(0);
        actions.ended();
        if (sent.licence == Licence.RELEASE && ending instanceof Ending.Done) {
            actions.endStatements();
        }
        trial.timeline.add("host", describe(ending));
        trial.judge.audit.checkShown(host().loop.ledger());
        return ending;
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

    /** Runs an action between two cycles, which is when the host takes commands. */
    void soon(Runnable action) {
        link.soon(action);
    }

    /** Sends a command that takes no time, and so may come in the middle of other work. */
    void aside(Command command) {
        aside(command, () -> {});
    }

    void declareProbesClear() {
        aside(Command.declareProbesClear(), trial.judge::vouchedClear);
    }

    void handOver() {
        aside(Command.signAs("night shift"), actions::handedOver);
    }

    void override(Sensor sensor, double minutes) {
        aside(Command.override(sensor, NAME, "it seems dead", minutes), () -> actions.overrode(sensor, minutes));
    }

    void endOverride() {
        aside(Command.endOverride(), actions::endedOverride);
    }

    void retest(List<ListedTube> tubes) {
        tubes.forEach(tube -> actions.chose(tube.id()));
        aside(Command.addRetests(tubes, "the analysts ask for it"));
    }

    private void aside(Command command, Runnable whenDone) {
        link.send(host().loop, command, host().stop.ticket(), ending -> {
            trial.timeline.add("operator", command.name() + ": " + describe(ending));
            if (ending instanceof Ending.Done) {
                whenDone.run();
            }
        });
    }

    private static String describe(Ending ending) {
        if (ending instanceof Ending.Declined declined) {
            return "declined, as " + declined.reason();
        }
        return ending instanceof Ending.Done ? "done" : "holding";
    }
}
