package guidetube.sim.controller;

/** Profile velocity mode. A new velocity counts from the next controlword, and runs on whatever becomes of the host. */
final class VelocityMode implements OperatingMode {
    private final EmulatedDictionary objects;
    private final Servo servo;

    VelocityMode(EmulatedDictionary objects, Servo servo) {
        this.objects = objects;
        this.servo = servo;
    }

    @Override
    public void enter(int controlword) {}

    @Override
    public void command(long now, int before, int controlword) {
        long velocity = (controlword & HALT) != 0 ? 0 : objects.get(DictionaryEntry.TARGET_VELOCITY);
        servo.run(velocity, DictionaryEntry.ACCELERATION, DictionaryEntry.DECELERATION);
    }

    @Override
    public void step(long now) {}

    @Override
    public boolean waiting() {
        return false;
    }

    @Override
    public int statusBits() {
        return (servo.pathEnded() ? TARGET_REACHED : 0) | (servo.shaftAtRest() ? BIT_12 : 0);
    }
}
