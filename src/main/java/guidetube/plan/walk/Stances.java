package guidetube.plan.walk;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import guidetube.plan.Reach;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a walker can stand on a tubesheet, and the steps between. A stance has every foot in an open tube that holds. */
@Internal
public final class Stances {
    static final int NONE = -1;

    private final Tubesheet sheet;
    private final Walker walker;
    private final Map<TubeId, Integer> positions;
    private final double[] facingsDeg;
    /** For each facing, the ones that a turn to the left and to the right give, or {@link #NONE}. */
    private final int[][] turns;

    private final Ring strides;
    private final Ring arm;
    private final BitSet legal;
    /** Stances that walks join have the same part. An illegal stance has {@link #NONE}. */
    private final int[] parts;

    public Stances(Tubesheet sheet, Walker walker) {
        this.sheet = sheet;
        this.walker = walker;
        positions = new HashMap<>();
        sheet.tubes().forEach(tube -> positions.put(tube.id(), positions.size()));
        facingsDeg = Facings.of(sheet, walker);
        turns = Arrays.stream(facingsDeg)
                .mapToObj(deg -> new int[] {facing(deg + walker.turnDeg()), facing(deg - walker.turnDeg())})
                .toArray(int[][]::new);
        strides = ring(0, walker.strideMm() + Walker.ROUNDING);
        arm = ring(walker.nearestMm() - Walker.ROUNDING, walker.farthestMm() + Walker.ROUNDING);
        legal = new BitSet();
        for (int stance = 0; stance < count(); stance++) {
            legal.set(stance, holds(stance(stance)).size() == walker.feetMm().size());
        }
        parts = findParts();
    }

    private Stances(Stances whole, BitSet legal) {
        sheet = whole.sheet;
        walker = whole.walker;
        positions = whole.positions;
        facingsDeg = whole.facingsDeg;
        turns = whole.turns;
        strides = whole.strides;
        arm = whole.arm;
        this.legal = legal;
        parts = findParts();
    }

    /** Less the stances that grip these tubes, which may still be probed. It is much quicker than starting anew. */
    public Stances withBadHolds(Collection<TubeId> bad) {
        double spanMm = walker.feetMm().stream()
                .mapToDouble(foot -> Math.hypot(foot.get(0), foot.get(1)))
                .max()
                .orElse(0);
        Ring pivots = ring(0, spanMm + Walker.GRIP_MM);
        BitSet left = (BitSet) legal.clone();
        for (TubeId id : bad) {
            int hold = position(id);
            IntStream.concat(IntStream.of(hold), Arrays.stream(pivots.around(hold)))
                    .flatMap(pivot -> IntStream.range(at(pivot, 0), at(pivot + 1, 0)))
                    .filter(stance -> holds(stance(stance)).contains(tube(hold)))
                    .forEach(left::clear);
        }
        return new Stances(this, left);
    }

    public Walker walker() {
        return walker;
    }

    List<Stance> all() {
        return legal.stream().mapToObj(this::stance).toList();
    }

    private boolean isLegal(Stance stance) {
        int facing = facing(stance.facingDeg());
        return facing != NONE && legal.get(at(position(stance.pivot().id()), facing));
    }

    public List<Tube> holds(Stance stance) {
        return walker.holds(sheet, stance);
    }

    /** The stance that a walker means by a pivot and a rounded facing, if its feet fit the sheet's lattice so. */
    public Optional<Stance> named(TubeId pivot, double facingDeg) {
        return sheet.find(pivot)
                .flatMap(tube -> Arrays.stream(facingsDeg)
                        .filter(deg -> Walker.apartDeg(deg, facingDeg) <= Walker.SAME_FACING_DEG)
                        .boxed()
                        .min(Comparator.comparingDouble(deg -> Walker.apartDeg(deg, facingDeg)))
                        .map(deg -> new Stance(tube, deg)));
    }

    public Optional<Stance> named(Stance roughly) {
        return named(roughly.pivot().id(), roughly.facingDeg());
    }

    /** The stance in which the walker is mounted, if its settings give one that this sheet has. */
    public Optional<Stance> mount() {
        return walker.mountId().flatMap(pivot -> named(pivot, walker.mountFacingDeg()));
    }

    /** Where a walker may be taken to start: at its mount, or else near the middle of the largest part. */
    public Optional<Stance> start() {
        Map<Integer, Long> sizes =
                legal.stream().boxed().collect(Collectors.groupingBy(this::part, Collectors.counting()));
        double xMm = sheet.tubes().stream().mapToDouble(Tube::xMm).average().orElse(0);
        double yMm = sheet.tubes().stream().mapToDouble(Tube::yMm).average().orElse(0);
        return mount().filter(this::isLegal)
                .or(() -> legal.stream()
                        .boxed()
                        .min(Comparator.<Integer>comparingLong(stance -> -sizes.getOrDefault(part(stance), 0L))
                                .thenComparingDouble(stance -> Math.hypot(
                                        tube(pivot(stance)).xMm() - xMm,
                                        tube(pivot(stance)).yMm() - yMm)))
                        .map(this::stance));
    }

    /** As {@link #requireFits}, for a reach that may have no walker. */
    public static void requireAnyWalkerFits(Reach reach) {
        if (reach.walker().walks()) {
            new Stances(reach.sheet(), reach.walker()).requireFits();
        }
    }

    /** Refuses a walker that cannot stand on this sheet, or whose mount is no place on it. */
    public void requireFits() {
        if (legal.isEmpty()) {
            throw new BadInputException("the walker cannot stand anywhere on " + sheet.name()
                    + ": walker.feet_mm must put every foot within 0.5 mm of an open tube");
        }
        try {
            walker.mountId()
                    .filter(unused -> mount().isEmpty())
                    .ifPresent(pivot -> number(new Stance(sheet.tube(pivot), walker.mountFacingDeg())));
        } catch (BadInputException e) {
            throw new BadInputException("walker.mount: " + e.getMessage(), e);
        }
    }

