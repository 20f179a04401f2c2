package guidetube.records;

import guidetube.journal.Probe;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The work of one probe. All visits whose probe was not reported count as one probe's. */
record ProbeUse(Probe probe, int visits, long complete, Instant first, Instant last) {
    static List<ProbeUse> of(Stream<Visit> visits) {
        return visits
                .collect(Collectors.groupingBy(Visit::probe, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ProbeUse::ofOneProbe)
                .toList();
    }

    private static ProbeUse ofOneProbe(List<Visit> visits) {
        return new ProbeUse(
                visits.get(0).probe(),
                visits.size(),
                visits.stream()
                        .filter(visit -> visit.status() == TubeStatus.COMPLETE)
                        .count(),
                visits.stream()
                        .map(Visit::started)
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                visits.stream()
                        .map(Visit::started)
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }
}
