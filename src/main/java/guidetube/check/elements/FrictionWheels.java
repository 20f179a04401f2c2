package guidetube.check.elements;

import static guidetube.check.Geometry.cos;
import static guidetube.check.Geometry.sin;
import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NONE;
import static java.lang.Math.cbrt;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** Two conical wheels, the first pushed along its axis against the second. */
@Internal
public record FrictionWheels(
        @DesignInput("along the first wheel's shaft") double axialForceN,
        @DesignInput("rolling radius of the first wheel") double firstRadiusMm,
        @DesignInput("rolling radius of the second wheel") double secondRadiusMm,

        @DesignInput(value = "between the contact line and the first wheel's face", most = 89)
        double firstAngleDeg,

        @DesignInput(value = "between the contact line and the second wheel's face", most = 90)
        double secondAngleDeg,

        @DesignInput("against slipping") double slipSafety,
        @DesignInput("rolling pressure to design for") double rollingPressureMpa) {
    /** In the source's empirical law, friction is the cube root of this over the equivalent radius. */
    private static final double FRICTION_LENGTH_MM = 0.2;

    public void calculate(Worksheet sheet) {
        sheet.part("Friction wheels");
        double normal = sheet.put("normal force", N, axialForceN / cos(firstAngleDeg));
        double curvature = sin(firstAngleDeg) / firstRadiusMm + sin(secondAngleDeg) / secondRadiusMm;
        double radius = sheet.put("equivalent radius", MM, 1 / curvature);
        double friction = sheet.put("friction", NONE, cbrt(FRICTION_LENGTH_MM / radius));
        sheet.put("tangential force", N, friction * normal / slipSafety);
        sheet.put("width needed", MM, normal / (2 * radius * rollingPressureMpa));
    }
}
