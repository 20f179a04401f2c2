package guidetube.tubesheet;

import guidetube.BadInputException;
import guidetube.Internal;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which leg of which steam generator a tubesheet maps, or a list is meant for. Each part is empty where it is not said.
 * The generator and the leg take their standard spelling: {@code SG-A} is generator A, and {@code HL} the hot leg.
 */
@Internal
public record SheetIdentity(String plant, String unit, String generator, String leg, String revision) {
    public static final SheetIdentity NONE = new SheetIdentity("", "", "", "", "");

    public SheetIdentity {
        GeneratorLeg standard = GeneratorLeg.of(generator, leg);
        plant = plant.strip();
        unit = unit.strip().replaceFirst("^0+(?=\\d)", "");
        generator = standard.generator();
        leg = standard.leg();
        revision = revision.strip();
    }

    /** Whether both name a plant, a unit, a generator or a leg, and differ in it. Revisions do not conflict. */
    public boolean conflictsWith(SheetIdentity other) {
        return differ(plant, other.plant)
                || differ(unit, other.unit)
                || differ(generator, other.generator)
                || differ(leg, other.leg);
    }

    public boolean namesLeg() {
        return !generator.isEmpty() && !leg.isEmpty();
    }

    /** Whether both are known to be one leg of one generator, in whatever revision. */
    public boolean sameLegAs(SheetIdentity other) {
        return namesLeg() && other.namesLeg() && !conflictsWith(other);
    }

    public SheetIdentity withRevision(String newRevision) {
        return new SheetIdentity(plant, unit, generator, leg, newRevision);
    }

    /** A copy whose empty parts are filled from the other. */
    public SheetIdentity or(SheetIdentity other) {
        return new SheetIdentity(
                or(plant, other.plant),
                or(unit, other.unit),
                or(generator, other.generator),
                or(leg, other.leg),
                or(revision, other.revision));
    }

    /** Refuses an option or a request that names another plant, unit, generator or leg than this tubesheet's. */
    public void requireAgrees(SheetIdentity asked) {
        if (conflictsWith(asked)) {
            throw new BadInputException("you asked for " + asked + ", but the tubesheet is of " + this);
        }
    }

    SheetIdentity otherLeg() {
        String other = switch (leg) {
            case "hot" -> "cold";
            case "cold" -> "hot";
            default -> "";
        };
        return new SheetIdentity(plant, unit, generator, other, revision);
    }

    /** "Riverside, unit 2, generator A, hot leg, revision 3"; empty for {@link #NONE}. */
    @Override
    public String toString() {
        return Stream.of(
                        plant,
                        unit.isEmpty() ? "" : "unit " + unit,
                        generator.isEmpty() ? "" : "generator " + generator,
                        leg.isEmpty() ? "" : leg + " leg",
                        revision.isEmpty() ? "" : "revision " + revision)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String or(String part, String otherwise) {
        return part.isEmpty() ? otherwise : part;
    }

    /** Case, spaces and punctuation do not matter. */
    private static boolean differ(String one, String other) {
        return !one.isEmpty()
                && !other.isEmpty()
                && !ColumnKind.lettersAndDigits(one).equals(ColumnKind.lettersAndDigits(other));
    }
}
