package guidetube.campaign;

import guidetube.Text;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Stages a scenario's mishaps, each at its moment, and heals each when its time is up. */
final class Saboteur {
    /** A mishap whose phase does not come strikes anyway. Time spent calibrating does not count. */
    private static final double LONGEST_WAIT_S = 20;

    private record Cure(Trouble trouble, double atS) {}

    private final Trial trial;
    private final Truth truth;
    private final Deque<Mishap> pending;
    private final List<Cure> cures = new ArrayList<>();
    private final List<String> struck = new ArrayList<>();
    private double lastStepS;
    private double inPhaseS;
    private double waitedS;
    private double lastActS;

    Saboteur(Trial trial, List<Mishap> mishaps) {
        this.trial = trial;
        truth = trial.sim.truth();
        pending = new ArrayDeque<>(mishaps);
    }

    void step() {
        double nowS = truth.nanos() * 1e-9;
        double stepS = nowS - lastStepS;
        lastStepS = nowS;
        for (int i = cures.size() - 1; i >= 0; i--) {
            if (nowS >= cures.get(i).atS) {
                heal(cures.remove(i).trouble);
            }
        }
        Mishap next = pending.peek();
        if (next == null) {
            return;
        }
        inPhaseS += isIn(next.phase()) ? stepS : 0;
        waitedS += trial.judge.conduct.calibrating() ? 0 : stepS;
        if (inPhaseS > next.afterS() || waitedS > LONGEST_WAIT_S) {
            waitedS = 0;
            inPhaseS = 0;
            strike(pending.remove());
        }
    }

    /** Whether every mishap has struck, and each that heals by itself has healed. */
    boolean spent() {
        return pending.isEmpty() && cures.isEmpty();
    }

    /** Whether a mishap is yet to strike. */
    boolean waiting() {
        return !pending.isEmpty();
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
            if (trial.staged.on(fault)) {
                heal(new Trouble.OfPlant(fault, 0));
            }
        }
    }

    private boolean isIn(Mishap.Phase phase) {
        if (phase == Mishap.Phase.ANY) {
            return true;
        }
        if (trial.judge.conduct.calibrating()) {
            return phase == Mishap.Phase.CALIBRATING;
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

    private void strike(Mishap mishap) {
        Trouble trouble = mishap.trouble();
        lastActS = lastStepS;
        struck.add(trouble.word());
        if (trouble instanceof Trouble.OfPlant plant) {
            Fault fault = plant.fault();
            trial.timeline.add(
                    "trouble",
                    fault.unit() == Fault.Unit.NONE
                            ? fault.label()
                            : Text.format(
                                    "%s: %.4g (%s)",
                                    fault.label(),
                                    plant.magnitude(),
                                    fault.unit().symbol()));
            trial.inject(fault, plant.magnitude());
            if (fault.lasts() && !Staged.OF_POSE.contains(fault)) {
                cureLater(mishap);
            }
            return;
        }
        trial.timeline.add("trouble", trouble.word());
        switch ((Trouble.OfHost) trouble) {
            case HOST_KILLED -> trial.kill(Math.min(3, mishap.lastsS()));
            case HOST_CRASHES -> trial.crash();
            case DISK_FULL -> {
                trial.disk.setFull(true);
                cureLater(mishap);
            }
            case DISK_HANGS -> {
                trial.disk.setHanging(true);
                cureLater(mishap);
            }
            case PEERS_LAG -> {
                trial.staged.peersLag(Staged.PEER_LAG_S);
                cureLater(mishap);
            }
            case OVERLOAD -> trial.tryOverload();
            case STOP -> trial.desk.stop();
            case STALE_COMMAND -> trial.attendant.sendThenStop();
            case INTERRUPTION -> trial.attendant.interrupt();
            case HANDOVER -> trial.desk.soon(trial.desk::handOver);
            case BLUNDERS -> trial.attendant.loseTheThread();
        }
    }

    private void cureLater(Mishap mishap) {
        cures.removeIf(cure -> cure.trouble.word().equals(mishap.trouble().word()));
        cures.add(new Cure(mishap.trouble(), lastStepS + mishap.lastsS()));
    }

    private void heal(Trouble trouble) {
        lastActS = lastStepS;
        trial.timeline.add("healed", trouble.word());
        if (trouble instanceof Trouble.OfPlant plant) {
            trial.sim.faults().heal(plant.fault());
            trial.staged.ended(plant.fault());
        } else if (trouble == Trouble.OfHost.DISK_FULL) {
            trial.disk.setFull(false);
        } else if (trouble == Trouble.OfHost.PEERS_LAG) {
            trial.staged.peersLag(0);
        } else {
            trial.disk.setHanging(false);
        }
    }
}
