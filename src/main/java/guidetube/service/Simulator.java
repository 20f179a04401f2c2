package guidetube.service;

import java.util.List;

/** What an operator may do to the simulator. Any thread may call it; a value out of range is bad input. */
public interface Simulator {
    /**
     * A fault that can be injected.
     *
     * @param magnitude the default
     * @param lasts false for one that happens once, and leaves nothing to heal
     */
    record Kind(String id, String label, String unit, double magnitude, double least, double most, boolean lasts) {}

    /** How many times faster than real time the tool works. */
    double speed();

    void setSpeed(double speed);

    List<Kind> kinds();

    /** The ids of the faults in force. */
    List<String> faults();

    void inject(Kind kind, double magnitude);

    void heal(Kind kind);
}
