package guidetube.campaign;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices. Each user splits off its own generator, so that its draws do not shift another's. */
final class SeededRandom {
    private final SplittableRandom random;

    SeededRandom(long seed) {
        random = new SplittableRandom(seed);
    }

    SeededRandom split() {
        return new SeededRandom(random.nextLong());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** From 0 inclusive to the bound exclusive. */
    int upTo(int bound) {
        return random.nextInt(bound);
    }

    int sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    /** Each order of magnitude is as likely as the next. */
    double scale(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(upTo(choices.size()));
    }
}
