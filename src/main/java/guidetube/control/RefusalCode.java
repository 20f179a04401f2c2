package guidetube.control;

import guidetube.Internal;
import java.util.Map;

/** Why something is refused, as a value that a front end can act on and word in its own terms. */
@Internal
public enum RefusalCode {
    /** No more specific code applies, and only the message tells why. */
    OTHER,
    /** The request itself is wrong, whatever the state of the tool. */
    INVALID,
    NOT_FOUND,
    /** Too much work is waiting already. */
    OVERLOADED,

    /** Data: {@code holder}, if another operator has control. */
    NO_CONTROL,
    /** Data: {@code holder}. */
    CONTROL_HELD,
    SERVICE_RESTARTED,
    STOPPED_SINCE_SENT,
    /** Data: {@code age_ms} and {@code limit_ms}. */
    STATE_TOO_OLD,
    /** Data: {@code command}, which the id was first used for. */
    ID_REUSED,
    JOG_ENDED,
    QUESTION_CLOSED,
    /** Data: {@code peer}. */
    PEER_NOT_REMOTE,

    NO_LIST,
    NO_NEW_SHEET,
    DRAFT_CHANGED,
    /** Real hardware does no work on the bundled example tubesheet. */
    EXAMPLE_SHEET,
    /** Data: {@code sheet}, which the example list does not fit. */
    EXAMPLE_LIST,
    /** Data: {@code guide} and {@code tube}. */
    OUT_OF_REACH,

    /** Data: {@code activity}. */
    BUSY,
    FAULT_LATCHED,
    NOT_CONNECTED,
    NOT_CALIBRATED,
    PROBES_NOT_CLEAR,
    PROBE_OUT,
    PROBE_STUCK,
    STANDARD_RUNNING,
    PUSHER_NOT_READY,
    WRONG_PROBE,
    NO_OPEN_GROUP,
    NOT_RETRACTED,
    SWING_MOVING,
    NOT_LOCATED,
    PLACE_UNKNOWN,
    /** By the manipulator's own word. Data: the placement's {@code tube}, and the manipulator's {@code code}. */
    MANIPULATOR_CANNOT_REACH,
    NOT_SCANNING,
    /** Only for a grey button: the command would be accepted, and change nothing. */
    NOTHING_TO_DO,

    NO_JOB,
    /** It was closed or abandoned. Data: its number, {@code job}. */
    JOB_CLOSED,
    /** The command was meant for a job that is no longer in hand. Data: the {@code job} that is. */
    JOB_CHANGED,
    /** Data: {@code sheet}. */
    JOB_ON_OTHER_SHEET,
    /** Data: the job's {@code spacing_mm} and {@code heading_deg}. */
    JOB_FOR_OTHER_JAW,
    /** Data: the provenance of the {@code job}, and that of the work {@code now}. */
    JOB_OF_OTHER_PROVENANCE,
    /** Simulated or dry-run work must not displace it. */
    REAL_JOB_UNFINISHED;

    public Refused because(String reason) {
        return because(reason, Map.of());
    }

    public Refused because(String reason, Map<String, ?> data) {
        return new Refused(this, reason, data);
    }
}
