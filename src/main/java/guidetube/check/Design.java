package guidetube.check;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.check.PublishedDesign.Origin;
import guidetube.check.designs.AirRegulator;
import guidetube.check.designs.ClosingValve;
import guidetube.check.designs.GlobeValve;
import guidetube.check.designs.SteamConditioningValve;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A design that can be checked: the published one, or a copy with other inputs. */
public final class Design {
    private final PublishedDesign published;
    private final Assembly assembly;

    Design(PublishedDesign published, Assembly assembly) {
        this.published = published;
        this.assembly = assembly;
    }

    public static List<String> names() {
        return all().stream().map(PublishedDesign::name).toList();
    }

    public static Design named(String name) {
        return all().stream()
                .filter(design -> design.name().equals(name))
                .map(design -> new Design(design, design.assembly()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no design named '" + name + "'; choose from " + String.join(", ", names())));
    }

    public String name() {
        return published.name();
    }

    public String title() {
        return published.title();
    }

    /** The inputs as a tree of records, whose components in snake case are the keys of {@link #inputs}. */
    public Record values() {
        return (Record) assembly;
    }

    /** This design with an edited copy of its {@link #values}. */
    public Design with(Record values) {
        return new Design(published, assembly.getClass().cast(values));
    }

    /** Refuses an input that is out of its range. */
    public List<Calculation.Input> inputs() {
        Map<String, Inputs.Entry> original = Inputs.of(published.assembly());
        List<Calculation.Input> inputs = new ArrayList<>();
        Inputs.of(assembly).forEach((key, entry) -> {
            String origin = Text.word(entry.equals(original.get(key)) ? published.originOf(key) : Origin.EDITED);
            inputs.add(new Calculation.Input(key, entry.meaning(), entry.value(), Unit.ofKey(key).symbol, origin));
        });
        return List.copyOf(inputs);
    }

    /** Refuses inputs that are impossible. */
    public Calculation calculate() {
        return calculate(new Worksheet());
    }

    Calculation calculate(Worksheet sheet) {
        List<Calculation.Input> inputs = inputs();
        assembly.calculate(sheet);
        return sheet.finish(name(), title(), inputs);
    }

    static List<PublishedDesign> all() {
        List<PublishedDesign> all = new ArrayList<>();
        ToolProfile.ALL.forEach(tool -> all.add(ToolCheck.published(tool)));
        all.addAll(List.of(
                AirRegulator.PUBLISHED,
                AirRegulator.ResponseAlone.PUBLISHED,
                GlobeValve.PUBLISHED,
                SteamConditioningValve.PUBLISHED,
                ClosingValve.PUBLISHED));
        return all;
    }
}
