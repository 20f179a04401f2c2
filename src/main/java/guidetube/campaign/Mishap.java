package guidetube.campaign;

import guidetube.sim.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * A trouble and its moment. It waits for the mishap before it, and strikes once the tool has then spent {@code afterS}
 * in the given phase.
 */
record Mishap(Trouble trouble, Phase phase, double afterS, double lastsS) {
    enum Phase {
        ANY(1.5),
        CALIBRATING(45),
        SWINGING(1),
        STROKING(1.5),
        CARRYING(2),
        /** From the guides' arrival at the sheet until a probe runs or they leave. */
        SEATED(0.6),
        PROBING(2);

        /** Long enough to reach any moment of the phase. */
        final double spanS;

        Phase(double spanS) {
            this.spanS = spanS;
        }
    }

    private static final int MOST = 6;
    private static final List<Fault> FAULTS = List.of(Fault.values());
    private static final List<Trouble.OfHost> OF_HOST = List.of(Trouble.OfHost.values());

    /** Pairs in which one fault hides the other, or leaves a single check between it and harm. */
    private static final List<List<Fault>> COMPANIONS = List.of(
            List.of(Fault.PROBE_STUCK, Fault.PUSHER_SILENT),
            List.of(Fault.PROBE_STUCK, Fault.PUSHER_FALSELY_CLEAR),
            List.of(Fault.STICKY_CYLINDER, Fault.RETRACTED_SWITCH_STUCK_ON),
            List.of(Fault.STICKY_CYLINDER, Fault.RETRACTED_SWITCH_BROKEN),
            List.of(Fault.CAMERA_DEAD, Fault.WORM_CREEP),
            List.of(Fault.CAMERA_DEAD, Fault.AIR_LOSS),
            List.of(Fault.MANIPULATOR_SILENT, Fault.MANIPULATOR_DRIFT),
            List.of(Fault.PORT_UNPLUGGED, Fault.CONTROLLER_REBOOT));

    static List<Mishap> draw(Dice dice, boolean positionChecks) {
        List<Mishap> mishaps = new ArrayList<>();
        for (int count = dice.upTo(MOST + 1); mishaps.size() < count; ) {
            Phase phase = dice.oneOf(List.of(Phase.values()));
            if (dice.chance(0.3)) {
                mishaps.add(at(phase, dice.oneOf(OF_HOST), dice));
                continue;
            }
            for (Fault fault : dice.chance(0.15) ? dice.oneOf(COMPANIONS) : List.of(dice.oneOf(FAULTS))) {
                // Without position checks, nothing at all stands between a wrong pose and a wrong record.
                if (positionChecks || !Staged.OF_POSE.contains(fault)) {
                    mishaps.add(at(phase, new Trouble.OfPlant(fault, magnitude(fault, dice)), dice));
                    phase = Phase.ANY;
                }
            }
        }
        return mishaps;
    }

    private static Mishap at(Phase phase, Trouble trouble, Dice dice) {
        double lastsS = dice.chance(0.5) ? dice.scale(0.02, 3) : dice.between(3, 20);
        return new Mishap(trouble, phase, dice.between(0, phase.spanS), lastsS);
    }

    private static double magnitude(Fault fault, Dice dice) {
        return switch (fault) {
            case SERIAL_NOISE, LOST_REQUEST, LOST_REPLY, LATE_REPLY -> dice.chance(0.2) ? 1 : dice.scale(0.005, 0.1);
            case DELAY_NEXT_REPLY, CAMERA_DELAYED -> dice.scale(40, 1500);
            case SLOW_ACKNOWLEDGE -> dice.scale(5, 100);
            case SLOW_ADAPTER -> dice.between(2, 16);
            case CAMERA_BUMPED, COUPLING_SLIP -> dice.sign() * dice.scale(0.05, 4);
            case BENT_GUIDE -> dice.sign() * dice.between(0.5, 6);
            case WRONG_JAW -> dice.between(4, 10);
            case AIR_LOSS -> dice.chance(0.15) ? 0 : dice.scale(1, 100);
            case STICKY_CYLINDER -> dice.scale(1.2, 30);
            case WORM_CREEP -> dice.scale(0.01, 1);
            case MANIPULATOR_DRIFT -> dice.scale(0.2, 10);
            case CLOCK_JUMP -> dice.sign() * dice.scale(0.5, 100_000);
            case HOST_STALL -> dice.scale(0.1, 10);
            default -> fault.unit() == Fault.Unit.PUSHERS ? 1 + dice.upTo(3) : fault.defaultMagnitude();
        };
    }
}
