package guidetube.check.elements;

import static guidetube.check.Geometry.circle;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;

/** The flow and the state of steam before and after a valve. Its properties are inputs, from steam tables. */
@Internal
public record Steam(
        @DesignInput("mass flow") double flowKgPerH,
        @DesignInput("absolute pressure before the valve") double inletBar,
        @DesignInput("absolute pressure after the valve") double outletBar,
        @DesignInput("before the valve") double inletDensityKgPerM3,
        @DesignInput("after throttling") double outletDensityKgPerM3,

        @DesignInput(value = "cp over cv", least = 1, most = 2)
        double heatCapacityRatio,

        @DesignInput("dynamic viscosity before the valve") double viscosityPaS) {
    public Steam {
        InputOrder.below("outlet_bar", outletBar, "inlet_bar", inletBar);
    }

    double inletSpeedMPerS(double boreMm) {
        return flowKgPerH / 3600 / (inletDensityKgPerM3 * circle(boreMm / 1000));
    }

    public double outletSpeedMPerS(double boreMm) {
        return flowKgPerH / 3600 / (outletDensityKgPerM3 * circle(boreMm / 1000));
    }
}
