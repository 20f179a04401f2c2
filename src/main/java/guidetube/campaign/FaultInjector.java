package guidetube.campaign;

import guidetube.Text;
import guidetube.loop.LoopStatus;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Injects a scenario's faults, each at its moment, and heals each when its time is up. */
final class FaultInjector {
    /** A fault whose phase has not come by this time is injected anyway. Time spent calibrating does not count. */
    private static final double LONGEST_WAIT_S = 20;

    /** The time for a fault's last effects to pass, such as reports that are still on their way. */
    private static final double AFTERMATH_S = 2.5;

    private record PendingHeal(FaultKind kind, double atS) {}

    private final Trial trial;
    private final Truth truth;
    private final Deque<ScheduledFault> pending;
    private final CycleFaults cycleFaults;
    private final List<PendingHeal> pendingHeals = new ArrayList<>();
    private final List<String> struck = new ArrayList<>();
    private double lastStepS;
    private double inPhaseS;
    private double waitedS;
    private double lastActS;

    FaultInjector(Trial trial, List<ScheduledFault> schedule, CycleFaults cycleFaults) {
        this.cycleFaults = cycleFaults;
        this.trial = trial;
        truth = trial.sim.truth();
        pending = new ArrayDeque<>(schedule);
    }

    void step() {
        double nowS = truth.nanos() * 1e-9;
        double stepS = nowS - lastStepS;
        lastStepS = nowS;
        for (int i = pendingHeals.size() - 1; i >= 0; i--) {
            if (nowS >= pendingHeals.get(i).atS) {
                heal(pendingHeals.remove(i).kind);
            }
        }
        ScheduledFault due = cycleFaults.takeDue();
        if (due != null) {
            strike(due);
        }
        ScheduledFault next = pending.peek();
        if (next == null) {
            return;
        }
        inPhaseS += isIn(next.phase()) ? stepS : 0;
        waitedS += trial.judge.actions.calibrating() ? 0 : stepS;
        if (inPhaseS > next.afterS() || waitedS > LONGEST_WAIT_S) {
            waitedS = 0;
            inPhaseS = 0;
            strike(pending.remove());
        }
    }

    /** Whether every fault has been injected, and each that heals by itself has healed. */
    boolean allHealed() {
        return !waiting() && pendingHeals.isEmpty();
    }

    /** Whether no fault that heals by itself has been in force for a while. More may be to come. */
    boolean quiet() {
        return pendingHeals.isEmpty() && (struck.isEmpty() || lastStepS > lastActS + AFTERMATH_S);
    }

    void hostShows(LoopStatus status) {
        cycleFaults.hostShows(status, trial.judge.actions.calibrating(), quiet() && !poseIsWrong());
    }

    /** Whether a fault waits for another calibration. A wrong pose must first be found by a position check. */
    boolean awaitsCalibration() {
        return cycleFaults.awaitsCalibration() && !poseIsWrong();
    }

    private boolean poseIsWrong() {
        InjectedFaults injected = trial.injected;
        return injected.on(Fault.MIRRORED_LEG)
                || injected.on(Fault.WRONG_JAW)
                || injected.on(Fault.BENT_GUIDE)
                || injected.on(Fault.HEADING_WRONG);
    }

    /** Whether a fault is still to be injected. */
    boolean waiting() {
        return !pending.isEmpty() || cycleFaults.waiting();
    }

    double lastActS() {
        return lastActS;
    }

    List<String> struck() {
        return struck;
    }

    /** What the crew does about a wrong jaw, a bent guide or a wrong map, once it has cause to look. */
    void mend(Fault... faults) {
        for (Fault fault : faults) {
            if (trial.injected.on(fault)) {
                heal(new FaultKind.OfPlant(fault, 0));
            }
        }
    }

    private boolean isIn(ScheduledFault.Phase phase) {
        if (phase == ScheduledFault.Phase.ANY) {
            return true;
        }
        if (trial.judge.actions.calibrating()) {
            return phase == ScheduledFault.Phase.CALIBRATING;
        }
        boolean probing = truth.probeIn(Guide.PRIMARY) || truth.probeIn(Guide.SECONDARY);
        return switch (phase) {
            case SWINGING -> truth.motorSpeedDegPerS() != 0;
            case STROKING -> truth.valveExtends() ? !truth.extended() : !truth.retracted();
            case CARRYING -> truth.manipulatorMoving();
            case SEATED -> truth.extended() && !probing;
            case PROBING -> probing;
            case ANY, CALIBRATING -> false;
        };
    }

    private void strike(ScheduledFault scheduled) {
        FaultKind kind = scheduled.trouble();
        lastActS = lastStepS;
        if (undoesWrongPose(kind)) {
            return;
        }
        struck.add(kind.word());
        if (kind instanceof FaultKind.OfPlant plant) {
            Fault fault = plant.fault();
            trial.timeline.add(
                    "injected",
                    fault.unit() == Fault.Unit.NONE
                            ? fault.label()
                            : Text.format(
                                    "%s: %.4g (%s)",
                                    fault.label(),
                                    plant.magnitude(),
                                    fault.unit().symbol()));
            trial.inject(fault, plant.magnitude());
            if (fault.lasts() && !InjectedFaults.OF_POSE.contains(fault)) {
                cureLater(scheduled);
            }
            return;
        }
        trial.timeline.add("injected", kind.word());
        switch ((FaultKind.OfHost) kind) {
            case HOST_KILLED -> trial.kill(Math.min(3, scheduled.lastsS()));
            case HOST_CRASHES -> trial.crash();
            case DISK_FULL -> {
                trial.disk.setFull(true);
                cureLater(scheduled);
            }
            case DISK_HANGS -> {
                trial.disk.setHanging(true);
                cureLater(scheduled);
            }
            case PEERS_LAG -> {
                trial.injected.peersLag(InjectedFaults.PEER_LAG_S);
                cureLater(scheduled);
            }
            case OVERLOAD -> trial.tryOverload();
            case STOP -> trial.console.stop();
            case STALE_COMMAND -> trial.scriptedOperator.sendThenStop();
            case INTERRUPTION -> trial.scriptedOperator.interrupt();
            case HANDOVER -> trial.scriptedOperator.handOver();
            case BLUNDERS -> trial.scriptedOperator.startWrongCommands();
        }
    }

    /** A second size would replace the first, and no check can find an error of the pose that has gone by itself. */
    private boolean undoesWrongPose(FaultKind kind) {
        return kind instanceof FaultKind.OfPlant plant
                && InjectedFaults.OF_POSE.contains(plant.fault())
                && trial.injected.on(plant.fault());
    }

    private void cureLater(ScheduledFault scheduled) {
        pendingHeals.removeIf(
                pending -> pending.kind.word().equals(scheduled.trouble().word()));
        pendingHeals.add(new PendingHeal(scheduled.trouble(), lastStepS + scheduled.lastsS()));
    }

    private void heal(FaultKind kind) {
        lastActS = lastStepS;
        trial.timeline.add("healed", kind.word());
        if (kind instanceof FaultKind.OfPlant plant) {
            trial.sim.faults().heal(plant.fault());
            trial.injected.ended(plant.fault());
        } else if (kind == FaultKind.OfHost.DISK_FULL) {
            trial.disk.setFull(false);
        } else if (kind == FaultKind.OfHost.PEERS_LAG) {
            trial.injected.peersLag(0);
        } else {
            trial.disk.setHanging(false);
        }
    }
}
