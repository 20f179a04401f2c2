package guidetube.tubesheet;

import guidetube.BadInputException;
import guidetube.Require;
import guidetube.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tubes chosen by rule. A tube must meet every rule, and the sample is drawn from those that meet the others.
 *
 * @param rows ranges such as {@code 1-10,15}; empty for all
 * @param periphery how many tubes deep, from the edge of the bundle and from the divider lane; 0 for all
 * @param samplePercent rounded up to a whole tube
 */
public record Selection(String rows, String cols, int periphery, double samplePercent, long seed) {
    public static final Selection ALL = new Selection("", "", 0, 100, 1);

    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,6})\\s*(?:(?:[-–:]|\\.\\.)\\s*(\\d{1,6})\\s*)?");

    /** This many missing tubes in a line mark the bundle's edge. Fewer are a gap inside it, such as a stay rod's. */
    private static final int EDGE_STEPS = 4;

    public Selection {
        Require.between("the periphery's depth", periphery, 0, 1000);
        Require.positive("the sample's percentage", samplePercent);
        Require.between("the sample's percentage", samplePercent, 0, 100);
    }

    /** Selects among the sheet's open tubes. */
    public TubeList of(Tubesheet sheet) {
        List<ListedTube> open = sheet.tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OPEN)
                .map(tube -> ListedTube.of(tube.id()))
                .toList();
        return of(new TubeList("open tubes of " + sheet.name(), open, List.of(), "", ""), sheet);
    }

    /** Selects among the tubes of a list. */
    public TubeList of(TubeList list, Tubesheet sheet) {
        return of(list, sheet, List.of(), LandmarkOrder.NONE);
    }

    /** The same, without what earlier lists cover. A sample's size is still a share of all the tubes that meet the rules. */
    public TubeList of(TubeList list, Tubesheet sheet, List<TubeList> earlier, LandmarkOrder landmarks) {
        IntPredicate inRows = ranges("rows", rows);
        IntPredicate inCols = ranges("columns", cols);
        List<TubeId> candidates = list.ids().stream()
                .distinct()
                .filter(id -> inRows.test(id.row()) && inCols.test(id.col()))
                .filter(id -> periphery == 0 || nearEdge(sheet.tube(id), sheet))
                .sorted()
                .toList();
        List<ListedTube> uncovered = uncovered(list.tubes(), earlier, landmarks);
        Set<TubeId> left = uncovered.stream().map(ListedTube::id).collect(Collectors.toSet());
        int wanted = (int) Math.ceil(candidates.size() * samplePercent / 100 - 1e-9);
        Set<TubeId> chosen = sample(candidates.stream().filter(left::contains).toList(), wanted);
        List<String> warnings = new ArrayList<>(list.warnings());
        earlier.forEach(covered -> warnings.addAll(covered.warnings()));
        if (samplePercent < 100 && chosen.size() < wanted) {
            warnings.add("the sample needs " + wanted + " tubes, but only " + chosen.size()
                    + " have not been covered before");
        }
        String name = list.name()
                + rules()
                + earlier.stream().map(covered -> ", without " + covered.name()).collect(Collectors.joining());
        if (chosen.isEmpty()) {
            throw new BadInputException("no tube is selected (" + name + ")");
        }
        List<ListedTube> tubes =
                uncovered.stream().filter(tube -> chosen.contains(tube.id())).toList();
        SheetIdentity named = list.identify(sheet).identity();
        return new TubeList(name, tubes, warnings, named.generator(), named.leg());
    }

    private static List<ListedTube> uncovered(List<ListedTube> asked, List<TubeList> earlier, LandmarkOrder landmarks) {
        Map<TubeId, List<ListedTube>> done =
                earlier.stream().flatMap(list -> list.tubes().stream()).collect(Collectors.groupingBy(ListedTube::id));
        return asked.stream()
                .filter(line -> done.getOrDefault(line.id(), List.of()).stream()
                        .noneMatch(made -> covers(made, line, landmarks)))
                .toList();
    }

    private static boolean covers(ListedTube made, ListedTube asked, LandmarkOrder landmarks) {
        return (asked.probe().isEmpty()
                        || Examination.probeType(made.probe()).equals(Examination.probeType(asked.probe())))
                && (asked.extent().isEmpty() || landmarks.covers(made.extent(), asked.extent()));
    }

    private String rules() {
        return (rows.isBlank() ? "" : ", rows " + rows)
                + (cols.isBlank() ? "" : ", columns " + cols)
                + (periphery == 0 ? "" : ", periphery " + periphery + " deep")
                + (samplePercent == 100 ? "" : ", " + Text.plain(samplePercent) + " % sample with seed " + seed);
    }

    /** The algorithms of Random and of shuffle are specified, so a seed draws the same sample on every Java. */
    private Set<TubeId> sample(List<TubeId> sorted, int wanted) {
        List<TubeId> shuffled = new ArrayList<>(sorted);
        Collections.shuffle(shuffled, new Random(seed));
        return new HashSet<>(shuffled.subList(0, Math.min(wanted, sorted.size())));
    }

    private boolean nearEdge(Tube tube, Tubesheet sheet) {
        return sheet.steps().stream()
                .anyMatch(step -> IntStream.range(periphery, periphery + EDGE_STEPS)
                        .allMatch(steps -> sheet.at(tube.xMm() + steps * step.dxMm(), tube.yMm() + steps * step.dyMm())
                                .isEmpty()));
    }

    private static IntPredicate ranges(String what, String text) {
        if (text.isBlank()) {
            return number -> true;
        }
        List<int[]> ranges = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                throw new BadInputException(
                        "cannot read the " + what + " " + Problems.quote(text) + ": write them as in 1-10,15");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            ranges.add(new int[] {Math.min(first, last), Math.max(first, last)});
        }
        return number -> ranges.stream().anyMatch(range -> number >= range[0] && number <= range[1]);
    }
}
