package guidetube.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.control.Manipulator;
import guidetube.journal.Entry;
import guidetube.plan.Reach;
import guidetube.sim.Workmanship;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The host is sound, so the judge is given unsound orders directly. */
class WalkRulesTest {
    private final Trial trial = new Trial(WalkerScenarios.of(3, Workmanship.DEFAULT), Cameras.NUMERIC);
    private final Reach reach = trial.scenario.reach();
    private final Stance start = trial.sim.truth().believedStance().orElseThrow();
    private final Stance turned = new Stance(start.pivot(), start.facingDeg() + 60);
    private long serial;

    @Test
    void aSeedWithAWalkerPasses() {
        assertThat(trial.run().reason()).isEmpty();
    }

    @Test
    void twoTurnsInOnePermitAndAHoldBesideItsFootBreakTheRule() {
        var twice = new Stance(start.pivot(), start.facingDeg() + 120);

        assertThatThrownBy(() -> step(twice, holdsAt(twice))).hasMessageContaining("more than one step");
        assertThatThrownBy(() -> step(turned, holdsAt(start))).hasMessageContaining("not over its foot");
    }

    @Test
    void aHoldThatHasFailedMayNotBeTriedAgain() {
        step(turned, holdsAt(turned));
        trial.judge.walk.stored(new Entry.GripFailed(holdsAt(turned).get(0).id()));

        assertThatThrownBy(() -> step(turned, holdsAt(turned))).hasMessageContaining("known to be bad");
    }

    @Test
    void anArmSentToItsOwnPivotAndAGuideNearAFootBreakTheRule() {
        assertThatThrownBy(() -> trial.judge.walk.ordered(new Manipulator.Order(1, start.pivot(), 0.0)))
                .hasMessageContaining("beyond its reach");
        assertThatThrownBy(() -> trial.judge.walk.checkFeet(reach.walker().farthestMm()))
                .hasMessageContaining("at a foot");
    }

    private List<Tube> holdsAt(Stance stance) {
        return reach.walker().holds(reach.sheet(), stance);
    }

    private void step(Stance to, List<Tube> holds) {
        trial.judge.walk.ordered(new Manipulator.Order(++serial, null, null, new Manipulator.StepPermit(to, holds)));
    }
}
