package guidetube.check;

import static guidetube.check.Geometry.circle;

/** The flow and the state of steam before and after a valve. Its properties are inputs, from steam tables. */
record Steam(
        @About("mass flow") double flowKgPerH,
        @About("absolute pressure before the valve") double inletBar,
        @About("absolute pressure after the valve") double outletBar,
        @About("before the valve") double inletDensityKgPerM3,
        @About("after throttling") double outletDensityKgPerM3,
        @About(value = "cp over cv", least = 1, most = 2) double heatCapacityRatio,
        @About("dynamic viscosity before the valve") double viscosityPaS) {
    Steam {
        Order.below("outlet_bar", outletBar, "inlet_bar", inletBar);
    }

    double inletSpeedMPerS(double boreMm) {
        return flowKgPerH / 3600 / (inletDensityKgPerM3 * circle(boreMm / 1000));
    }

    double outletSpeedMPerS(double boreMm) {
        return flowKgPerH / 3600 / (outletDensityKgPerM3 * circle(boreMm / 1000));
    }
}
