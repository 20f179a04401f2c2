package guidetube.sim.peers;

import guidetube.Internal;
import guidetube.control.PeerFault;
import guidetube.control.Pusher;
import guidetube.journal.Outcome;
import guidetube.journal.Probe;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.SimClock;
import guidetube.sim.Truth;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The machine that feeds one guide's probe to the far end of a tube, and pulls it back. */
@Internal
public final class SimPusher implements Pusher {
    /** How far along the tube a restriction stops the probe. */
    private static final double RESTRICTION_DEPTH = 0.3;
    /** How far a probe gets that finds no open tube. */
    private static final double BLOCKED_DEPTH = 0.02;
    /** The time to pull a probe from the far end at full speed, which records no data. */
    private static final double QUICK_PULL_S = 4;

    /** How long it pulls at a probe that does not move before it reports it as stuck. */
    private static final double GIVES_UP_S = 2;

    private static final String GROUP = "simulated";
    private static final PeerFault TOO_HOT = new PeerFault(PeerFault.Kind.FAULT, 17, "the feed drive is too hot");
    private static final PeerFault CABLE_OUT = new PeerFault(PeerFault.Kind.CANNOT_REACH, 5, "all cable is paid out");

    /** One run of the reference standard, as it ended. */
    @Internal
    public record StandardRun(long nanos, Probe probe, boolean opens, boolean good) {}

    private final GuideTip tip;
    private final ProbeBay bay;
    private final SimClock clock;
    private final PlantFaults faults;
    private final PermitWatchdog permit;
    private final double oneWayS;
    private final List<Truth.ProbeRun> runs;
    private final Supplier<SimPusher> other;

    private long serial;
    private @Nullable TubeId granted;
    /** The latest permit allows one run, and that run has not started. */
    private boolean unused;

    private @Nullable TubeId lastRun;
    private @Nullable Result result;
    private Optional<Report> report = Optional.of(new Report(0, true, null));

    /** The run under way, with the outcome that it is heading for. */
    private Truth.@Nullable ProbeRun run;
    /** From 0 at the guide's mouth to 1 at the tube's far end. */
    private double depth;

    private double turnsBackAt;
    private boolean feeding;
    /** The latest run turned back at the end of its cable. */
    private boolean cableOut;

    private double pulledInVainS;

    public SimPusher(
            GuideTip tip,
            double shotS,
            SimClock clock,
            PlantFaults faults,
            List<Truth.ProbeRun> runs,
            Supplier<SimPusher> other) {
        this.tip = tip;
        this.clock = clock;
        this.faults = faults;
        this.runs = runs;
        this.other = other;
        permit = new PermitWatchdog(clock);
        bay = new ProbeBay(tip.guide, clock, faults);
        oneWayS = shotS / 2;
    }

    @Override
    public Optional<Report> exchange(Order order) {
        return faults.on(Fault.PUSHER_SILENT, tip.guide) ? Optional.empty() : obey(order);
    }

    /** Takes an order at the machine's own panel, which works even while the link is broken. */
    public Optional<Report> obey(Order order) {
        TubeId tube = order.tube() == null ? null : order.tube().id();
        if (order.serial() != serial || !Objects.equals(tube, granted)) {
            abort();
            serial = order.serial();
            granted = tube;
            unused = tube != null;
            if (unused) {
                result = null;
            }
        }
        permit.renew(tube != null);
        if (faults.on(Fault.PUSHER_FAULT, tip.guide)) {
            abort();
        }
        if (run == null) {
            bay.serve(order);
        }
        start();
        Readiness readiness = bay.readiness();
        boolean clear = !(probeIn() || bay.runningStandard()) || faults.on(Fault.PUSHER_FALSELY_CLEAR, tip.guide);
        boolean stuck = !clear && run != null && pulledInVainS >= GIVES_UP_S;
        PeerFault fault = ownFault();
        Report last = report.orElseThrow();
        if (last.serial() != serial
                || last.clear() != clear
                || last.stuck() != stuck
                || !last.readiness().equals(readiness)
                || !Objects.equals(last.result(), result)
                || !Objects.equals(last.fault(), fault)) {
            report = Optional.of(new Report(serial, clear, result, stuck, readiness, fault));
        }
        return report;
    }

