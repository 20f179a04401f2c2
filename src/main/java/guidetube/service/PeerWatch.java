package guidetube.service;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.Manipulator;
import guidetube.control.PeerFault;
import guidetube.control.Pusher;
import guidetube.journal.Entry;
import guidetube.tool.Guide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The control loop's port to a peer on the network, which journals the peer's coming and going. A role passes to another
 * name only after a silence, which may fall between two cycles. The loop then gets one cycle of silence all the same, so that
 * the successor neither inherits a permit nor speaks for a probe that it never pushed.
 */
@Internal
public final class PeerWatch<O, R> {
    private record Heard<R>(String name, R report) {}

    private final String role;
    private final Remote<O, R> mailbox;
    private final Function<R, List<String>> facts;
    private final Consumer<Entry> journal;
    private @Nullable Heard<R> last;

    private PeerWatch(String role, Remote<O, R> mailbox, Function<R, List<String>> facts, Consumer<Entry> journal) {
        this.role = role;
        this.mailbox = mailbox;
        this.facts = facts;
        this.journal = journal;
    }

    /** The journal must not wait. */
    public static Manipulator manipulator(
            Remote<Manipulator.Order, Manipulator.Report> mailbox, Consumer<Entry> journal) {
        return new PeerWatch<>("manipulator", mailbox, PeerWatch::manipulatorFacts, journal)::exchange;
    }

    public static Pusher pusher(Guide guide, Remote<Pusher.Order, Pusher.Report> mailbox, Consumer<Entry> journal) {
        return new PeerWatch<>(Text.word(guide) + " pusher", mailbox, PeerWatch::pusherFacts, journal)::exchange;
    }

    private Optional<R> exchange(O order) {
        Optional<R> report = mailbox.exchange(order);
        String name = mailbox.posted().map(Remote.Posted::reporter).orElse(null);
        Heard<R> now = name == null || report.isEmpty() ? null : new Heard<>(name, report.get());
        if (last != null && (now == null || !last.name.equals(now.name))) {
            write(last, false);
            last = null;
            return Optional.empty();
        }
        if (last == null && now != null) {
            write(now, true);
        }
        last = now;
        return Optional.ofNullable(now).map(Heard::report);
    }

    private void write(Heard<R> heard, boolean present) {
        journal.accept(new Entry.PeerChanged(role, heard.name, present, String.join(", ", facts.apply(heard.report))));
    }

    private static List<String> manipulatorFacts(Manipulator.Report report) {
        List<String> facts = new ArrayList<>();
        facts.add(report.moving() ? "moving" : report.at() == null ? "standing still" : "standing at " + report.at());
        if (report.headingDeg() != null) {
            facts.add("heading " + Text.plain(report.headingDeg()) + "°");
        }
        if (report.stance() != null) {
            facts.add("pivot at " + report.stance().pivot() + " facing "
                    + Text.plain(report.stance().facingDeg()) + "°");
        }
        if (report.failedGrip() != null) {
            facts.add("no grip in " + report.failedGrip());
        }
        return withFaultAndSerial(facts, report.fault(), report.serial());
    }

    private static List<String> pusherFacts(Pusher.Report report) {
        List<String> facts = new ArrayList<>();
        facts.add(report.stuck() ? "probe stuck" : report.clear() ? "probe clear" : "probe not clear");
        if (report.result() != null) {
            facts.add(report.result().tube() + " " + Text.word(report.result().outcome()));
        }
        if (!report.readiness().ready()) {
            facts.add("not ready");
        }
        if (report.readiness().runningStandard()) {
            facts.add("running the standard");
        }
        return withFaultAndSerial(facts, report.fault(), report.serial());
    }

    private static List<String> withFaultAndSerial(List<String> facts, @Nullable PeerFault fault, long serial) {
        if (fault != null) {
            facts.add(Text.word(fault.kind()).replace('-', ' ') + " (" + fault.describe() + ")");
        }
        facts.add("serial " + serial);
        return facts;
    }
}
