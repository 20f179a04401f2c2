package guidetube.campaign;

import guidetube.control.AngleSensor;
import guidetube.sim.Simulation;
import guidetube.tool.Calibrator;

/** Gives each host of a trial its camera, with no mount fitted. */
public interface Cameras {
    /** Numbers without pixels, which is what makes thousands of seeds affordable. */
    Cameras NUMERIC = (sim, calibrator) -> sim.numericCamera();

    AngleSensor open(Simulation sim, Calibrator calibrator);
}
