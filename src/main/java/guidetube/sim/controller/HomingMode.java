package guidetube.sim.controller;

/** Homing mode: seek a switch or a hard stop, find its edge or the next index, and travel the offset. */
final class HomingMode implements OperatingMode {
    private static final int HARD_STOP = 0;

    private enum Phase {
        IDLE,
        SEEKING,
        LEAVING,
        GOING_HOME,
        ATTAINED,
        FAILED
    }

    private final EmulatedDictionary objects;
    private final Servo servo;
    private final DigitalIo pins;

    private Phase phase = Phase.IDLE;
    private int method;
    private boolean referenced;

    HomingMode(EmulatedDictionary objects, Servo servo, DigitalIo pins) {
        this.objects = objects;
        this.servo = servo;
        this.pins = pins;
    }

    static boolean knows(int method, boolean epos4) {
        return switch (method) {
            case -4, -3, -2, -1, 1, 2, 7, 11, 17, 18, 23, 27, 33, 34 -> true;
            default -> method == (epos4 ? 37 : 35);
        };
    }

    /** The direction of the search. The home position lies the other way from what it finds. */
    private int direction() {
        return switch (method) {
            case -4, -2, 1, 11, 17, 27, 34 -> -1;
            default -> 1;
        };
    }

    private int sought() {
        return switch (method) {
            case 1, 17 -> DigitalIo.NEGATIVE_LIMIT;
            case 2, 18 -> DigitalIo.POSITIVE_LIMIT;
            case 7, 11, 23, 27 -> DigitalIo.HOME;
            default -> HARD_STOP;
        };
    }

    private boolean usesIndex() {
        return (method >= -2 && method <= 11) || method == 33 || method == 34;
    }

    @Override
    public void enter(int controlword) {
        phase = Phase.IDLE;
    }

    @Override
    public void command(long now, int before, int controlword) {
        if ((controlword & HALT) != 0) {
            if (waiting()) {
                stop(Phase.IDLE);
            }
        } else if ((controlword & ~before & START) != 0) {
            start();
        }
    }

    private void start() {
        method = (int) objects.get(DictionaryEntry.HOMING_METHOD);
        referenced = false;
        switch (method) {
            case 35, 37 -> attain();
            case 33, 34 -> goHome();
            default -> search(Phase.SEEKING, direction(), DictionaryEntry.HOMING_SWITCH_SPEED);
        }
    }

    private void search(Phase next, int direction, DictionaryEntry speed) {
        phase = next;
        servo.run(
                direction * objects.get(speed),
                DictionaryEntry.HOMING_ACCELERATION,
                DictionaryEntry.HOMING_ACCELERATION);
    }

    @Override
    public void step(long now) {
        if (phase == Phase.SEEKING && sought() == HARD_STOP) {
            if (servo.shaftAtRest() && direction() * servo.currentMa() >= objects.get(DictionaryEntry.HOMING_CURRENT)) {
                servo.takeOver();
                goHome();
            }
        } else if (phase == Phase.SEEKING && pins.homingSees(sought())) {
            search(Phase.LEAVING, -direction(), DictionaryEntry.HOMING_ZERO_SPEED);
        } else if (phase == Phase.LEAVING && !pins.homingSees(sought())) {
            goHome();
        } else if (phase == Phase.GOING_HOME && servo.pathAtRest()) {
            attain();
        }
    }

    private void goHome() {
        Long mark = usesIndex() ? servo.nextIndex(-direction()) : Long.valueOf(servo.counts());
        if (mark == null) {
            stop(Phase.FAILED);
            return;
        }
        phase = Phase.GOING_HOME;
        long home = mark - direction() * objects.get(DictionaryEntry.HOME_OFFSET);
        servo.moveTo(
                home,
                DictionaryEntry.HOMING_SWITCH_SPEED,
                DictionaryEntry.HOMING_ACCELERATION,
                DictionaryEntry.HOMING_ACCELERATION);
    }

    private void attain() {
        servo.countFrom(objects.get(DictionaryEntry.HOME_POSITION));
        phase = Phase.ATTAINED;
        referenced = true;
    }

    private void stop(Phase end) {
        phase = end;
        servo.brake(DictionaryEntry.HOMING_ACCELERATION);
    }

    @Override
    public boolean waiting() {
        return phase == Phase.SEEKING || phase == Phase.LEAVING || phase == Phase.GOING_HOME;
    }

    @Override
    public int statusBits() {
        return (!waiting() && servo.pathAtRest() ? TARGET_REACHED : 0)
                | (phase == Phase.ATTAINED ? BIT_12 : 0)
                | (phase == Phase.FAILED ? BIT_13 : 0);
    }

    boolean referenced() {
        return referenced;
    }

    void loseReference() {
        referenced = false;
    }
}
