package guidetube.sim.mechanics;

import guidetube.Internal;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.tool.Lift;
import java.util.SplittableRandom;

/** The valve, the pneumatic cylinder and its retracted switch. */
@Internal
public final class PneumaticLift {
    private static final double SWITCH_CLOSES_MM = 0.8;
    private static final double SWITCH_OPENS_MM = 1.3;

    private final PlantFaults faults;
    private final double seatedMm;
    /** Where the guides meet the sheet. */
    private final double topMm;
    /** From the valve's switching until the pressure moves the piston. */
    private final double deadTimeS;

    private final double upMmPerS;
    private final double downMmPerS;

    private boolean valveExtends;
    private boolean pressureExtends;
    private double pressureDueS;
    private int valveChanges;
    private double liftMm;
    private boolean atSwitch = true;

    public PneumaticLift(Lift lift, PlantFaults faults, SplittableRandom random) {
        this.faults = faults;
        seatedMm = lift.seatedMm();
        topMm = seatedMm + (lift.strokeMm() - seatedMm) * random.nextDouble(0.3, 1);
        deadTimeS = lift.strokeS() * random.nextDouble(0.1, 0.16);
        upMmPerS = topMm / (lift.strokeS() * random.nextDouble(0.78, 0.98));
        downMmPerS = topMm / (lift.strokeS() * random.nextDouble(0.72, 0.92));
    }

    /** Starts the cylinder at rest, at the end of the stroke that this valve setting drives it to. */
    public void startWith(boolean extend) {
        valveExtends = extend;
        pressureExtends = extend;
        moveTo(extend ? topMm : 0);
    }

    public void setValve(boolean extend) {
        if (extend != valveExtends) {
            valveExtends = extend;
            pressureDueS = deadTimeS * stickiness();
            valveChanges++;
        }
    }

    /** Returns whether the guides reached the sheet in this step. */
    public boolean step(double dt) {
        if (pressureExtends != valveExtends) {
            pressureDueS -= dt;
            if (pressureDueS <= 0) {
                pressureExtends = valveExtends;
            }
        }
        boolean below = liftMm < topMm;
        moveTo(liftMm + mmPerS() * dt);
        return below && liftMm == topMm;
    }

    private double mmPerS() {
        if (faults.on(Fault.TOOL_REMOVED)) {
            return -downMmPerS;
        }
        if (faults.on(Fault.AIR_LOSS)) {
            return -faults.magnitude(Fault.AIR_LOSS);
        }
        return (pressureExtends ? upMmPerS : -downMmPerS) / stickiness();
    }

    private double stickiness() {
        return Math.max(1, faults.magnitude(Fault.STICKY_CYLINDER));
    }

    private void moveTo(double mm) {
        liftMm = Math.max(0, Math.min(topMm, mm));
        atSwitch = liftMm <= (atSwitch ? SWITCH_OPENS_MM : SWITCH_CLOSES_MM);
    }

    public boolean still() {
        double speed = mmPerS();
        return pressureExtends == valveExtends && (speed == 0 || liftMm == (speed > 0 ? topMm : 0));
    }

    /** The retracted switch's signal, which a fault can falsify. */
    public boolean retractedSwitch() {
        return faults.on(Fault.RETRACTED_SWITCH_STUCK_ON) || (atSwitch && !faults.on(Fault.RETRACTED_SWITCH_BROKEN));
    }

    public boolean retracted() {
        return liftMm <= SWITCH_OPENS_MM;
    }

    public boolean extended() {
        return liftMm >= seatedMm;
    }

    public double liftMm() {
        return liftMm;
    }

    public boolean valveExtends() {
        return valveExtends;
    }

    public int valveChanges() {
        return valveChanges;
    }
}
