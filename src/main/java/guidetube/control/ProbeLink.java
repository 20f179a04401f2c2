package guidetube.control;

import guidetube.Text;
import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry;
import guidetube.journal.Outcome;
import guidetube.journal.Probe;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One guide's probe: its push permit, what its pusher says, and the visit that it is on. */
final class ProbeLink {
    final FittedProbe fitted;

    private final Guide guide;
    private final Pusher pusher;
    private final Logbook logbook;
    private final PermitExpiry expiry;
    private Pusher.Order order;
    private Pusher.@Nullable Report report;
    /** From its latest report, however old: a pusher that falls silent still has the same probe. */
    private Pusher.Readiness readiness = Pusher.Readiness.NOT_REPORTED;

    private boolean declaredClear;
    /** A manual pusher goes on repeating its last answer, which counts no more once it has ended as a statement. */
    private boolean answerEnded;
    /** What has been stated of this probe was stated by an earlier operator. */
    private boolean inherited;
    /** Known to be clear at some time since its last permit, so that it has no business outside its guide. */
    private boolean cameHome;
    /** What was reported. Only the operator ends it, since a pusher cannot tell whether a piece has stayed behind. */
    private @Nullable String stuck;

    private @Nullable Long visit;

    ProbeLink(Guide guide, Pusher pusher, Clock clock, Logbook logbook, long firstSerial) {
        expiry = new PermitExpiry(clock);
        this.guide = guide;
        this.pusher = pusher;
        this.logbook = logbook;
        order = new Pusher.Order(firstSerial, null);
        fitted = new FittedProbe(guide, clock, logbook);
    }

    void update() {
        if (permitted()) {
            expiry.requireUnbroken(order.serial());
        }
        report = pusher.exchange(order).filter(said -> !answerEnded).orElse(null);
        if (report != null) {
            readiness = report.readiness();
        }
        if (reportedOut() || answered()) {
            declaredClear = false;
        }
        if (report != null && report.stuck() && stuck == null) {
            ListedTube tube = order.tube();
            stuck = "The " + Text.word(guide) + " probe is stuck in " + (tube == null ? "its tube" : tube.id()) + ".";
        }
        cameHome |= answered() && !reportedOut() && !atWorkOnRequest() && (!permitted() || result() != null);
        if (permitted()) {
            expiry.renewed();
        } else if (answered()) {
            expiry.givenUp();
        }
        // A visit ends first, so that it shares the fate of its group. The time comes before a closing run that is too
        // late.
        if (visit == null) {
            if (stuck != null) {
                fitted.endGroup(CalibrationGroup.State.NEVER_CLOSED, "its probe stuck");
            }
            fitted.watchTheTime();
            if (report != null && stuck == null) {
                fitted.follow(readiness);
            }
        }
    }

    ProbeState state() {
        if (stuck != null) {
            return ProbeState.STUCK;
        }
        if (runningStandard()) {
            return ProbeState.STANDARD;
        }
        if (out()) {
            return atWorkOnRequest() && !reportedOut() ? ProbeState.UNKNOWN : ProbeState.IN;
        }
        if (answered()) {
            return ProbeState.CLEAR;
        }
        return declaredClear ? ProbeState.DECLARED_CLEAR : ProbeState.UNKNOWN;
    }

    boolean clear() {
        ProbeState state = state();
        return state == ProbeState.CLEAR || state == ProbeState.DECLARED_CLEAR;
    }

    /** By its permit or its pusher's word. No statement counts against either. */
    boolean out() {
        return permitted() || expiry.pending() || reportedOut() || runningStandard() || atWorkOnRequest();
    }

    boolean runningStandard() {
        Pusher.Request request = order.request();
        return (report != null && readiness.runningStandard())
                || (request != null && request.task().runsStandard());
    }

    boolean ready() {
        return report == null || readiness.ready();
    }

    /** Whether the probe and its group are still those that the books have. */
    boolean unchanged() {
        return fitted.agreesWith(readiness);
    }

    boolean reportsProbe() {
        return readiness.probe().reported();
    }

    boolean needsGroup() {
        return readiness.group() != null || fitted.groupsKeptByOperator();
    }

    /** A person at a manual pusher can be asked which probe is on it. Another pusher that reports none is taken at its permit. */
    boolean needsProbe(String type) {
        Probe probe = fitted.probe();
        return probe.reported() ? !probe.suits(type) : !type.isBlank() && pusher.manual();
    }

    /** Whether the pusher will report the task done. Otherwise the operator must, who can also close a dead pusher's group. */
    boolean answersFor(Pusher.Task task) {
        return switch (task) {
            case GET_READY -> true;
            case FIT_PROBE -> reportsProbe();
            case OPEN_GROUP -> readiness.group() != null;
            case CLOSE_GROUP -> readiness.group() != null && report != null;
        };
    }

    Pusher.@Nullable Request request() {
        return order.request();
    }

    /** Null takes a request back. The probe is then not clear until someone has said so afresh. */
    void request(Pusher.@Nullable Request request) {
        if (!Objects.equals(request, order.request())) {
            order = new Pusher.Order(order.serial() + 1, null, request);
            if (atWorkOnRequest()) {
                endStatements();
                cameHome = false;
            }
        }
    }

