package guidetube.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a run of seeds came to. It takes the verdicts in the seeds' order. */
public final class Summary {
    private final Map<String, Long> troubles = new TreeMap<>();
    private final List<Verdict> failures = new ArrayList<>();
    private long seeds;
    private double simulatedS;
    private long hash;

    public void add(Verdict verdict) {
        seeds++;
        simulatedS += verdict.simulatedS();
        hash = Timeline.mix(hash, verdict.hash());
        verdict.troubles().forEach(word -> troubles.merge(word, 1L, Long::sum));
        if (verdict.kind() != Verdict.Kind.PASSED) {
            failures.add(verdict);
        }
    }

    public long seeds() {
        return seeds;
    }

    public List<Verdict> failures() {
        return List.copyOf(failures);
    }

    public long count(Verdict.Kind kind) {
        return kind == Verdict.Kind.PASSED
                ? seeds - failures.size()
                : failures.stream().filter(verdict -> verdict.kind() == kind).count();
    }

    /** How often each kind of fault was injected, by name. */
    public Map<String, Long> troubles() {
        return Collections.unmodifiableMap(troubles);
    }

    public double simulatedS() {
        return simulatedS;
    }

    /** Equal for two runs only if every event of every seed fell at the same time and pose. */
    public String traceHash() {
        return HexFormat.of().toHexDigits(hash);
    }
}
