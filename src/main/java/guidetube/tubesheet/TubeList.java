package guidetube.tubesheet;

import java.util.List;

/**
 * The examinations of a job, each once, in the order in which they were listed.
 *
 * @param warnings what was left out or merged, with the file and line
 * @param generator as chosen, or as the list or the tubesheet names it; empty if none does
 * @param leg likewise: "hot", "cold", or the list's own word
 */
public record TubeList(String name, List<ListedTube> tubes, List<String> warnings, String generator, String leg) {
    /** Each tube once, however many examinations it has. */
    public List<TubeId> ids() {
        return tubes.stream().map(ListedTube::id).distinct().toList();
    }

    /** Sets the generator and leg of tubes that were selected without a file. Refuses others than their tubesheet's. */
    public TubeList labelled(Choice choice) {
        identity().requireAgrees(choice.identity());
        SheetIdentity named = choice.identity().or(identity());
        return new TubeList(name, tubes, warnings, named.generator(), named.leg());
    }

    /** The sheet for a job of this list: one that names no generator or leg takes the list's, to check retests against. */
    public Tubesheet identify(Tubesheet sheet) {
        SheetIdentity named = sheet.identity().or(identity());
        return named.equals(sheet.identity()) ? sheet : sheet.identified(named);
    }

    private SheetIdentity identity() {
        return new SheetIdentity("", "", generator, leg, "");
    }

    /** A name for the job: "retests.csv, generator A, hot leg". */
    public String title() {
        return name
                + (generator.isEmpty() ? "" : ", generator " + generator)
                + (leg.isEmpty() ? "" : ", " + leg + " leg");
    }
}
