package guidetube.plan;

import guidetube.Internal;
import guidetube.tool.Guide;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Orders examinations so that probes change seldom. A probe comes off only when its type has no work left, or for a type
 * that is worth both guides; and a type is worth both only if its pairs save more time than the change takes. While the
 * two guides hold different types, their tubes are paired with each other.
 */
@Internal
public final class Scheduler {
    private static final String ANY = "";

    private final StagePlanner planner;
    private final PlanRules rules;
    private final Set<Guide> guides;
    /** A guide whose probe is not known has no entry. */
    private final Map<Guide, String> fitted = new EnumMap<>(Guide.class);
    /** The examinations that no stage has yet, by the standard spelling of their type. */
    private final Map<String, List<ListedTube>> left = new TreeMap<>();

    private final List<Schedule.Stage> stages = new ArrayList<>();
    private int changes;

    private Scheduler(StagePlanner planner, PlanRules rules, Set<Guide> guides) {
        this.planner = planner;
        this.rules = rules;
        this.guides = EnumSet.copyOf(guides);
    }

    /**
     * Plans the examinations that remain, from the probes that are fitted now.
     *
     * @param guides those whose probes can run
     * @param fitted the type on each guide, where it is known
     * @param from where the manipulator stands, if that is known
     */
    public static Schedule schedule(
            Reach reach,
            List<ListedTube> examinations,
            Set<Guide> guides,
            Map<Guide, String> fitted,
            @Nullable Tube from,
            double fromDeg) {
        return schedule(new FixedHeadingStages(reach, from, fromDeg), reach.rules(), examinations, guides, fitted);
    }

    /** The same, for any kind of manipulator. */
    public static Schedule schedule(
            StagePlanner planner,
            PlanRules rules,
            List<ListedTube> examinations,
            Set<Guide> guides,
            Map<Guide, String> fitted) {
        var scheduler = new Scheduler(planner, rules, guides);
        fitted.forEach((guide, type) -> {
            if (guides.contains(guide) && !type.isBlank()) {
                scheduler.fitted.put(guide, Examination.probeType(type));
            }
        });
        return scheduler.schedule(examinations);
    }

    private Schedule schedule(List<ListedTube> examinations) {
        List<Plan.Unreachable> unreachable = planner.unreachable(tubesOf(examinations), guides);
        Set<TubeId> outOfReach =
                unreachable.stream().map(Plan.Unreachable::tube).collect(Collectors.toSet());
        examinations.stream()
                .filter(each -> !outOfReach.contains(each.id()))
                .forEach(each -> left.computeIfAbsent(Examination.probeType(each.probe()), type -> new ArrayList<>())
                        .add(each));
        while (left.containsKey(ANY)) {
            addStage(guides.stream().collect(Collectors.toMap(guide -> guide, guide -> ANY)));
        }
        while (!left.isEmpty()) {
            advance();
        }
        return new Schedule(List.copyOf(stages), unreachable, changes);
    }

    /** Fits one probe, or adds one stage. */
    private void advance() {
        List<Guide> busy = guides.stream().filter(this::hasWork).toList();
        Guide idle = guides.stream()
                .filter(guide -> !busy.contains(guide))
                .findFirst()
                .orElse(null);
        if (busy.isEmpty()) {
            fitForTheMostWork();
        } else if (idle == null || !findsWorkFor(idle, typeOn(busy.get(0)))) {
            addStage(busy.stream().collect(Collectors.toMap(guide -> guide, this::typeOn)));
        }
    }

    /** Prefers the guide that reaches the most, and then one whose probe is not known anyway. */
    private void fitForTheMostWork() {
        String type = commonest(left.keySet()).orElseThrow();
        Comparator<Guide> better = Comparator.<Guide>comparingLong(guide ->
                        work(type).stream().filter(each -> reaches(guide, each)).count())
                .thenComparing(guide -> !fitted.containsKey(guide));
        fit(guides.stream().max(better).orElseThrow(), type);
    }

