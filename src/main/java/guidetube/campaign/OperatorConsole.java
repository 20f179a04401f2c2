package guidetube.campaign;

import guidetube.Text;
import guidetube.application.CommandDispatcher;
import guidetube.application.CommandDispatcher.Envelope;
import guidetube.application.ControlDesk;
import guidetube.application.ControlLease;
import guidetube.application.Drafts;
import guidetube.campaign.OperatorActions.Licence;
import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Nanos;
import guidetube.control.Operator;
import guidetube.control.Refused;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.journal.Job;
import guidetube.journal.Line;
import guidetube.loop.LoopStatus;
import guidetube.procedure.Command;
import guidetube.procedure.CommandName;
import guidetube.tubesheet.Choice;
import guidetube.tubesheet.ListedTube;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The operator's controls and screen, which use the application as the browser does. Whatever is done here is also told
 * to the judge and the timeline.
 */
final class OperatorConsole {
    private static final String NAME = "day shift";
    private static final String RELIEF = "night shift";
    private static final double JOG_RENEWAL_S = 0.1;
    /** From the last renewal until a jog must count as released. */
    private static final double JOG_LIFE_S = 0.25;

    /**
     * A command that has been sent, with the state that it was sent on and the judge's count of stops then.
     *
     * @param pastTheApplication it is on its way from the application to the control loop
     */
    record Sent(Command command, Licence licence, String stamp, long ticket, long stops, boolean pastTheApplication) {}

    final ConsoleLink link;
    private final Trial trial;
    private final OperatorActions actions;
    private @Nullable Host host;
    private @Nullable LoopStatus status;
    private @Nullable String lease;
    private @Nullable Runnable jogKey;
    private long commands;
    private boolean clearing;

    OperatorConsole(Trial trial) {
        this.trial = trial;
        actions = trial.judge.actions;
        link = new ConsoleLink(this, trial.sim.clock());
    }

