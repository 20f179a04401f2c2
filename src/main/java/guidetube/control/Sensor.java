package guidetube.control;

/** A sensor that an operator may override when it is dead. Nothing that concerns the probes can be overridden. */
public enum Sensor {
    /** The encoder and the calibrated backlash give the angle; the switch and the stroke time give the lift. */
    CAMERA,
    /** The camera's lift shows that the guides are down. */
    RETRACTED_SWITCH,
    /** Only homing needs it, so a calibrated tool can do without. */
    END_SWITCH
}
