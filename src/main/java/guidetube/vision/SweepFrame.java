package guidetube.vision;

/** A frame taken at one stop of the sweep from which a mount is fitted. */
record SweepFrame(Capture capture, double nominalDeg, boolean extended) {}