    void attach(@Nullable Host started) {
        host = started;
        status = null;
        lease = null;
        jogKey = null;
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

    ControlDesk desk() {
        screen();
        return Objects.requireNonNull(host().desk());
    }

    Snapshot screen() {
        while (status == null) {
            host().loop.step();
        }
        return status.machine();
    }

    Optional<Job> job() {
        return desk().overview.job();
    }

    void show(LoopStatus now) {
        if (host == null) {
            return;
        }
        Snapshot screen = now.machine();
        trial.judge.screen.show(screen);
        trial.injector.hostShows(now);
        Fault before = status == null ? null : status.machine().fault();
        Fault fault = screen.fault();
        status = now;
        if (lease == null) {
            host.tell(now);
            lease = desk().control.take(NAME, false).lease();
        }
        actions.setCalibrated(screen.calibration() != null);
        if (!Objects.equals(before, fault)) {
            trial.timeline.add(
                    "host", fault == null ? "no fault" : "FAULT " + Text.word(fault.kind()) + ": " + fault.cause());
            trial.judge.shown(before, fault, clearing);
        }
    }

    void stored(Line line) {
        if (host != null) {
            host.stored(line);
        }
    }

    /** What reaches the application while the control loop is busy. Called at each step of the plant. */
    void step() {
        if (host != null && status != null) {
            host.peers.poll();
            if (jogKey != null) {
                jogKey.run();
            }
        }
    }

    void pass(double seconds) {
        long end = nanos() + Nanos.of(seconds);
        do {
            host().loop.step();
        } while (nanos() < end);
    }

    void stop() {
        if (host == null) {
            return;
        }
        actions.stopped();
        if (status == null) {
            host.stop.raise("Stopped by a signal");
        } else {
            desk().control.stop(lease, "");
        }
    }

    /** Whether the application has started, and so takes commands. */
    boolean connected() {
        return status != null;
    }

    Sent send(Command command, Licence licence, boolean pastTheApplication) {
        return new Sent(command, licence, stamp(), host().stop.ticket(), actions.stops(), pastTheApplication);
    }

    Ending run(Command command, Licence licence) {
        return deliver(send(command, licence, false));
    }

    Ending deliver(Sent sent) {
        trial.timeline.add("operator", sent.command.name());
        actions.endInheritedStatements();
        trial.judge.began(sent.licence, sent.stops);
        List<Ending> endings = new ArrayList<>();
        submit(sent, endings::add);
        Ending ending = endings.get(0);
        actions.ended();
        if (sent.licence == Licence.RELEASE && ending instanceof Ending.Done) {
            actions.endStatements();
        }
        trial.timeline.add("host", describe(ending));
        refresh();
        trial.judge.audit.checkShown(host().loop.ledger());
        trial.judge.audit.checkShown(host().shownLedger);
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

    /** Uploads the list as a draft, and opens a job on it. */
    Ending openJob(String name, List<ListedTube> tubes) {
        tubes.forEach(tube -> actions.chose(tube.id()));
        String csv = tubes.stream()
                .map(tube -> tube.id().row() + "," + tube.id().col())
                .collect(Collectors.joining("\n", "row,col\n", "\n"));
        Drafts drafts = desk().drafts;
        drafts.loadList(lease, "tubes.csv", csv.getBytes(StandardCharsets.UTF_8), Choice.NONE);
        Command open;
        try {
            open = drafts.openJob(drafts.revision(), name);
        } catch (Refused noList) {
            // A list is refused when one of its tubes has been plugged meanwhile.
            return new Ending.Declined(String.valueOf(noList.getMessage()));
        }
        return run(open, Licence.NOTHING);
    }

    /** Holds the key for so long. If the key-up is lost, as when a browser hangs, the renewals just end. */
    Ending jog(int direction, double seconds, boolean keyUpArrives) {
        CommandDispatcher dispatcher = desk().commands;
        String id = "jog " + ++commands;
        long releaseAt = nanos() + Nanos.of(seconds);
        long[] renewedAt = {nanos()};
        Command jog = dispatcher.heldJog(id, direction);
        jogKey = () -> {
            if (nanos() - renewedAt[0] > Nanos.of(JOG_LIFE_S)) {
                actions.ended();
            } else if (nanos() >= releaseAt && keyUpArrives) {
                dispatcher.releaseJog(lease, id);
                actions.ended();
            } else if (nanos() < releaseAt && nanos() - renewedAt[0] >= Nanos.of(JOG_RENEWAL_S)) {
                renewedAt[0] = nanos();
                dispatcher.renewJog(new Envelope(lease, id, stamp()));
            }
        };
        Ending ending = run(jog, Licence.JOG);
        jogKey = null;
        return ending;
    }

    /** Runs an action between two cycles, which is when the host takes commands. */
    void soon(Runnable action) {
        link.soon(() -> {
            if (connected()) {
                action.run();
            }
        });
    }

    /** Sends a command that takes no time, and so may come in the middle of other work. */
    void aside(Command command) {
        aside(command, () -> {});
    }

    void declareProbesClear() {
        aside(Command.declareProbesClear(), trial.judge::vouchedClear);
    }

    /** Another operator takes control: after this one has given it up, or by a takeover, which is a stop. */
    void handOver(boolean takeover) {
        ControlLease control = desk().control;
        if (takeover) {
            actions.stopped();
        } else {
            control.giveUp(lease);
        }
        lease = control.take(RELIEF, takeover).lease();
        link.follow(ending -> actions.handedOver());
    }

    void answer(long question, Operator.Answer answer) {
        desk().control.answer(lease, question, answer.choice(), answer.note());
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
        submit(send(command, Licence.NOTHING, false), ending -> {
            trial.timeline.add("operator", command.name() + ": " + describe(ending));
            if (ending instanceof Ending.Done) {
                whenDone.run();
            }
        });
    }

    /** A careless procedure's calls have no button, so they go straight to the control loop. */
    private void submit(Sent sent, Consumer<Ending> whenEnded) {
        CommandName name = CommandName.of(sent.command.instruction()).orElse(null);
        if (name == null || sent.pastTheApplication) {
            link.submit(sent.command, sent.ticket);
        } else {
            try {
                desk().commands.submit(new Envelope(lease, "command " + ++commands, sent.stamp), name, sent::command);
            } catch (Refused refused) {
                whenEnded.accept(new Ending.Declined(refused));
                return;
            }
        }
        link.follow(whenEnded);
    }

    /** The service does this 20 times a second. Once a command is enough here, since nobody looks in between. */
    private void refresh() {
        screen();
        host().tell(Objects.requireNonNull(status));
    }

    private String stamp() {
        return desk().stamps.issue(nanos());
    }

    private long nanos() {
        return trial.sim.clock().nanos();
    }

    private static String describe(Ending ending) {
        if (ending instanceof Ending.Declined declined) {
            return "declined, as " + declined.reason();
        }
        return ending instanceof Ending.Done ? "done" : "holding";
    }
}
