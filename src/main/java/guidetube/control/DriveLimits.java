package guidetube.control;

/** What the controller enforces by itself, even when the host is dead. Angles are as in {@link Drive}. */
public record DriveLimits(
        double currentA,
        double speedDegPerS,
        double accelerationDegPerS2,
        double minDeg,
        double maxDeg,
        double followingErrorDeg) {}
