package guidetube.sim.controller;

/** The controller's trapezoidal profile: a few segments of constant acceleration, in counts and seconds. */
final class TrajectoryGenerator {
    private static final int MOST_STRETCHES = 4;

    private final double[] seconds = new double[MOST_STRETCHES];
    private final double[] accelerations = new double[MOST_STRETCHES];
    private int stretches;
    private int stretch;
    private double position;
    private double speed;
    private double endPosition;
    private double endSpeed;

    /** Drops the path, and carries on from the given state. */
    void reset(double atPosition, double atSpeed) {
        position = atPosition;
        speed = atSpeed;
        begin();
    }

    /** The quickest path from the present state to rest at the target. */
    void moveTo(double target, double topSpeed, double acceleration, double deceleration) {
        begin();
        double ahead = target - position;
        if (speed * ahead < 0 || speed * speed / (2 * deceleration) > Math.abs(ahead)) {
            changeSpeed(0, deceleration);
        }
        double direction = Math.signum(target - endPosition);
        double distance = Math.abs(target - endPosition);
        double start = Math.abs(endSpeed);
        double reachable = (2 * distance * acceleration + start * start) * deceleration / (acceleration + deceleration);
        double peak = Math.min(topSpeed, Math.sqrt(reachable));
        if (peak > 0) {
            changeSpeed(direction * peak, peak > start ? acceleration : deceleration);
            add((Math.abs(target - endPosition) - peak * peak / (2 * deceleration)) / peak, 0);
            changeSpeed(0, deceleration);
        }
        endPosition = target;
    }

    /** Reaches a speed and keeps it. */
    void run(double toSpeed, double acceleration, double deceleration) {
        begin();
        if (speed * toSpeed < 0) {
            changeSpeed(0, deceleration);
        }
        changeSpeed(toSpeed, Math.abs(toSpeed) > Math.abs(endSpeed) ? acceleration : deceleration);
    }

    void brake(double deceleration) {
        run(0, deceleration, deceleration);
    }

    private void begin() {
        stretches = 0;
        stretch = 0;
        endPosition = position;
        endSpeed = speed;
    }

    private void changeSpeed(double to, double rate) {
        add(Math.abs(to - endSpeed) / rate, Math.copySign(rate, to - endSpeed));
        endSpeed = to;
    }

    private void add(double time, double acceleration) {
        if (time > 0) {
            seconds[stretches] = time;
            accelerations[stretches++] = acceleration;
            endPosition += (endSpeed + acceleration * time / 2) * time;
        }
    }

    void step(double dt) {
        double left = dt;
        while (left > 0 && stretch < stretches) {
            double time = Math.min(left, seconds[stretch]);
            position += (speed + accelerations[stretch] * time / 2) * time;
            speed += accelerations[stretch] * time;
            left -= time;
            seconds[stretch] -= time;
            if (seconds[stretch] <= 0 && ++stretch == stretches) {
                position = endPosition;
                speed = endSpeed;
            }
        }
        position += speed * left;
    }

    /** The path has ended, at rest or at a steady speed. */
    boolean ended() {
        return stretch == stretches;
    }

    boolean atRest() {
        return ended() && speed == 0;
    }

    double position() {
        return position;
    }

    double speed() {
        return speed;
    }
}
