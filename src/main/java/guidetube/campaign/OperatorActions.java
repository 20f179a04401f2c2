package guidetube.campaign;

import guidetube.control.Sensor;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the operator has commanded and stated, and when. The tool may do only what these authorise. */
final class OperatorActions {
    /** What a command authorises. */
    enum Licence {
        NOTHING,
        MOVE,
        JOG,
        CALIBRATE,
        /** To move, and to let go of the load. */
        RELEASE
    }

    private final Truth truth;
    private final Set<TubeId> chosen = new HashSet<>();
    private Licence licence = Licence.NOTHING;
    private long stops;
    private long freshStarts;
    private boolean latched;
    private final Set<Guide> vouchedClear = EnumSet.noneOf(Guide.class);
    private boolean vouchedParked;
    private boolean clearIsInherited;
    private boolean parkedIsInherited;
    private boolean calibrated;
    private boolean gaveWrongCommand;
    private @Nullable Sensor overridden;
    private double overrideEndsS;

    OperatorActions(Truth truth) {
        this.truth = truth;
    }

    /** Counts the stops. A command carries the count from when it was sent. */
    long stops() {
        return stops;
    }

    void stopped() {
        stops++;
        held();
    }

    /** The host has shown a fault, so it must now hold still as after a stop. */
    void held() {
        latched = true;
        licence = Licence.NOTHING;
    }

    void cleared(long stopsWhenSent) {
        latched &= stopsWhenSent != stops;
    }

    /** Counts the commands that run alone, a clearing among them, and the hosts' deaths. */
    long freshStarts() {
        return freshStarts;
    }

    void began(Licence asked, long stopsWhenSent) {
        freshStarts++;
        licence = latched || stopsWhenSent != stops ? Licence.NOTHING : asked;
    }

    /** The command has ended, or the jog key is up. */
    void ended() {
        licence = Licence.NOTHING;
    }

    /** A new host knows nothing that the last one was told. */
    void hostDied() {
        freshStarts++;
        ended();
        latched = false;
        vouchedClear.clear();
        overridden = null;
    }

    boolean latched() {
        return latched;
    }

    Licence licence() {
        return licence;
    }

    boolean calibrating() {
        return licence == Licence.CALIBRATE;
    }

    /** As the operator's screen says. The camera counts only on a calibrated tool. */
    void setCalibrated(boolean shown) {
        calibrated = shown;
    }

    boolean calibrated() {
        return calibrated;
    }

    void chose(TubeId tube) {
        chosen.add(tube);
    }

    /** By a list or by hand. */
    boolean hasChosen(TubeId tube) {
        return chosen.contains(tube);
    }

    /** After a stop, a fault or a release. */
    void endStatements() {
        vouchedClear.clear();
        vouchedParked = false;
    }

    void handedOver() {
        clearIsInherited = true;
        parkedIsInherited = true;
    }

    /** After a handover, the previous operator's statements expire when the running command ends. */
    void endInheritedStatements() {
        if (clearIsInherited) {
            vouchedClear.clear();
        }
        vouchedParked &= !parkedIsInherited;
    }

    void vouchClear() {
        clearIsInherited = false;
        vouchedClear.addAll(List.of(Guide.values()));
    }

    void vouchClear(Guide guide) {
        if (clearIsInherited) {
            vouchedClear.clear();
        }
        clearIsInherited = false;
        vouchedClear.add(guide);
    }

    /** The operator's statement about a probe holds until its next permit. */
    void permitted(Guide guide) {
        vouchedClear.remove(guide);
    }

    boolean vouchedClear(Guide guide) {
        return vouchedClear.contains(guide);
    }

    void setVouchedParked(boolean vouched) {
        vouchedParked = vouched;
        parkedIsInherited = false;
    }

    boolean vouchedParked() {
        return vouchedParked;
    }

    void noteWrongCommand() {
        gaveWrongCommand = true;
    }

    boolean gaveWrongCommand() {
        return gaveWrongCommand;
    }

    void overrode(Sensor sensor, double minutes) {
        overridden = sensor;
        overrideEndsS = truth.nanos() / 1e9 + 60 * minutes;
    }

    void endedOverride() {
        overrideEndsS = Math.min(overrideEndsS, truth.nanos() / 1e9);
    }

    /** Whether the sensor is overridden, or was within the last so many seconds. */
    boolean overrides(Sensor sensor, double withinS) {
        return overridden == sensor && truth.nanos() / 1e9 <= overrideEndsS + withinS;
    }
}