    private @Nullable PeerFault ownFault() {
        if (faults.on(Fault.PUSHER_FAULT, tip.guide)) {
            return TOO_HOT;
        }
        return cableOut && granted != null && result != null && result.outcome() == Outcome.INCOMPLETE
                ? CABLE_OUT
                : null;
    }

    private void start() {
        if (run != null || !unused || granted == null || bay.busy() || faults.on(Fault.PUSHER_FAULT, tip.guide)) {
            return;
        }
        boolean blocked = tip.blocked();
        boolean restricted = faults.on(Fault.PROBE_RESTRICTED, tip.guide);
        cableOut = faults.on(Fault.PUSHER_CANNOT_REACH, tip.guide);
        Outcome outcome =
                cableOut || faults.on(Fault.PROBE_INCOMPLETE, tip.guide) ? Outcome.INCOMPLETE : Outcome.COMPLETE;
        TubeId entered = blocked ? null : tip.tube().map(Tube::id).orElse(null);
        run = new Truth.ProbeRun(
                clock.nanos(),
                tip.guide,
                granted,
                entered,
                tip.swingDeg(),
                tip.offMm(),
                blocked || restricted ? Outcome.RESTRICTED : outcome);
        turnsBackAt = blocked ? BLOCKED_DEPTH : restricted || cableOut ? RESTRICTION_DEPTH : 1;
        lastRun = granted;
        unused = false;
        feeding = true;
        depth = 0;
    }

    private void abort() {
        if (run != null && run.outcome() != Outcome.ABORTED) {
            run = new Truth.ProbeRun(
                    run.nanos(),
                    run.guide(),
                    run.permitted(),
                    run.entered(),
                    run.angleDeg(),
                    run.offMm(),
                    Outcome.ABORTED);
            feeding = false;
        }
    }

    public void step(double dt) {
        bay.step(dt);
        if (run != null && !permit.held()) {
            abort();
        }
        if (run == null) {
            return;
        }
        if (feeding) {
            depth += dt / oneWayS;
            feeding = depth < turnsBackAt;
        } else if (faults.on(Fault.PROBE_STUCK, tip.guide)) {
            pulledInVainS += dt;
        } else {
            pulledInVainS = 0;
            depth -= dt / (run.outcome() == Outcome.ABORTED ? Math.min(oneWayS, QUICK_PULL_S) : oneWayS);
            if (depth <= 0) {
                finish(run);
            }
        }
    }

    private void finish(Truth.ProbeRun ended) {
        runs.add(ended);
        run = null;
        if (!unused) {
            result = new Result(
                    echo(ended.permitted()),
                    ended.outcome(),
                    "",
                    bay.probe().reported() ? bay.group().label() : GROUP);
        }
    }

    /** With the cables swapped, each pusher's data comes from the other guide's tube. */
    private TubeId echo(TubeId permitted) {
        if (!faults.on(Fault.PROBE_CABLES_SWAPPED)) {
            return permitted;
        }
        TubeId others = other.get().lastRun;
        return others != null && !others.equals(permitted) ? others : new TubeId(permitted.row(), permitted.col() + 1);
    }

    /** From now on it reports its probe and keeps calibration groups. Until then it is a pusher that knows of neither. */
    public void fit(Probe probe, Group latest) {
        bay.fit(probe, latest);
    }

    public Probe probe() {
        return bay.probe();
    }

    public boolean runningStandard() {
        return bay.runningStandard();
    }

    /** Whether it is changing its probe or running the standard. */
    public boolean busy() {
        return bay.busy();
    }

    /** Oldest first. */
    public List<StandardRun> standards() {
        return bay.standards();
    }

    public boolean probeIn() {
        return run != null || faults.on(Fault.PROBE_FEEDS_UNASKED, tip.guide);
    }

    public boolean feeding() {
        return feeding;
    }

    public Optional<TubeId> permit() {
        return permit.held() ? Optional.ofNullable(granted) : Optional.empty();
    }
}
