package guidetube.campaign;

import guidetube.journal.Entry;
import guidetube.journal.Probe;
import guidetube.sim.Truth;
import guidetube.sim.peers.SimPusher.StandardRun;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import java.util.Optional;

/** Rules 3 and 9 for probe types and calibration groups, from the probes truly fitted and the standards truly run. */
final class ProbeRules {
    private final Truth truth;

    ProbeRules(Truth truth) {
        this.truth = truth;
    }

    void permitted(Entry.VisitStarted visit) {
        Probe fitted = truth.probe(visit.guide());
        if (!fitted.reported()) {
            return;
        }
        ListedTube asked = visit.tube();
        Rule.CONFIRMED_TO_PUSH.require(
                asked.probe().isEmpty() || asked.probe().equalsIgnoreCase(fitted.type()),
                "a push is permitted with the wrong type of probe");
        Rule.BOOKS_ARE_TRUE.require(visit.probe().equals(fitted), "a visit names another probe than the one fitted");
        Rule.CONFIRMED_TO_PUSH.require(
                truth.standards(visit.guide()).stream()
                        .reduce((earlier, later) -> later)
                        .filter(last ->
                                last.opens() && last.good() && last.probe().equals(fitted))
                        .isPresent(),
                "a push is permitted with no opening run of the standard");
    }

    /** Whether the next run of the standard after a probe run was a good closing one, with the same probe. */
    boolean vouchesFor(Entry.VisitStarted visit, Truth.ProbeRun run) {
        return !truth.probe(visit.guide()).reported()
                || standardAfter(visit.guide(), run)
                        .filter(next ->
                                !next.opens() && next.good() && next.probe().equals(visit.probe()))
                        .isPresent();
    }

    private Optional<StandardRun> standardAfter(Guide guide, Truth.ProbeRun run) {
        return truth.standards(guide).stream()
                .filter(standard -> standard.nanos() > run.nanos())
                .findFirst();
    }
}
