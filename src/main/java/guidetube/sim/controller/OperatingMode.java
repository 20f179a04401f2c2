package guidetube.sim.controller;

/** One of CiA 402's modes of operation. It runs only while operation is enabled. */
interface OperatingMode {
    // Controlword bits.
    int START = 1 << 4;
    int HALT = 1 << 8;
    // Statusword bits. Each mode gives bits 12 and 13 its own meaning.
    int TARGET_REACHED = 1 << 10;
    int BIT_12 = 1 << 12;
    int BIT_13 = 1 << 13;

    /** Operation has just been enabled, or this mode has just been chosen. */
    void enter(int controlword);

    /** The controlword has been written. */
    void command(long now, int before, int controlword);

    void step(long now);

    /** Whether it is waiting for time to pass, even though nothing moves. */
    boolean waiting();

    int statusBits();
}
