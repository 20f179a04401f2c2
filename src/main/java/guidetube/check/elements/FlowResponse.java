package guidetube.check.elements;

import static guidetube.check.Geometry.square;
import static guidetube.check.Unit.M3_PER_H;
import static guidetube.check.Unit.NONE;
import static guidetube.check.Unit.S;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;
import java.util.Map;

/**
 * Ten seconds of the air regulator after a step in its supply. Outside a dead band of speed, the turbine screws the
 * valve shut or open at a rate in proportion to its own. A supply is the flow with the valve fully open.
 */
@Internal
public record FlowResponse(
        @DesignInput(value = "flow to hold, from 300 to 900", least = 300, most = 900)
        double setFlowM3PerH,

        @DesignInput("flow through the open valve before the change")
        double supplyBeforeM3PerH,

        @DesignInput(value = "flow through the open valve after it", least = 0)
        double supplyAfterM3PerH,

        @DesignInput(value = "the open valve's share of the pressure drop", most = 1)
        double authority,

        @DesignInput(value = "time constant of the turbine", least = STEP_S)
        double lagS,

        @DesignInput(value = "share of the set speed, to each side, in which no wheel touches", most = 1)
        double deadBand,

        @DesignInput("spindle turns for each turbine turn") double driveRatio,
        @DesignInput("of the spindle") double leadMm,
        @DesignInput("of the valve") double strokeMm) {
    /** Fixed, because the time of the last move can jump with the step when the speed grazes the dead band. */
    private static final double STEP_S = 0.001;

    private static final int STEPS = 10_000;
    private static final Map<Integer, String> SAMPLES = Map.of(
            0,
            "flow at once",
            500,
            "flow after 500 ms",
            1000,
            "flow after 1 s",
            2000,
            "flow after 2 s",
            STEPS,
            "flow after 10 s");

    public void calculate(Worksheet sheet, Turbine turbine) {
        // The regulator can only throttle, so it cannot have been holding more than its supply.
        InputOrder.atMost(
                "response.set_flow_m3_per_h", setFlowM3PerH, "response.supply_before_m3_per_h", supplyBeforeM3PerH);
        sheet.part("Response");
        double share = setFlowM3PerH / supplyBeforeM3PerH;
        double opening = min(1, share * sqrt(authority / (1 - (1 - authority) * square(share))));
        double setSpeed = turbine.radPerS(setFlowM3PerH);
        double speed = setSpeed;
        double stoppedS = 0;
        int reversals = 0;
        int lastDirection = 0;
        for (int step = 0; step <= STEPS; step++) {
            double flow = supplyAfterM3PerH * opening / sqrt(authority + (1 - authority) * square(opening));
            String sample = SAMPLES.get(step);
            if (sample != null) {
                sheet.put(sample, M3_PER_H, flow);
            }
            if (step == STEPS) {
                sheet.put("opening after 10 s", NONE, opening);
                sheet.atMost("flow ends in the dead band", NONE, abs(flow / setFlowM3PerH - 1), deadBand);
            }
            double error = speed / setSpeed - 1;
            int direction = abs(error) > deadBand ? (error > 0 ? -1 : 1) : 0;
            if (direction != 0) {
                reversals += direction == -lastDirection ? 1 : 0;
                lastDirection = direction;
            }
            double moved = STEP_S * direction * speed / (2 * PI) * driveRatio * leadMm / strokeMm;
            double next = max(0, min(1, opening + moved));
            if (next != opening) {
                stoppedS = (step + 1) * STEP_S;
            }
            opening = next;
            speed += STEP_S * (turbine.radPerS(flow) - speed) / lagS;
        }
        sheet.put("valve last moves at", S, stoppedS);
        sheet.put("reversals", NONE, reversals);
    }
}