    void requireMountHolds() {
        mount().filter(mount -> !isLegal(mount)).ifPresent(mount -> {
            throw new BadInputException("walker.mount: a foot has no open tube to grip at " + mount);
        });
    }

    /** Whether a leg that was planned on another revision of the sheet names only what this one has. */
    boolean has(WalkPlan.Leg leg) {
        return facing(leg.stance().facingDeg()) != NONE
                && positions.containsKey(leg.stance().pivot().id())
                && positions.containsKey(leg.placement().tube().id())
                && positions.keySet().containsAll(leg.tubes());
    }

    Tubesheet sheet() {
        return sheet;
    }

    Ring ring(double innerMm, double outerMm) {
        return new Ring(sheet, positions, innerMm, outerMm);
    }

    /** The positions at the arm's length from this one, in any direction. */
    int[] armLengthFrom(int position) {
        return arm.around(position);
    }

    /** The legal stances whose pivot is at the arm's length from a position, whichever way they face. */
    int[] legalAround(int position) {
        int[] pivots = arm.around(position);
        int[] found = new int[pivots.length * facings()];
        int count = 0;
        for (int pivot : pivots) {
            for (int stance = at(pivot, 0); stance < at(pivot + 1, 0); stance++) {
                if (legal.get(stance)) {
                    found[count++] = stance;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    int position(TubeId id) {
        return positions.getOrDefault(sheet.tube(id).id(), NONE);
    }

    Tube tube(int position) {
        return sheet.tubes().get(position);
    }

    /** Every position has a number at every facing, whether or not the walker can stand so. */
    int count() {
        return sheet.size() * facingsDeg.length;
    }

    int facings() {
        return facingsDeg.length;
    }

    int at(int pivot, int facing) {
        return pivot * facingsDeg.length + facing;
    }

    int pivot(int stance) {
        return stance / facingsDeg.length;
    }

    int part(int stance) {
        return parts[stance];
    }

    Stance stance(int number) {
        return new Stance(tube(pivot(number)), facingsDeg[number % facingsDeg.length]);
    }

    int number(Stance stance) {
        int facing = facing(stance.facingDeg());
        if (facing == NONE) {
            throw new BadInputException("the walker's feet do not fit " + sheet.name() + " at " + stance
                    + Arrays.stream(facingsDeg)
                            .mapToObj(Text::plain)
                            .collect(Collectors.joining(", ", "; the facings that fit are [", "]")));
        }
        return at(position(stance.pivot().id()), facing);
    }

    /** The legal stance after a turn to one side, 0 or 1, or {@link #NONE}. */
    int turned(int stance, int side) {
        int facing = turns[stance % facingsDeg.length][side];
        return facing != NONE && legal.get(at(pivot(stance), facing)) ? at(pivot(stance), facing) : NONE;
    }

    int[] next(int stance) {
        int[] pivots = strides.around(pivot(stance));
        int facing = stance % facingsDeg.length;
        int[] next = new int[pivots.length + 2];
        int count = 0;
        for (int pivot : pivots) {
            if (legal.get(at(pivot, facing))) {
                next[count++] = at(pivot, facing);
            }
        }
        for (int side = 0; side < 2; side++) {
            int turned = turned(stance, side);
            if (turned != NONE && (count == 0 || next[count - 1] != turned)) {
                next[count++] = turned;
            }
        }
        return Arrays.copyOf(next, count);
    }

    /** One of the stances a step or a turn away, or {@link #NONE} if the one drawn is not legal. */
    int anyNext(int stance, boolean turn, SplittableRandom random) {
        int[] pivots = strides.around(pivot(stance));
        if (turn || pivots.length == 0) {
            return turned(stance, random.nextInt(2));
        }
        int next = at(pivots[random.nextInt(pivots.length)], stance % facingsDeg.length);
        return legal.get(next) ? next : NONE;
    }

    boolean adjacent(int from, int to) {
        return from != to && mayBeWithin(from, to, 1);
    }

    /** False if so many steps cannot lead from one stance to the other, however good the holds. */
    boolean mayBeWithin(int from, int to, int steps) {
        int[] turned = turns[from % facingsDeg.length];
        int facing = to % facingsDeg.length;
        int turning = sameFacing(from, to) ? 0 : turned[0] == facing || turned[1] == facing ? 1 : 2;
        return turning <= steps
                && tube(pivot(from)).distanceMm(tube(pivot(to)))
                        <= (steps - turning) * (walker.strideMm() + Walker.ROUNDING);
    }

    boolean sameFacing(int a, int b) {
        return (a - b) % facingsDeg.length == 0;
    }

    private int facing(double deg) {
        for (int facing = 0; facing < facingsDeg.length; facing++) {
            if (Walker.apartDeg(facingsDeg[facing], deg) <= Walker.ROUNDING) {
                return facing;
            }
        }
        return NONE;
    }

    private int[] findParts() {
        int[] found = new int[count()];
        Arrays.fill(found, NONE);
        int[] queue = new int[count()];
        for (int first = legal.nextSetBit(0); first >= 0; first = legal.nextSetBit(first + 1)) {
            if (found[first] != NONE) {
                continue;
            }
            found[first] = first;
            queue[0] = first;
            for (int head = 0, tail = 1; head < tail; head++) {
                for (int next : next(queue[head])) {
                    if (found[next] == NONE) {
                        found[next] = first;
                        queue[tail++] = next;
                    }
                }
            }
        }
        return found;
    }
}
