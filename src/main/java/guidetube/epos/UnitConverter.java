package guidetube.epos;

import guidetube.tool.DriveTrain;

/** Between degrees of swing and the controller's counts and rpm. */
final class UnitConverter {
    private final int sign;
    private final double degPerCount;
    private final double rpmPerDegPerS;

    UnitConverter(DriveTrain train, boolean motorReversed) {
        sign = motorReversed ? -1 : 1;
        degPerCount = train.degPerCount();
        rpmPerDegPerS = train.motorRpm(1);
    }

    double deg(long counts) {
        return sign * counts * degPerCount;
    }

    long counts(double deg) {
        return sign * Math.round(deg / degPerCount);
    }

    /** A distance, which is never less than one count. */
    long span(double deg) {
        return Math.max(1, Math.round(deg / degPerCount));
    }

    /** The motor speed, at least 1 because the controller refuses 0. It also converts deg/s² to rpm/s. */
    long rpm(double degPerS) {
        return Math.max(1, Math.round(degPerS * rpmPerDegPerS));
    }

    /** Positive when it drives the swing angle up. */
    double amperes(long milliamperes) {
        return sign * milliamperes / 1000.0;
    }
}
