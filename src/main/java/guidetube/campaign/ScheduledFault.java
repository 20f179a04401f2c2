package guidetube.campaign;

import guidetube.sim.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A fault and its moment. It waits for the previous fault, and is injected once the tool has then spent {@code afterS}
 * in the given phase.
 */
record ScheduledFault(FaultKind trouble, Phase phase, double afterS, double lastsS) {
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
    private static final List<Fault> FAULTS =
            Stream.of(Fault.values()).filter(fault -> !fault.ofWalker()).toList();
    private static final List<FaultKind.OfHost> OF_HOST = List.of(FaultKind.OfHost.values());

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

    static List<ScheduledFault> draw(SeededRandom random) {
        List<ScheduledFault> schedule = new ArrayList<>();
        for (int count = random.upTo(MOST + 1); schedule.size() < count; ) {
            Phase phase = random.oneOf(List.of(Phase.values()));
            if (random.chance(0.3)) {
                schedule.add(at(phase, random.oneOf(OF_HOST), random));
                continue;
            }
            for (Fault fault : random.chance(0.15) ? random.oneOf(COMPANIONS) : List.of(random.oneOf(FAULTS))) {
                schedule.add(at(phase, new FaultKind.OfPlant(fault, magnitude(fault, random)), random));
                phase = Phase.ANY;
            }
        }
        return schedule;
    }

    /** The usual faults with a walker's own among them. No walker could hang from the other leg's map. */
    static List<ScheduledFault> drawForWalker(SeededRandom random) {
        List<ScheduledFault> schedule = new ArrayList<>(draw(random));
        schedule.removeIf(
                each -> each.trouble instanceof FaultKind.OfPlant plant && plant.fault() == Fault.MIRRORED_LEG);
        List<Fault> own = Stream.of(Fault.values()).filter(Fault::ofWalker).toList();
        for (int count = random.upTo(4); count > 0; count--) {
            Fault fault = random.oneOf(own);
            Phase phase = random.chance(0.5) ? Phase.CARRYING : random.oneOf(List.of(Phase.values()));
            schedule.add(
                    random.upTo(schedule.size() + 1),
                    at(phase, new FaultKind.OfPlant(fault, magnitude(fault, random)), random));
        }
        return schedule;
    }

    /** The second comes within a second of the first. Each has a size of the seed's choice. */
    static List<ScheduledFault> pair(FaultKind first, FaultKind second, SeededRandom random) {
        ScheduledFault follower = at(Phase.ANY, resized(second, random), random);
        return List.of(
                at(random.oneOf(List.of(Phase.values())), resized(first, random), random),
                new ScheduledFault(follower.trouble, Phase.ANY, random.scale(0.001, 1), follower.lastsS));
    }

    private static FaultKind resized(FaultKind kind, SeededRandom random) {
        return kind instanceof FaultKind.OfPlant plant
                ? new FaultKind.OfPlant(plant.fault(), magnitude(plant.fault(), random))
                : kind;
    }

    private static ScheduledFault at(Phase phase, FaultKind kind, SeededRandom random) {
        double lastsS = random.chance(0.5) ? random.scale(0.02, 3) : random.between(3, 20);
        return new ScheduledFault(kind, phase, random.between(0, phase.spanS), lastsS);
    }

    private static double magnitude(Fault fault, SeededRandom random) {
        return switch (fault) {
            case SERIAL_NOISE, LOST_REQUEST, LOST_REPLY, LATE_REPLY ->
                random.chance(0.2) ? 1 : random.scale(0.005, 0.1);
            case DELAY_NEXT_REPLY, CAMERA_DELAYED -> random.scale(40, 1500);
            case SLOW_ACKNOWLEDGE -> random.scale(5, 100);
            case SLOW_ADAPTER -> random.between(2, 16);
            case CAMERA_BUMPED, COUPLING_SLIP -> random.sign() * random.scale(0.05, 4);
            case BENT_GUIDE -> random.sign() * random.between(0.5, 6);
            case HEADING_OFF -> random.sign() * random.scale(0.01, 40);
            case HEADING_WRONG -> random.sign() * random.oneOf(List.of(random.between(0.5, 10), 30.0, 60.0));
            case WRONG_JAW -> random.between(4, 10);
            case AIR_LOSS -> random.chance(0.15) ? 0 : random.scale(1, 100);
            case STICKY_CYLINDER -> random.scale(1.2, 30);
            case WORM_CREEP -> random.scale(0.01, 1);
            case MANIPULATOR_DRIFT -> random.scale(0.2, 10);
            case CLOCK_JUMP -> random.sign() * random.scale(0.5, 100_000);
            case HOST_STALL -> random.scale(0.1, 10);
            default -> fault.unit() == Fault.Unit.PUSHERS ? 1 + random.upTo(3) : fault.defaultMagnitude();
        };
    }
}
