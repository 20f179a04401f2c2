package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Geometry.square;
import static guidetube.check.Unit.M2_PER_S;
import static guidetube.check.Unit.M3_PER_H;
import static guidetube.check.Unit.MM2;
import static guidetube.check.Unit.M_PER_S;
import static guidetube.check.Unit.NONE;
import static guidetube.check.Unit.US_GPM;
import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** The flow coefficient that a valve between a reducer and an expander needs for a gas, after IEC 60534-2-1. */
@Internal
public record ValveSizing(
        @DesignInput("nominal size of the valve") double sizeMm,
        @DesignInput("of the pipe before it") double inletBoreMm,
        @DesignInput("of the pipe after it") double outletBoreMm,

        @DesignInput(value = "pressure drop ratio at which the bare valve chokes", most = 1)
        double xt,

        @DesignInput(value = "pressure recovery factor", most = 1)
        double fl,

        @DesignInput(value = "valve style modifier", most = 1)
        double fd,

        @DesignInput("diameter of each hole in the cage") double cageHoleMm) {
    // The standard's numerical constants, for mm, bar and kg/h.
    private static final double N2_CV = 0.00214;
    private static final double N5_CV = 0.00241;
    private static final double N6_CV = 27.3;
    private static final double N2_KV = 0.0016;
    private static final double N4_KV = 0.0707;

    private static final double KV_PER_CV = 0.865;
    private static final double AIR_HEAT_CAPACITY_RATIO = 1.4;
    /** A rule of thumb. */
    private static final double CAGE_MM2_PER_KV = 30;

    private static final double SLOWEST_M_PER_S = 35;
    private static final double FASTEST_M_PER_S = 100;
    private static final double TURBULENT_REYNOLDS = 10_000;
    private static final int MOST_PASSES = 200;
    private static final double SETTLED = 1e-10;

    public ValveSizing {
        InputOrder.atMost("size_mm", sizeMm, "inlet_bore_mm", inletBoreMm);
        InputOrder.atMost("size_mm", sizeMm, "outlet_bore_mm", outletBoreMm);
    }

    public void calculate(Worksheet sheet, Steam steam) {
        sheet.part("Sizing");
        double speed = sheet.put("inlet speed", M_PER_S, steam.inletSpeedMPerS(inletBoreMm));
        sheet.put("outlet speed", M_PER_S, steam.outletSpeedMPerS(outletBoreMm));
        sheet.atLeast("inlet is not oversized", M_PER_S, speed, SLOWEST_M_PER_S);
        sheet.atMost("inlet is not too fast", M_PER_S, speed, FASTEST_M_PER_S);
        double reducer = sheet.put("reducer loss", NONE, 0.5 * square(1 - square(sizeMm / inletBoreMm)));
        double expander = sheet.put("expander loss", NONE, square(1 - square(sizeMm / outletBoreMm)));
        double inlet = sheet.put("inlet Bernoulli term", NONE, 1 - pow(sizeMm / inletBoreMm, 4));
        double outlet = sheet.put("outlet Bernoulli term", NONE, 1 - pow(sizeMm / outletBoreMm, 4));
        // The outlet's term is subtracted: between equal pipes the two cancel.
        double losses = sheet.put("sum of losses", NONE, reducer + expander + inlet - outlet);
        double kv = sheet.put("Kv", M3_PER_H, KV_PER_CV * settleCv(sheet, steam, losses, reducer + inlet));
        double cage = sheet.put("cage area", MM2, CAGE_MM2_PER_KV * kv);
        sheet.put("cage holes", NONE, ceil(cage / circle(cageHoleMm)));
        double flow = sheet.put("inlet volume flow", M3_PER_H, steam.flowKgPerH() / steam.inletDensityKgPerM3());
        double viscosity =
                sheet.put("kinematic viscosity", M2_PER_S, steam.viscosityPaS() / steam.inletDensityKgPerM3());
        double approach = pow(square(fl * kv) / (N2_KV * pow(inletBoreMm, 4)) + 1, 0.25);
        double reynolds =
                sheet.put("Reynolds number", NONE, N4_KV * fd * flow / (viscosity * sqrt(kv * fl)) * approach);
        sheet.above("flow is turbulent", NONE, reynolds, TURBULENT_REYNOLDS);
    }

    /** The fittings' factors depend on the coefficient that they correct, so it is found by iteration. */
    private double settleCv(Worksheet sheet, Steam steam, double losses, double inletLosses) {
        double gasFactor =
                sheet.put("specific heat ratio factor", NONE, steam.heatCapacityRatio() / AIR_HEAT_CAPACITY_RATIO);
        double drop = sheet.put("pressure drop ratio", NONE, 1 - steam.outletBar() / steam.inletBar());
        double cv = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double crowding = square(cv / square(sizeMm));
            double radicand = 1 + losses / N2_CV * crowding;
            if (!(radicand > 0)) {
                break;
            }
            double piping = 1 / sqrt(radicand);
            double xtp = xt * radicand / (1 + xt * inletLosses / N5_CV * crowding);
            double choked = gasFactor * xtp;
            double effective = min(drop, choked);
            double expansion = 1 - effective / (3 * choked);
            double previous = cv;
            cv = steam.flowKgPerH()
                    / (N6_CV * piping * expansion * sqrt(effective * steam.inletBar() * steam.inletDensityKgPerM3()));
            if (abs(cv - previous) < SETTLED * cv) {
                sheet.put("piping factor Fp", NONE, piping);
                sheet.put("xT with fittings", NONE, xtp);
                sheet.put("choked pressure drop ratio", NONE, choked);
                sheet.put("expansion factor Y", NONE, expansion);
                sheet.below("flow is not choked", NONE, drop, choked);
                return sheet.put("Cv", US_GPM, cv);
            }
        }
        throw new BadInputException(Text.format(
                "valve.size_mm (%s) is too small for steam.flow_kg_per_h (%s) at this pressure drop: the sizing does not settle",
                Text.plain(sizeMm), Text.plain(steam.flowKgPerH())));
    }
}
