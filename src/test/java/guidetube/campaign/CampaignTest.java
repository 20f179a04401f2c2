package guidetube.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.journal.Provenance;
import guidetube.sim.Fault;
import guidetube.sim.Workmanship;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CampaignTest {
    private static final int QUICK_SET = 40;

    @Test
    void theQuickSetPasses() {
        Summary summary = run(QUICK_SET, 2);
        assertThat(summary.failures()).isEmpty();
        assertThat(summary.seeds()).isEqualTo(QUICK_SET);
        assertThat(summary.troubles().size()).isGreaterThanOrEqualTo(20);
    }

    @Test
    void aSliceOfTheSystematicModePassesWithEachOfItsPointsInjected() {
        Campaign systematic = Campaign.systematic(Cameras.NUMERIC, Workmanship.DEFAULT);
        for (String kind : List.of("host-killed", "host-stall", "coupling-slip")) {
            long number = FaultKind.ALL.stream().map(FaultKind::word).toList().indexOf(kind) + 1L;
            Verdict verdict = systematic.replay(number, null);

            assertThat(verdict.reason()).isEmpty();
            assertThat(verdict.troubles()).containsOnly(kind).hasSizeBetween(39, 40);
        }
    }

    @Test
    void successiveSeedsGoThroughThePairsOfKinds() {
        int kinds = FaultKind.ALL.size();
        Set<List<String>> pairs = LongStream.rangeClosed(1, 3L * kinds)
                .mapToObj(seed -> Scenario.ofPair(seed, Workmanship.DEFAULT).schedule().stream()
                        .map(fault -> fault.trouble().word())
                        .toList())
                .collect(Collectors.toSet());

        assertThat(pairs).hasSize(3 * kinds).allMatch(pair -> pair.size() == 2);
    }

    @Test
    void theSeedsDrawEveryConnectionOfThePeersAndRealWorkOnlyAsItIsAllowed() {
        List<Scenario> scenarios = LongStream.rangeClosed(1, QUICK_SET)
                .mapToObj(seed -> Scenario.of(seed, Workmanship.DEFAULT))
                .toList();

        assertThat(scenarios).extracting(each -> each.deployment().pushers()).contains(Deployment.Connection.values());
        assertThat(scenarios)
                .filteredOn(each -> each.deployment().provenance() == Provenance.REAL)
                .isNotEmpty()
                .allMatch(each -> each.checks().required());
    }

    @Test
    void aRunRepeatsOnAnyNumberOfThreads() {
        assertThat(run(9, 3).traceHash()).isEqualTo(run(9, 1).traceHash());
    }

    @Test
    void aSlipTooSmallToChangeAnyEventStillChangesTheHash() {
        assertThat(afterSlip(1e-6).hash()).isNotEqualTo(afterSlip(1.00001e-6).hash());
    }

    @Test
    void theSeedsDrawEveryKindOfTrouble() {
        Set<String> drawn = LongStream.range(0, 1000)
                .mapToObj(seed -> seed % 4 == 0
                        ? ScheduledFault.drawForWalker(new SeededRandom(seed))
                        : ScheduledFault.draw(new SeededRandom(seed)))
                .flatMap(List::stream)
                .map(scheduled -> scheduled.trouble().word())
                .collect(Collectors.toSet());
        assertThat(drawn).hasSize(Fault.values().length + FaultKind.OfHost.values().length);
    }

    @Test
    void aRunEndsWhenItsTakerHasHadEnough() {
        List<Long> seeds = new ArrayList<>();
        new Campaign(Cameras.NUMERIC).run(7, 1_000_000, 1, verdict -> seeds.add(verdict.seed()) && seeds.size() < 2);
        assertThat(seeds).containsExactly(7L, 8L);
    }

    private static Verdict afterSlip(double deg) {
        var slip =
                new ScheduledFault(new FaultKind.OfPlant(Fault.COUPLING_SLIP, deg), ScheduledFault.Phase.PROBING, 0, 0);
        return new Trial(Scenarios.calm(0.2).with(List.of(slip)), Cameras.NUMERIC).run();
    }

    private static Summary run(int seeds, int threads) {
        var summary = new Summary();
        new Campaign(Cameras.NUMERIC).run(1, seeds, threads, verdict -> {
            summary.add(verdict);
            return true;
        });
        return summary;
    }
}
