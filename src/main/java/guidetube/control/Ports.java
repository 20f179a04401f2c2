package guidetube.control;

/** The world as control sees it. A simulation differs from the real thing in these alone. */
public record Ports(
        Clock clock,
        Drive drive,
        AngleSensor camera,
        Manipulator manipulator,
        Pusher primary,
        Pusher secondary,
        Operator operator) {}