    /** Gives an idle guide its partner's type if that pays, or else a type that has to be fitted some time anyway. */
    private boolean findsWorkFor(Guide idle, String partners) {
        if ((!fitted.containsKey(idle) || isWorthBothGuides(partners)) && reachesAny(idle, partners)) {
            fit(idle, partners);
            return true;
        }
        Optional<String> other = commonest(left.keySet().stream()
                .filter(type -> !type.equals(partners) && work(type).stream().allMatch(each -> reaches(idle, each)))
                .toList());
        other.ifPresent(type -> fit(idle, type));
        return other.isPresent();
    }

    private void addStage(Map<Guide, String> probes) {
        Map<TubeId, Set<Guide>> offered = new TreeMap<>();
        probes.forEach((guide, type) -> work(type).stream()
                .filter(each -> reaches(guide, each))
                .forEach(each -> offered.computeIfAbsent(each.id(), tube -> EnumSet.noneOf(Guide.class))
                        .add(guide)));
        if (Set.copyOf(probes.values()).size() > 1) {
            keepBackWhatIsWorthBothGuides(offered);
        }
        Plan plan = planner.next(
                offered,
                offered.size() == left.values().stream().mapToInt(List::size).sum());
        Map<TubeId, Guide> runBy = new LinkedHashMap<>();
        for (Placement placement : plan.placements()) {
            ProbedTubes.forEach(placement, (guide, tube) -> runBy.put(tube, guide));
        }
        stages.add(new Schedule.Stage(Map.copyOf(probes), take(probes, runBy), plan));
    }

    /**
     * With two types, tubes that find no partner across them would run one at a time. The larger share waits until the
     * other guide is free, if it is worth both.
     */
    private void keepBackWhatIsWorthBothGuides(Map<TubeId, Set<Guide>> offered) {
        Guide larger = guides.stream()
                .max(Comparator.comparingInt(guide -> work(typeOn(guide)).size()))
                .orElseThrow();
        if (!isWorthBothGuides(typeOn(larger))) {
            return;
        }
        Set<TubeId> paired = planner.paired(offered);
        offered.forEach((tube, able) -> able.removeIf(guide -> guide == larger && !paired.contains(tube)));
        offered.values().removeIf(Set::isEmpty);
    }

    /** Takes from the work that is left one examination of each tube, of the type on the guide that runs it. */
    private List<ListedTube> take(Map<Guide, String> probes, Map<TubeId, Guide> runBy) {
        List<ListedTube> taken = new ArrayList<>();
        for (Guide guide : guides) {
            String type = probes.get(guide);
            if (type != null && left.containsKey(type)) {
                left.get(type).removeIf(each -> runBy.remove(each.id(), guide) && taken.add(each));
                left.values().removeIf(List::isEmpty);
            }
        }
        return List.copyOf(taken);
    }

    private boolean isWorthBothGuides(String type) {
        Map<TubeId, Set<Guide>> offer = new LinkedHashMap<>();
        work(type).forEach(each -> offer.put(each.id(), guides));
        int pairs = planner.paired(offer).size() / 2;
        return pairs * rules.shotS() > rules.probeChangeS();
    }

    private void fit(Guide guide, String type) {
        changes += fitted.put(guide, type) == null ? 0 : 1;
    }

    private Optional<String> commonest(Collection<String> types) {
        return types.stream().max(Comparator.comparingInt(type -> work(type).size()));
    }

    private boolean hasWork(Guide guide) {
        return reachesAny(guide, typeOn(guide));
    }

    private boolean reachesAny(Guide guide, String type) {
        return work(type).stream().anyMatch(each -> reaches(guide, each));
    }

    private boolean reaches(Guide guide, ListedTube examination) {
        return planner.reaches(guide, examination.id());
    }

    private String typeOn(Guide guide) {
        return fitted.getOrDefault(guide, ANY);
    }

    private List<ListedTube> work(String type) {
        return left.getOrDefault(type, List.of());
    }

    private static List<TubeId> tubesOf(List<ListedTube> examinations) {
        return examinations.stream().map(ListedTube::id).toList();
    }
}
