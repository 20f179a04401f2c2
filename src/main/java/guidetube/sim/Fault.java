package guidetube.sim;

/** Something that the simulator can make go wrong. docs/simulator.md says what each one does to the plant. */
public enum Fault {
    SERIAL_NOISE("Serial noise", Unit.SHARE, 0.02),
    LOST_REQUEST("Lost requests", Unit.SHARE, 0.02),
    LOST_REPLY("Lost replies", Unit.SHARE, 0.02),
    LATE_REPLY("Late replies", Unit.SHARE, 0.02),
    DROP_NEXT_REQUEST("Lose the next request"),
    DROP_NEXT_REPLY("Lose the next reply"),
    DELAY_NEXT_REPLY("Delay the next reply", Unit.MILLISECONDS, 150),
    SLOW_ACKNOWLEDGE("Slow set-point acknowledge", Unit.MILLISECONDS, 30),
    SLOW_ADAPTER("Slow USB adapter", Unit.MILLISECONDS, 16),
    PORT_UNPLUGGED("Serial port unplugged"),

    CONTROLLER_REBOOT("Controller reboots"),
    CONTROLLER_FAULT("Controller undervoltage"),
    SENSOR_FAULT("Motor sensor fails"),

    CAMERA_FROZEN("Camera frozen"),
    CAMERA_STALE("Camera frozen, with live noise"),
    CAMERA_DELAYED("Camera frames delayed", Unit.MILLISECONDS, 500),
    CAMERA_DEAD("Camera dead"),
    CAMERA_BLINDED("Camera blinded"),
    CAMERA_BUMPED("Camera bumped", Unit.DEGREES, 1.5),

    AIR_LOSS("Air supply lost", Unit.MM_PER_S, 10),
    STICKY_CYLINDER("Sticky cylinder", Unit.TIMES, 10),
    RETRACTED_SWITCH_STUCK_ON("Retracted switch stuck on"),
    RETRACTED_SWITCH_BROKEN("Retracted switch broken"),
    END_SWITCH_STUCK_ON("End switch stuck on"),
    END_SWITCH_BROKEN("End switch broken"),

    JAM("Swing jammed"),
    COUPLING_SLIP("Coupling slips", Unit.DEGREES, 2),
    WORM_CREEP("Worm creeps", Unit.DEG_PER_S, 0.05),
    TOOL_REMOVED("Tool removed"),
    WRONG_JAW("Wrong jaw fitted", Unit.MILLIMETRES, 10),
    BENT_GUIDE("Secondary guide bent", Unit.DEGREES, 1),

    PROBE_STUCK("Probe stuck in its tube", Unit.PUSHERS, 3),
    PROBE_RESTRICTED("Tubes restricted", Unit.PUSHERS, 3),
    PROBE_INCOMPLETE("Probe runs incomplete", Unit.PUSHERS, 3),
    PUSHER_SILENT("Pusher silent", Unit.PUSHERS, 3),
    PUSHER_FALSELY_CLEAR("Pusher falsely reports clear", Unit.PUSHERS, 3),
    PROBE_CABLES_SWAPPED("Probe cables swapped"),

    MANIPULATOR_SILENT("Manipulator silent"),
    MANIPULATOR_DRIFT("Manipulator drifts", Unit.MM_PER_S, 1),
    MANIPULATOR_SLIP("Manipulator slips one pitch"),
    MIRRORED_LEG("Manipulator has the other leg's map"),

    CLOCK_JUMP("Wall clock jumps", Unit.SIGNED_SECONDS, -3600),
    HOST_STALL("Host stalls", Unit.SECONDS, 2),

    PROBE_FEEDS_UNASKED("Probe feeds with no permit", Unit.PUSHERS, 3),
    EMERGENCY_STOP("Emergency stop pressed"),
    MANIPULATOR_RESTART("Manipulator's program restarts"),
    STANDARD_FAILS("Closing standard fails", Unit.PUSHERS, 3),
    PUSHER_NOT_READY("Pusher not ready", Unit.PUSHERS, 3),

    GRIP_FAILS("Walker's next grip fails"),
    STEP_SLIPS("Walker's next step slips one pitch"),
    HEADING_OFF("Heading off, and reported so", Unit.TURN_DEGREES, 5),
    HEADING_WRONG("Heading wrongly reported", Unit.TURN_DEGREES, 30),
    HEADING_MISSING("Heading not reported"),

    PUSHER_FAULT("Pusher reports a fault", Unit.PUSHERS, 3),
    PUSHER_CANNOT_REACH("Pusher cannot reach the far end", Unit.PUSHERS, 3),
    MANIPULATOR_FAULT("Manipulator reports a fault"),
    MANIPULATOR_CANNOT_REACH("Manipulator cannot reach its next placement");

    /** What a fault's magnitude measures, and the range that the simulator takes. */
    public enum Unit {
        NONE("", 0, 1),
        SHARE("share of frames", 0, 1),
        MILLISECONDS("ms", 0, 5000),
        SECONDS("s", 0, 3600),
        SIGNED_SECONDS("s", -1e9, 1e9),
        DEGREES("°", -20, 20),
        TURN_DEGREES("°", -180, 180),
        DEG_PER_S("°/s", 0, 20),
        MILLIMETRES("mm", -50, 200),
        MM_PER_S("mm/s", 0, 200),
        TIMES("× the usual time", 1, 1000),
        PUSHERS("1 primary, 2 secondary, 3 both", 1, 3);

        private final String symbol;
        private final double least;
        private final double most;

        Unit(String symbol, double least, double most) {
            this.symbol = symbol;
            this.least = least;
            this.most = most;
        }

        public String symbol() {
            return symbol;
        }

        public double least() {
            return least;
        }

        public double most() {
            return most;
        }
    }

    private final String label;
    private final Unit unit;
    private final double defaultMagnitude;

    Fault(String label) {
        this(label, Unit.NONE, 1);
    }

    Fault(String label, Unit unit, double defaultMagnitude) {
        this.label = label;
        this.unit = unit;
        this.defaultMagnitude = defaultMagnitude;
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public double defaultMagnitude() {
        return defaultMagnitude;
    }

    /** Whether it is one of a manipulator that walks, and so turns the tool. */
    public boolean ofWalker() {
        return switch (this) {
            case GRIP_FAILS, STEP_SLIPS, HEADING_OFF, HEADING_WRONG, HEADING_MISSING -> true;
            default -> false;
        };
    }

    /** Whether it lasts until it is healed. The others happen once, and healing does not undo them. */
    public boolean lasts() {
        return switch (this) {
            case DROP_NEXT_REQUEST,
                    DROP_NEXT_REPLY,
                    DELAY_NEXT_REPLY,
                    CONTROLLER_REBOOT,
                    COUPLING_SLIP,
                    MANIPULATOR_SLIP,
                    MANIPULATOR_RESTART,
                    GRIP_FAILS,
                    STEP_SLIPS,
                    CLOCK_JUMP,
                    HOST_STALL -> false;
            default -> true;
        };
    }
}
