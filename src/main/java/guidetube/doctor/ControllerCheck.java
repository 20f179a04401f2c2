package guidetube.doctor;

import guidetube.Text;
import guidetube.control.Clock;
import guidetube.control.DriveException;
import guidetube.epos.Checkup;
import guidetube.epos.Commissioning;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.SerialLine;
import guidetube.epos.Wiring;
import guidetube.tool.Motor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The doctor's look at the controller and at what is wired to it. */
record ControllerCheck(
        ControllerSettings settings,
        Motor motor,
        Function<ControllerSettings, SerialLine> lines,
        Clock clock,
        @Nullable Consumer<String> trace,
        Consumer<Finding> report) {
    /** Half of the 16 ms that an FTDI adapter waits by default. */
    private static final double SLOW_LATENCY_MS = 8;

    void examine() {
        SerialLine line = lines.apply(settings);
        var checkup = new Checkup(line, settings, clock, trace);
        try {
            if (opens(checkup) && answers(checkup, line)) {
                report.accept(state(checkup.condition()));
                report.accept(roundTrip(checkup.roundTrip()));
                checkup.commissioning(motor).forEach(value -> report.accept(commissioned(value)));
                report.accept(emergencyStop(checkup));
                pins(checkup);
            }
        } catch (DriveException e) {
            report.accept(Finding.fail(
                    "controller",
                    String.valueOf(e.getMessage()),
                    e.kind() == DriveException.Kind.LINK_LOST
                            ? "check the cable and its shield, and keep it away from the motor's leads"
                            : "check [controller.wiring] in the settings; --trace shows each exchange"));
        } finally {
            line.close();
        }
    }

    private boolean opens(Checkup checkup) {
        try {
            checkup.open();
        } catch (DriveException e) {
            report.accept(Finding.fail(
                    "port",
                    String.valueOf(e.getMessage()),
                    "plug the adapter in and name its port with --serial; close any program that uses it; on Linux,"
                            + " join the dialout group"));
            return false;
        }
        report.accept(Finding.ok("port", settings.serial() + " at " + settings.baudInForce() + " baud"));
        return true;
    }

    private boolean answers(Checkup checkup, SerialLine line) {
        try {
            String identity = checkup.identity();
            report.accept(Finding.ok(
                    "controller", Text.word(settings.dialect()) + ", node " + settings.node() + ", " + identity));
            return true;
        } catch (DriveException e) {
            line.close();
            String remedy = Arrays.stream(Dialect.values())
                    .filter(other -> other != settings.dialect() && answersAs(other))
                    .findFirst()
                    .map(other -> "it answers in another dialect: use --controller " + Text.word(other))
                    .orElse("check its power and the cable (TxD and RxD cross over), then baud and node under"
                            + " [controller] in the settings; node 0 reaches any id");
            report.accept(Finding.fail("controller", String.valueOf(e.getMessage()), remedy));
            return false;
        }
    }

    private boolean answersAs(Dialect dialect) {
        var other =
                new ControllerSettings(settings.serial(), dialect, settings.baud(), settings.node(), Wiring.DEFAULT);
        SerialLine line = lines.apply(other);
        try {
            var checkup = new Checkup(line, other, clock, trace);
            checkup.open();
            checkup.condition();
            return true;
        } catch (DriveException e) {
            return false;
        } finally {
            line.close();
        }
    }

    private static Finding state(Checkup.Condition condition) {
        return condition
                .fault()
                .map(fault -> Finding.fail(
                        "state",
                        fault,
                        "remove the cause, then clear the fault in the console or restart the controller"))
                .orElseGet(() -> Finding.ok(
                        "state",
                        condition.state() + (condition.powered() ? ": the motor is powered" : ": the motor is off")));
    }

    private static Finding commissioned(Commissioning.Value value) {
        return value.remedy()
                .map(remedy -> Finding.fail(value.name(), value.figures(), remedy))
                .orElseGet(() -> Finding.ok(value.name(), value.figures()));
    }

    private static Finding roundTrip(Checkup.RoundTrip trip) {
        String took = Text.format("%.1f ms", trip.totalMs());
        return trip.latencyMs() < SLOW_LATENCY_MS
                ? Finding.ok("round trip", took)
                : Finding.warn(
                        "round trip",
                        Text.format("%s: a slow USB adapter, with about %.0f ms of latency", took, trip.latencyMs()),
                        "set its latency timer to 1 ms (Linux: /sys/bus/usb-serial/devices/ttyUSB0/latency_timer;"
                                + " Windows: the port's advanced settings). Until then, work and stops are slower");
    }

    private Finding emergencyStop(Checkup checkup) {
        String subject = "emergency stop";
        Map<String, Boolean> open = new LinkedHashMap<>();
        checkup.stoOpen().ifPresent(found -> open.put("STO inputs", found));
        checkup.emergencyStopContactOpen()
                .ifPresent(found -> open.put("input " + settings.wiring().emergencyStopInput(), found));
        if (open.isEmpty()) {
            return Finding.warn(
                    subject,
                    "cannot be seen while the motor is off, which is most of a scan",
                    "wire a normally closed contact of the button to a free input, and set emergency_stop_input");
        }
        if (!open.containsValue(true)) {
            return Finding.ok(subject, "released (" + String.join(", ", open.keySet()) + ")");
        }
        open.values().removeIf(found -> !found);
        return Finding.fail(
                subject,
                "pressed (" + String.join(", ", open.keySet()) + ")",
                "release it. If it is released, check its wiring, emergency_stop_input and watch_sto");
    }

    private void pins(Checkup checkup) {
        Wiring wiring = settings.wiring();
        String endInput = " (input " + wiring.endSwitchInput() + ")";
        report.accept(
                checkup.endSwitch()
                        ? Finding.warn(
                                "end switch",
                                "sees metal" + endInput,
                                "none if the swing stands at its end; otherwise check end_switch_input and"
                                        + " end_switch_high_when_near")
                        : Finding.ok("end switch", "clear" + endInput));
        boolean extend = checkup.valveExtends();
        report.accept(Finding.ok(
                "valve", (extend ? "set to extend" : "set to retract") + " (output " + wiring.valveOutput() + ")"));
        report.accept(retractedSwitch(checkup.retractedSwitch(), extend));
    }

    private Finding retractedSwitch(boolean near, boolean valveExtends) {
        String subject = "retracted switch";
        String found =
                (near ? "sees metal" : "clear") + " (input " + settings.wiring().retractedSwitchInput() + ")";
        if (near == valveExtends) {
            return Finding.fail(
                    subject,
                    found + ", but the valve is set to " + (valveExtends ? "extend" : "retract"),
                    "look at the guides. If they are " + (near ? "down" : "up")
                            + ", check the air and valve_extends_on_one; if not, check the switch, its cable and"
                            + " retracted_switch_high_when_near");
        }
        return near
                ? Finding.ok(subject, found)
                : Finding.warn(
                        subject,
                        found + ": the guides are extended",
                        "make sure that both probes are clear before anything retracts them");
    }
}
