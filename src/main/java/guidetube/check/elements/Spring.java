package guidetube.check.elements;

import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.NONE;
import static guidetube.check.Unit.N_PER_MM;
import static java.lang.Math.PI;
import static java.lang.Math.cbrt;
import static java.lang.Math.ceil;
import static java.lang.Math.pow;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** A helical compression spring of round wire. */
@Internal
public record Spring(
        @DesignInput("largest force") double forceN,
        @DesignInput("travel wanted under that force") double travelMm,
        @DesignInput("mean diameter of the coils") double coilMm,
        @DesignInput("diameter of the wire") double wireMm,
        @DesignInput("shear stress that the wire allows") double allowedShearMpa,
        @DesignInput("shear modulus") double shearModulusMpa) {
    public Spring {
        InputOrder.below("wire_mm", wireMm, "coil_mm", coilMm);
    }

    public void calculate(Worksheet sheet) {
        sheet.part("Spring");
        sheet.put("wire needed", MM, cbrt(8 * forceN * coilMm / (PI * allowedShearMpa)));
        double shear = sheet.put("shear stress", MPA, 8 * forceN * coilMm / (PI * pow(wireMm, 3)));
        double rateOfOneCoil = shearModulusMpa * pow(wireMm, 4) / (8 * pow(coilMm, 3));
        double needed = sheet.put("coils needed", NONE, rateOfOneCoil * travelMm / forceN);
        double coils = sheet.put("coils", NONE, ceil(needed));
        double rate = sheet.put("rate", N_PER_MM, rateOfOneCoil / coils);
        sheet.put("travel", MM, forceN / rate);
        sheet.atMost("wire bears the force", MPA, shear, allowedShearMpa);
    }
}
