package guidetube.campaign;

import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import java.util.Arrays;
import java.util.Set;

/** The faults that have been injected, and when. The judge may allow for a fault only as far as this record goes. */
@SuppressWarnings("EnumOrdinal") // Looked up at every step of the plant, where an EnumMap would box the figures.
final class InjectedFaults {
    /** Only a position check shows these, so they last until one has failed. */
    static final Set<Fault> OF_POSE = Set.of(
            Fault.MANIPULATOR_SLIP,
            Fault.MIRRORED_LEG,
            Fault.WRONG_JAW,
            Fault.BENT_GUIDE,
            Fault.STEP_SLIPS,
            Fault.HEADING_WRONG);

    /** Longer than a permit lives, so that a report sent before a permit was withdrawn can arrive after the permit has expired. */
    static final double PEER_LAG_S = 1.5;

    private static final int KINDS = Fault.values().length;

    private final Truth truth;
    private final double[] magnitudes = new double[KINDS];
    /** Infinite while a fault lasts. */
    private final double[] endedAtS = new double[KINDS];

    private double hostAwayUntilS = Double.NEGATIVE_INFINITY;
    private double cameraShiftDeg;
    private double couplingSlipDeg;
    private double peerLagS;
    private double peersCutOffAtS = Double.NEGATIVE_INFINITY;
    private double peersLaggedUntilS = Double.NEGATIVE_INFINITY;
    private boolean any;
    private boolean linkDown;

    InjectedFaults(Truth truth) {
        this.truth = truth;
        Arrays.fill(endedAtS, Double.NEGATIVE_INFINITY);
    }

    void began(Fault fault, double magnitude) {
        any = true;
        if (fault == Fault.CAMERA_BUMPED) {
            cameraShiftDeg += Math.abs(magnitude - (on(fault) ? magnitude(fault) : 0));
        } else if (fault == Fault.COUPLING_SLIP) {
            couplingSlipDeg += Math.abs(magnitude);
        } else if (fault == Fault.HOST_STALL) {
            hostAway(magnitude);
        }
        magnitudes[fault.ordinal()] = magnitude;
        endedAtS[fault.ordinal()] = fault.lasts() ? Double.POSITIVE_INFINITY : nowS();
        reviewLink();
    }

    void ended(Fault fault) {
        if (on(fault)) {
            endedAtS[fault.ordinal()] = nowS();
            // Putting a camera straight again moves it as much as the bump did.
            cameraShiftDeg += fault == Fault.CAMERA_BUMPED ? Math.abs(magnitude(fault)) : 0;
            reviewLink();
        }
    }

    /** No frame gets through, so no halt can reach the controller and its move runs to the end. */
    boolean linkDown() {
        return linkDown;
    }

    private void reviewLink() {
        linkDown = on(Fault.PORT_UNPLUGGED)
                || Arrays.stream(Fault.values())
                        .anyMatch(fault -> fault.unit() == Fault.Unit.SHARE && on(fault) && magnitude(fault) == 1);
    }

    void hostAway(double seconds) {
        any = true;
        hostAwayUntilS = Math.max(hostAwayUntilS, nowS()) + seconds;
    }

    /** Whether the host is dead or stalled, or was within the last so many seconds. */
    boolean hostAwayWithin(double seconds) {
        return nowS() <= hostAwayUntilS + seconds;
    }

    void peersLag(double seconds) {
        any = true;
        peerLagS = seconds;
        peersLaggedUntilS = seconds > 0 ? Double.POSITIVE_INFINITY : nowS();
    }

    /** The host has ended, so a remote peer cannot hear that its permit was withdrawn. */
    void remotePeersCutOff() {
        peersCutOffAtS = nowS();
    }

    boolean peersCutOffWithin(double seconds) {
        return nowS() <= peersCutOffAtS + seconds;
    }

    double peerLagS() {
        return peerLagS;
    }

    boolean peersLaggedWithin(double seconds) {
        return nowS() <= peersLaggedUntilS + seconds;
    }

    boolean any() {
        return any;
    }

    boolean on(Fault fault) {
        return endedAtS[fault.ordinal()] == Double.POSITIVE_INFINITY;
    }

    /** For a fault whose magnitude picks the pushers. */
    boolean on(Fault fault, Guide guide) {
        return on(fault) && ((int) magnitude(fault) >> guide.ordinal() & 1) != 0;
    }

    /** Whether any of them is on, or was within the last so many seconds. */
    boolean within(double seconds, Fault... faults) {
        double since = nowS() - seconds;
        for (Fault fault : faults) {
            if (endedAtS[fault.ordinal()] >= since) {
                return true;
            }
        }
        return false;
    }

    /** The magnitude with which it was last injected. */
    double magnitude(Fault fault) {
        return magnitudes[fault.ordinal()];
    }

    /** All that the camera has been moved so far. */
    double cameraShiftDeg() {
        return cameraShiftDeg;
    }

    /** All that the coupling has slipped so far. */
    double couplingSlipDeg() {
        return couplingSlipDeg;
    }

    private double nowS() {
        return truth.nanos() * 1e-9;
    }
}