    /** Holds until the next permit, until the pusher speaks for itself, or until it is ended. */
    void declareClear() {
        endInheritedStatements();
        declaredClear = true;
        cameHome = true;
        stuck = null;
    }

    void endStatements() {
        declaredClear = false;
        inherited = false;
        if (pusher.manual()) {
            answerEnded = true;
            report = null;
        }
    }

    /** A run that is under way will be answered for by the new operator. */
    void handOver() {
        inherited = !permitted();
    }

    void endInheritedStatements() {
        if (inherited) {
            endStatements();
        }
    }

    boolean permitted() {
        return order.tube() != null;
    }

    boolean earlierPermitMayStand() {
        return expiry.inheritedMayStand();
    }

    boolean onVisit() {
        return visit != null;
    }

    void begin(long number) {
        visit = number;
    }

    void permit(ListedTube tube) {
        declaredClear = false;
        answerEnded = false;
        inherited = false;
        cameHome = false;
        order = new Pusher.Order(order.serial() + 1, tube);
        update();
    }

    void checkProbe() {
        if (stuck != null) {
            throw Fault.Kind.PROBE_STUCK.because(stuck);
        }
        if (cameHome && reportedOut() && !runningStandard()) {
            throw Fault.Kind.UNPERMITTED_FEED.because(
                    "The " + Text.word(guide) + " probe has left its guide without a permit.");
        }
    }

    void checkPusher() {
        PeerFault own = reported(PeerFault.Kind.FAULT);
        if (own != null) {
            throw Fault.Kind.PUSHER_FAULT.because(
                    "The " + Text.word(guide) + " pusher reports a fault (" + own.describe() + ").");
        }
        ListedTube tube = order.tube();
        if (tube == null) {
            return;
        }
        if (report == null) {
            throw Fault.Kind.PUSHER.because(
                    "The " + Text.word(guide) + " pusher is silent, with its probe permitted in " + tube.id() + ".");
        }
        Pusher.Result result = result();
        if (result != null && !result.tube().equals(tube.id())) {
            throw Fault.Kind.WRONG_TUBE.because("The " + Text.word(guide) + " pusher reports a run in " + result.tube()
                    + ", but its guide is under " + tube.id() + ".");
        }
    }

    /** Ends the visit once the pusher has given its result, and says whether the visit is over. */
    boolean collect() {
        Pusher.Result result = result();
        if (result != null) {
            end(result.outcome(), result.note(), result.group(), result.extent());
        } else if (visit != null && (!unchanged() || runningStandard())) {
            abort("The pusher changed its probe, or turned to the standard, before it gave a result.");
        }
        return visit == null;
    }

    /** An aborted tube is queued again, but no scan should send a probe back to where one has stuck. */
    void abort(String why) {
        request(null);
        if (stuck == null) {
            end(Outcome.ABORTED, why, "", "");
            return;
        }
        Pusher.Result result = result();
        end(
                Outcome.RESTRICTED,
                result == null ? stuck : (stuck + " " + result.note()).strip(),
                result == null ? "" : result.group(),
                result == null ? "" : result.extent());
    }

    Snapshot.Probe snapshot() {
        ListedTube tube = order.tube();
        return new Snapshot.Probe(
                state(),
                tube == null ? null : tube.id(),
                out(),
                fitted.probe(),
                ready(),
                order.request(),
                fitted.snapshot());
    }

    /** The pusher has seen the standing order. */
    private boolean answered() {
        return report != null && report.serial() == order.serial();
    }

    /** Asked to change its probe or to run the standard, which both take the probe from its place. */
    private boolean atWorkOnRequest() {
        Pusher.Request request = order.request();
        return request != null && request.task() != Pusher.Task.GET_READY;
    }

    private boolean reportedOut() {
        return report != null && (!report.clear() || report.stuck());
    }

    private @Nullable PeerFault reported(PeerFault.Kind kind) {
        PeerFault fault = report == null ? null : report.fault();
        return fault != null && fault.kind() == kind ? fault : null;
    }

    /** "Cannot reach" ends a run as incomplete, whatever result comes with it. */
    private Pusher.@Nullable Result result() {
        ListedTube tube = order.tube();
        if (tube == null || report == null || !answered()) {
            return null;
        }
        Pusher.Result given = report.result();
        PeerFault cannotReach = reported(PeerFault.Kind.CANNOT_REACH);
        if (cannotReach == null) {
            return given;
        }
        String note = "The pusher cannot reach (" + cannotReach.describe() + ").";
        return given == null
                ? new Pusher.Result(tube.id(), Outcome.INCOMPLETE, note, "")
                : new Pusher.Result(
                        given.tube(),
                        Outcome.INCOMPLETE,
                        (note + " " + given.note()).strip(),
                        given.group(),
                        given.extent());
    }

    private void end(Outcome outcome, String note, String group, String extent) {
        if (permitted()) {
            order = new Pusher.Order(order.serial() + 1, null);
            update();
        }
        if (visit != null) {
            logbook.write(new Entry.VisitEnded(visit, outcome, note, group, extent));
            visit = null;
        }
    }
}
