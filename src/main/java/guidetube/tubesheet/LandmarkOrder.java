package guidetube.tubesheet;

import guidetube.BadInputException;
import guidetube.Internal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The named places along a site's tubes, from the hot end to the cold end. It decides whether one extent covers another.
 * An offset counts upwards, so on the cold leg, whose names end in C, it counts against this order. The distances between
 * landmarks are unknown: an offset is taken to stop short of the next one.
 */
@Internal
public record LandmarkOrder(List<String> names) {
    public static final LandmarkOrder NONE = new LandmarkOrder(List.of());

    /** Tube ends, tops of the tubesheet, flow baffles, twelve supports a leg and twelve anti-vibration bars. */
    public static final LandmarkOrder DEFAULT = parse("""
            TEH TSH FBH 01H 02H 03H 04H 05H 06H 07H 08H 09H 10H 11H 12H
            AV1 AV2 AV3 AV4 AV5 AV6 AV7 AV8 AV9 AV10 AV11 AV12
            12C 11C 10C 09C 08C 07C 06C 05C 04C 03C 02C 01C FBC TSC TEC""");

    /** A place as a landmark's index, and inches from there towards the cold end. */
    private record Position(int index, double inches) {
        static final Comparator<Position> ALONG =
                Comparator.comparingInt(Position::index).thenComparingDouble(Position::inches);

        /** Two offsets that reach towards each other from neighbouring landmarks may cross, so they do not count. */
        boolean surelyNotAfter(Position other) {
            boolean mayCross = other.index == index + 1 && inches > 0 && other.inches < 0;
            return ALONG.compare(this, other) <= 0 && !mayCross;
        }
    }

    private record Span(Position start, Position end) {}

    /** From names with spaces or commas between. */
    public static LandmarkOrder parse(String typed) {
        List<String> names = Arrays.stream(typed.toUpperCase(Locale.ROOT).split("[\\s,]+"))
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.size() < 2) {
            throw new BadInputException("landmarks must name at least the two tube ends, as in \"TEH TEC\"");
        }
        var seen = new HashSet<String>();
        for (String name : names) {
            if (!name.matches(Extent.LANDMARK)) {
                throw new BadInputException("landmarks has '" + name + "', which is no name like TSH or 03H");
            }
            if (!seen.add(name)) {
                throw new BadInputException("landmarks has " + name + " twice");
            }
        }
        return new LandmarkOrder(names);
    }

    /** Whether a run over one extent takes in all of another. An unknown landmark matches only the same extent. */
    public boolean covers(String run, String asked) {
        if (run.equals(asked) || Extent.spelling(run).equals(Extent.spelling(asked))) {
            return true;
        }
        Optional<Span> outer = span(run);
        Optional<Span> inner = span(asked);
        return outer.isPresent()
                && inner.isPresent()
                && outer.get().start.surelyNotAfter(inner.get().start)
                && inner.get().end.surelyNotAfter(outer.get().end);
    }

    @Override
    public String toString() {
        return String.join(" ", names);
    }

    private Optional<Span> span(String typed) {
        return Extent.parse(typed)
                .filter(extent -> names.contains(extent.from().landmark())
                        && names.contains(extent.to().landmark()))
                .map(extent -> {
                    Position from = position(extent.from());
                    Position to = position(extent.to());
                    return Position.ALONG.compare(from, to) <= 0 ? new Span(from, to) : new Span(to, from);
                });
    }

    private Position position(Extent.Place place) {
        boolean coldLeg = place.landmark().endsWith("C");
        return new Position(names.indexOf(place.landmark()), coldLeg ? 0 - place.offsetIn() : place.offsetIn());
    }
}
