package guidetube.sim.mechanics;

import guidetube.tool.DriveTrain;
import guidetube.tool.Worm;
import java.util.SplittableRandom;

/** The motor current that the gears need, whether the motor or the load drives them. Friction differs from the catalogue's by seed. */
final class Gearing {
    /** The rotor's 2.39 g cm², and an allowance for the gearhead's first stage. */
    private static final double INERTIA_KG_M2 = 3.0e-7;
    /** The motor's own friction, at rest and its growth up to the gearhead's top speed. */
    private static final double DRAG_A = 0.012;

    private static final double VISCOUS_DRAG_A = 0.018;
    /** The motor's no-load speed at the 90 % of the supply that the controller can give. */
    private static final double RUNAWAY_RPM = 30_800;

    private static final int SPEED_BANDS = 96;

    private final double losslessNmPerA;
    private final double degPerS2PerA;
    private final double topDegPerS;
    private final double runawayDegPerS;
    private final double[] forward = new double[SPEED_BANDS];
    /** The efficiency with the load driving. It is negative where the worm locks: lowering the load takes effort. */
    private final double[] backward = new double[SPEED_BANDS];

    Gearing(DriveTrain drive, SplittableRandom random) {
        double nmPerA = drive.motor().torqueConstantMnmPerA() / 1000;
        losslessNmPerA = nmPerA * drive.ratio();
        degPerS2PerA = Math.toDegrees(nmPerA / INERTIA_KG_M2) / drive.ratio();
        topDegPerS = drive.topSpeedDegPerS();
        runawayDegPerS = drive.degPerS(RUNAWAY_RPM);
        double gearhead = Math.min(1, drive.gearhead().efficiency() * random.nextDouble(0.99, 1.06));
        double roughness = random.nextDouble(0.94, 1.02);
        for (int band = 0; band < SPEED_BANDS; band++) {
            double rpm = drive.stageRpm(runawayDegPerS * band / SPEED_BANDS);
            if (drive.lastStage() instanceof Worm worm) {
                double lead = Math.toRadians(worm.leadAngleDeg());
                double friction = Math.toRadians(worm.frictionAngleDeg(rpm)) * roughness;
                forward[band] = gearhead * StrictMath.tan(lead) / StrictMath.tan(lead + friction);
                backward[band] = gearhead * StrictMath.tan(lead - friction) / StrictMath.tan(lead);
            } else {
                forward[band] = gearhead * drive.lastStage().efficiencyAt(rpm);
                backward[band] = forward[band];
            }
        }
    }

    /** The current that keeps up a speed against a torque at the guides; negative where the motor has to brake. */
    double currentA(double opposingNm, double degPerS) {
        int band = Math.min(SPEED_BANDS - 1, (int) (degPerS / runawayDegPerS * SPEED_BANDS));
        double atMotor = opposingNm > 0 ? opposingNm / forward[band] : opposingNm * backward[band];
        return atMotor / losslessNmPerA + DRAG_A + VISCOUS_DRAG_A * degPerS / topDegPerS;
    }

    double stallTorqueNm(double currentA) {
        return Math.abs(currentA) * losslessNmPerA * forward[0];
    }

    double degPerS2PerA() {
        return degPerS2PerA;
    }

    double runawayDegPerS() {
        return runawayDegPerS;
    }
}
