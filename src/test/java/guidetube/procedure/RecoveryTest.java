package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static guidetube.procedure.Rehearsal.declined;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ending;
import guidetube.control.Fault.Kind;
import guidetube.control.Sensor;
import guidetube.journal.Entry;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault is named, and its next step really leads out of it. */
class RecoveryTest {
    private final Rehearsal tool =
            new Rehearsal(Rehearsal.VERTICAL, 2).calibrated().withJob(6);

    @ParameterizedTest
    @CsvSource({
        "PORT_UNPLUGGED, LINK_LOST, false",
        "CONTROLLER_FAULT, CONTROLLER_FAULT, false",
        "SENSOR_FAULT, CONTROLLER_FAULT, true",
        "CAMERA_DEAD, CAMERA, false",
        "CAMERA_FROZEN, CAMERA, false",
        "CAMERA_BLINDED, CAMERA, false",
        "AIR_LOSS, LIFT, false",
        "RETRACTED_SWITCH_STUCK_ON, LIFT, false",
        "END_SWITCH_STUCK_ON, END_SWITCH, false",
        "WORM_CREEP, CREEP, false",
        "PUSHER_SILENT, PUSHER, false",
        "MANIPULATOR_DRIFT, MANIPULATOR, false",
        "CLOCK_JUMP, CLOCK, false",
        "HOST_STALL, CLOCK, false",
    })
    void aFaultDuringAShotHoldsAndTheJobCanStillBeFinished(Fault fault, Kind kind, boolean voidsCalibration) {
        tool.whenProbeIsIn(() -> tool.sim.faults().inject(fault));
        var held = tool.held(SCAN);
        assertThat(held.kind()).as(held.cause()).isEqualTo(kind);
        assertThat(tool.truth.valveExtends()).isTrue();
        tool.sim.faults().healAll();
        tool.idle(10);
        assertThat(tool.snapshot.calibration() == null).isEqualTo(voidsCalibration);
        tool.done(Command.clearFault());
        if (voidsCalibration) {
            tool.calibrated();
        }
        tool.done(SCAN);
        assertThat(tool.job().finished()).isTrue();
    }

    @Test
    void aRebootDemandsHomingAgainEvenWhenItHappensWhileUnplugged() {
        tool.sim.faults().inject(Fault.PORT_UNPLUGGED);
        tool.idle(1);
        tool.sim.faults().inject(Fault.CONTROLLER_REBOOT);
        tool.idle(1);
        tool.sim.faults().healAll();
        tool.idle(2);
        tool.done(Command.clearFault());
        assertThat(declined(tool.run(SCAN))).contains("not calibrated");
        tool.calibrated().done(SCAN);
    }

    @Test
    void aFaultCannotBeClearedWhileItsCauseRemains() {
        tool.sim.faults().inject(Fault.CONTROLLER_FAULT);
        tool.idle(1);
        assertThat(tool.run(Command.clearFault())).isInstanceOf(Ending.Held.class);
    }

    @Test
    void creepIsNoticedAtIdleToo() {
        tool.done(Command.goTo(Rehearsal.openTubes().get(20), Guide.SECONDARY), Command.extend());
        tool.sim.faults().inject(Fault.WORM_CREEP);
        tool.idle(10);
        assertThat(tool.snapshot.fault().kind()).isEqualTo(Kind.CREEP);
    }

    @Test
    void anOverrideOfTheCameraMarksItsVisitsAndExpires() {
        tool.sim.faults().inject(Fault.CAMERA_DEAD);
        assertThat(tool.held(SCAN).kind()).isEqualTo(Kind.CAMERA);
        assertThat(declined(tool.run(Command.override(Sensor.CAMERA, "night shift", " ", 5))))
                .contains("a name and a reason");
        tool.done(Command.override(Sensor.CAMERA, "night shift", "lens cracked", 5), Command.clearFault());
        assertThat(declined(tool.run(Command.override(Sensor.RETRACTED_SWITCH, "night shift", "both", 5))))
                .contains("only one");
        tool.done(SCAN);
        assertThat(tool.job().visits()).hasSize(6).allSatisfy(visit -> {
            assertThat(visit.evidence().override()).isEqualTo("camera overridden by night shift: lens cracked");
            assertThat(visit.evidence().measuredDeg()).isNull();
        });
        assertThat(tool.entries(Entry.OverrideGranted.class)).hasSize(1);
        tool.idle(300);
        assertThat(tool.snapshot.fault().kind()).isEqualTo(Kind.CAMERA);
    }

    @ParameterizedTest
    @CsvSource({
        "RETRACTED_SWITCH_BROKEN, RETRACTED_SWITCH",
        "RETRACTED_SWITCH_STUCK_ON, RETRACTED_SWITCH",
        "END_SWITCH_STUCK_ON, END_SWITCH"
    })
    void aDeadSwitchCanBeOverriddenToFinishTheJob(Fault fault, Sensor sensor) {
        tool.sim.faults().inject(fault);
        tool.held(SCAN);
        tool.done(Command.override(sensor, "night shift", "dead switch", 30), Command.clearFault(), SCAN);
        assertThat(tool.job().finished()).isTrue();
        assertThat(tool.job().visits())
                .allMatch(visit -> visit.evidence().override().contains("dead switch"));
    }

    @Test
    void withTheSwitchOverriddenTheCameraStillKeepsRaisedGuidesFromSwinging() {
        tool.done(Command.override(Sensor.RETRACTED_SWITCH, "night shift", "dead switch", 30), Command.extend());
        tool.sim.faults().inject(Fault.STICKY_CYLINDER, 100);
        assertThat(tool.held(Command.retract()).cause()).contains("camera sees the guides still");
    }
}
