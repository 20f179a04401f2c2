package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Unit.M_PER_S;
import static guidetube.check.Unit.PER_S;
import static guidetube.check.Unit.RAD_PER_S;
import static java.lang.Math.PI;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** An unloaded turbine in a duct, whose blades move as fast as the air. */
@Internal
public record Turbine(
        @DesignInput("largest air flow") double maxFlowM3PerH,
        @DesignInput("inside diameter of the duct") double ductMm,

        @DesignInput("radius at which the air meets the blades")
        double leverMm) {

    public void calculate(Worksheet sheet) {
        sheet.part("Turbine");
        sheet.put("air speed", M_PER_S, airSpeedMPerS(maxFlowM3PerH));
        double top = sheet.put("top angular speed", RAD_PER_S, radPerS(maxFlowM3PerH));
        sheet.put("top rate of turning", PER_S, top / (2 * PI));
    }

    double radPerS(double flowM3PerH) {
        return airSpeedMPerS(flowM3PerH) / (leverMm / 1000);
    }

    private double airSpeedMPerS(double flowM3PerH) {
        return flowM3PerH / 3600 / circle(ductMm / 1000);
    }
}
