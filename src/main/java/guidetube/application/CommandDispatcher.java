package guidetube.application;

import guidetube.Internal;
import guidetube.Require;
import guidetube.Text;
import guidetube.control.Ending;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import guidetube.journal.Job;
import guidetube.procedure.Command;
import guidetube.procedure.CommandName;
import guidetube.service.Operation;
import io.vertx.core.Future;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends the operator's commands to the control loop, and remembers their results. A repeated id runs nothing again. */
@Internal
public final class CommandDispatcher {
    // docs/api.md states these limits.
    private static final int REMEMBERED_IDS = 10_000;
    private static final int REMEMBERED_OPERATIONS = 1000;
    private static final double LARGEST_JOG_STEP_DEG = 10;

    private static final int REMEMBERED_JOGS = 16;

    /**
     * What comes with every command.
     *
     * @param id chosen by the sender, so that it can safely send the command again
     * @param stamp of the state that the sender acted on; see {@link StateStamps}
     */
    public record Envelope(@Nullable String lease, String id, String stamp) {}

    private record Sent(CommandName name, Future<Operation> answer) {}

    private final ServiceLink service;
    private final Overview overview;
    private final ControlLease control;
    private final StateStamps stamps;
    private final Drafts drafts;
    private final Map<String, Sent> sent = keepingLatest(REMEMBERED_IDS);
    private final Map<Long, Operation> operations = keepingLatest(REMEMBERED_OPERATIONS);
    private final Map<String, HeldJog> jogs = keepingLatest(REMEMBERED_JOGS);

    CommandDispatcher(ServiceLink service, Overview overview, ControlLease control, StateStamps stamps, Drafts drafts) {
        this.service = service;
        this.overview = overview;
        this.control = control;
        this.stamps = stamps;
        this.drafts = drafts;
    }

    /**
     * Completes once the command is running or has ended, and fails with {@link Refused} if it is declined.
     *
     * @param command called only for a new id with a valid stamp
     */
    public Future<OperationStatus> submit(Envelope envelope, CommandName name, Supplier<Command> command) {
        control.require(envelope.lease);
        Sent first = sent.get(envelope.id);
        if (first == null) {
            long ticket = stamps.redeem(
                    envelope.stamp,
                    name == CommandName.JOG_HELD ? StateStamps.JOG_LIFE_MS : StateStamps.COMMAND_LIFE_MS);
            ownRefusal(name).ifPresent(refusal -> {
                throw refusal;
            });
            first = new Sent(name, service.submit(command.get(), ticket));
            sent.put(envelope.id, first);
        } else if (first.name != name) {
            String used = Text.word(first.name);
            throw RefusalCode.ID_REUSED.because(
                    "this id was used for " + used + "; each command needs its own", Map.of("command", used));
        }
        return first.answer.map(this::requireNotDeclined);
    }

    /** Why each command that is not on offer now would be refused, or would change nothing. */
    public Map<CommandName, Ending.Declined> whyNot() {
        Map<CommandName, Ending.Declined> reasons = new EnumMap<>(CommandName.class);
        for (CommandName name : CommandName.values()) {
            ownRefusal(name)
                    .map(Ending.Declined::new)
                    .or(() -> Optional.ofNullable(overview.status().refusals().get(name)))
                    .or(() -> NothingToDo.reason(name, overview)
                            .map(reason -> new Ending.Declined(RefusalCode.NOTHING_TO_DO.because(reason))))
                    .ifPresent(reason -> reasons.put(name, reason));
        }
        return reasons;
    }

    public OperationStatus operation(long id) {
        return Optional.ofNullable(operations.get(id))
                .map(OperationStatus::of)
                .orElseThrow(() -> RefusalCode.NOT_FOUND.because(
                        "that is not one of the latest " + REMEMBERED_OPERATIONS + " operations"));
    }

    /** Keeps what was meant for one job from reaching another that has been taken in hand since. */
    public void requireInHand(int job) {
        int inHand = overview.job().map(Job::number).orElse(0);
        if (job != inHand) {
            throw RefusalCode.JOB_CHANGED.because(
                    "that was meant for job " + job + ", which is not in hand", Map.of("job", inHand));
        }
    }

    public static Command jogStep(double stepDeg) {
        Require.between("step_deg", stepDeg, -LARGEST_JOG_STEP_DEG, LARGEST_JOG_STEP_DEG);
        return Command.jogBy(stepDeg);
    }

    /** A jog that lasts while {@link #renewJog} keeps coming with the command's id. */
    public Command heldJog(String id, long direction) {
        if (direction != 1 && direction != -1) {
            throw RefusalCode.INVALID.because("direction must be 1 or -1");
        }
        return Command.jogWhile((int) direction, jog(id));
    }

    public void renewJog(Envelope envelope) {
        control.require(envelope.lease);
        stamps.redeem(envelope.stamp, StateStamps.JOG_LIFE_MS);
        HeldJog jog = jog(envelope.id);
        if (!jog.renew()) {
            throw (jog.lapsed() ? RefusalCode.JOG_LAPSED : RefusalCode.JOG_ENDED)
                    .because("the jog has ended; press the key again");
        }
    }

    public void releaseJog(@Nullable String lease, String id) {
        control.require(lease);
        jog(id).release();
    }

    /** Returns the furthest that the operation is known to have got, since its end can arrive before its start. */
    Operation remember(Operation operation) {
        return operations.merge(operation.id(), operation, (known, heard) -> known.ending() == null ? heard : known);
    }

    /** The preconditions on state that the control loop does not have: the installation and the draft. */
    private Optional<Refused> ownRefusal(CommandName name) {
        if (name == CommandName.OPEN_JOB && drafts.current().list() == null) {
            return Optional.of(Drafts.noList());
        }
        if (name == CommandName.REVISE_SHEET && !drafts.hasOwnSheet()) {
            return Optional.of(Drafts.noNewSheet());
        }
        return name.usesSheet() ? overview.whyNoWorkOn(overview.reach().sheet()) : Optional.empty();
    }

    private OperationStatus requireNotDeclined(Operation answered) {
        Operation latest = remember(answered);
        if (latest.ending() instanceof Ending.Declined declined) {
            throw declined.code().because(declined.reason(), declined.data());
        }
        return OperationStatus.of(latest);
    }

    /** Made on first mention, because a release can arrive before its command, which must then not move the tool. */
    private HeldJog jog(String id) {
        return jogs.computeIfAbsent(id, key -> new HeldJog(service::nanoTime));
    }

    private static <K, V> Map<K, V> keepingLatest(int most) {
        return new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > most;
            }
        };
    }
}
