package guidetube.sim.controller;

/** The error codes that the emulator answers with. */
final class AbortCode {
    static final int NONE = 0;
    static final int TOGGLE = 0x0503_0000;
    static final int TIMEOUT = 0x0504_0000;
    static final int UNKNOWN_COMMAND = 0x0504_0001;
    static final int CRC = 0x0504_0004;
    static final int UNSUPPORTED = 0x0601_0000;
    static final int READ_ONLY = 0x0601_0002;
    static final int NO_OBJECT = 0x0602_0000;
    static final int WRONG_SIZE = 0x0607_0010;
    static final int NO_SUBINDEX = 0x0609_0011;
    static final int OUT_OF_RANGE = 0x0609_0030;
    static final int NOT_STORED = 0x0800_0020;
    static final int WRONG_STATE = 0x0800_0022;
    static final int ILLEGAL_COMMAND = 0x0F00_FFBF;

    private AbortCode() {}
}
