package guidetube.journal;

import static guidetube.journal.CalibrationGroup.State.CLOSED;
import static guidetube.journal.CalibrationGroup.State.FAILED;
import static guidetube.journal.Shift.bobbin;
import static guidetube.journal.Shift.tube;
import static guidetube.tool.Guide.PRIMARY;
import static guidetube.tool.Guide.SECONDARY;

import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small outage on both legs of generator A, in steps, each with the totals that it must come to. */
public final class WorkedOutage {
    private static final ListedTube RETEST = new ListedTube(tube(39), "+Point", "03H-2 03H+2", "");

    /** The totals are planned, complete, excused and open. */
    public record Step(Consumer<Shift> work, List<Integer> totals) {}

    public static final List<Step> STEPS = List.of(
            new Step(
                    shift -> shift.open(
                            "hot",
                            Shift.sheet("A", "hot"),
                            Stream.concat(bobbins(1, 40), plusPoints()).toList(),
                            false),
                    List.of(46, 0, 0, 46)),
            new Step(
                    shift -> {
                        openGroups(shift.fit(PRIMARY, "bobbin", "B-1").fit(SECONDARY, "bobbin", "B-2"));
                        run(shift, PRIMARY, bobbins(1, 10));
                        run(shift, SECONDARY, bobbins(11, 20));
                        closeGroups(shift);
                    },
                    List.of(46, 20, 0, 26)),
            new Step(
                    shift -> {
                        openGroups(shift);
                        run(shift, PRIMARY, bobbins(21, 25));
                        run(shift, SECONDARY, bobbins(26, 30));
                        shift.endGroup(PRIMARY, CLOSED).endGroup(SECONDARY, FAILED);
                    },
                    List.of(46, 25, 0, 21)),
            new Step(shift -> shift.then(new Entry.PlugMarked(tube(40), true, "wear at AV2")), List.of(46, 25, 1, 20)),
            new Step(
                    shift -> {
                        openGroups(shift.fit(SECONDARY, "bobbin", "B-3"));
                        run(shift, SECONDARY, bobbins(26, 38));
                        shift.examine(PRIMARY, bobbin(39), Outcome.RESTRICTED, "TEH 03H");
                    },
                    List.of(46, 38, 1, 7)),
            new Step(shift -> shift.then(new Entry.RetestsAdded(List.of(RETEST), "restricted")), List.of(47, 38, 1, 8)),
            new Step(
                    shift -> {
                        shift.open(
                                "cold", Shift.sheet("A", "cold"), bobbins(1, 12).toList(), false);
                        run(shift, PRIMARY, bobbins(1, 12));
                        closeGroups(shift);
                    },
                    List.of(59, 50, 1, 8)),
            new Step(
                    shift -> {
                        shift.then(new Entry.JobResumed(1))
                                .fit(PRIMARY, "+Point", "P-1")
                                .openGroup(PRIMARY);
                        run(shift, PRIMARY, Stream.concat(plusPoints(), Stream.of(RETEST)));
                        shift.endGroup(PRIMARY, CLOSED);
                    },
                    List.of(59, 57, 1, 1)),
            new Step(
                    shift -> shift.then(new Entry.TubeSkipped(bobbin(39).examination(), "to be plugged")),
                    List.of(59, 57, 2, 0)));

    private WorkedOutage() {}

    /** The lines of its first steps. */
    public static Shift after(int steps) {
        var shift = new Shift();
        STEPS.subList(0, steps).forEach(step -> step.work.accept(shift));
        return shift;
    }

    private static Stream<ListedTube> bobbins(int from, int to) {
        return IntStream.rangeClosed(from, to).mapToObj(Shift::bobbin);
    }

    private static Stream<ListedTube> plusPoints() {
        return IntStream.rangeClosed(1, 6).mapToObj(Shift::plusPoint);
    }

    private static void run(Shift shift, Guide guide, Stream<ListedTube> tubes) {
        tubes.forEach(tube -> shift.examine(guide, tube));
    }

    private static void openGroups(Shift shift) {
        shift.openGroup(PRIMARY).openGroup(SECONDARY);
    }

    private static void closeGroups(Shift shift) {
        shift.endGroup(PRIMARY, CLOSED).endGroup(SECONDARY, CLOSED);
    }
}
