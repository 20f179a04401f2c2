package guidetube.journal;

import guidetube.journal.CalibrationGroup.State;
import guidetube.tool.Guide;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The probe on each guide, and the calibration groups. Each kind of work has its own, so a rehearsal ends no real group. */
final class Probes {
    private record Holder(Provenance work, Guide guide) {}

    private final Map<Holder, Probe> fitted = new HashMap<>();
    private final Map<Holder, Integer> latestGroups = new HashMap<>();
    private final NavigableMap<Integer, CalibrationGroup> groups = new TreeMap<>();
    private final Consumer<CalibrationGroup> onEnd;

    Probes(Consumer<CalibrationGroup> onEnd) {
        this.onEnd = onEnd;
    }

    Probe fitted(Provenance work, Guide guide) {
        return fitted.getOrDefault(new Holder(work, guide), Probe.NOT_REPORTED);
    }

    Optional<CalibrationGroup> openGroup(Provenance work, Guide guide) {
        return group(latestGroups.getOrDefault(new Holder(work, guide), 0)).filter(Probes::isOpen);
    }

    Optional<CalibrationGroup> group(int number) {
        return Optional.ofNullable(groups.get(number));
    }

    List<CalibrationGroup> groups() {
        return List.copyOf(groups.values());
    }

    int lastGroup() {
        return groups.isEmpty() ? 0 : groups.lastKey();
    }

    void fit(Line line, Entry.ProbeFitted entry) {
        if (!entry.probe().equals(fitted(line.provenance(), entry.guide()))) {
            leaveUnclosed(line, entry.guide(), "its probe was replaced");
            fitted.put(new Holder(line.provenance(), entry.guide()), entry.probe());
        }
    }

    void open(Line line, Entry.GroupOpened entry) {
        leaveUnclosed(line, entry.guide(), "group " + entry.group() + " was opened in its place");
        latestGroups.put(new Holder(line.provenance(), entry.guide()), entry.group());
        groups.put(
                entry.group(),
                new CalibrationGroup(
                        entry.group(),
                        entry.label(),
                        entry.guide(),
                        fitted(line.provenance(), entry.guide()),
                        line.provenance(),
                        line.time(),
                        entry.limit(),
                        State.OPEN,
                        null,
                        "",
                        0));
    }

    void end(Line line, Entry.GroupEnded entry) {
        group(entry.group())
                .filter(group -> isOpen(group) && group.provenance() == line.provenance())
                .ifPresent(group -> end(group.endedAs(entry.state(), line.time(), entry.note())));
    }

    /** Counts a visit in the group that it names, and returns false if that group is not open on its guide. */
    boolean join(Visit visit) {
        Optional<CalibrationGroup> open =
                openGroup(visit.provenance(), visit.guide()).filter(group -> group.number() == visit.group());
        open.ifPresent(group -> groups.put(group.number(), group.withVisit()));
        return open.isPresent();
    }

    private void leaveUnclosed(Line line, Guide guide, String why) {
        openGroup(line.provenance(), guide)
                .ifPresent(group -> end(group.endedAs(State.NEVER_CLOSED, line.time(), why)));
    }

    private void end(CalibrationGroup ended) {
        groups.put(ended.number(), ended);
        onEnd.accept(ended);
    }

    private static boolean isOpen(CalibrationGroup group) {
        return group.state() == State.OPEN;
    }
}
