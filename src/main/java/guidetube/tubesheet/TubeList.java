package guidetube.tubesheet;

import java.util.List;

/**
 * The tubes of a job, each once, in the order in which they were listed.
 *
 * @param warnings what was left out or merged, with the file and line
 * @param generator as chosen, or as the list names it; empty if neither
 * @param leg likewise: "hot", "cold", or the list's own word
 */
public record TubeList(String name, List<ListedTube> tubes, List<String> warnings, String generator, String leg) {
    public List<TubeId> ids() {
        return tubes.stream().map(ListedTube::id).toList();
    }

    /** Sets the generator and leg from the choice, for tubes that were selected without a file. */
    public TubeList labelled(Choice choice) {
        GeneratorLeg scope = GeneratorLeg.of(choice.generator(), choice.leg());
        return new TubeList(name, tubes, warnings, scope.generator(), scope.leg());
    }

    /** A name for the job: "retests.csv, generator A, hot leg". */
    public String title() {
        return name
                + (generator.isEmpty() ? "" : ", generator " + generator)
                + (leg.isEmpty() ? "" : ", " + leg + " leg");
    }
}
