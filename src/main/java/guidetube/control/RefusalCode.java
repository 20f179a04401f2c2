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
    /** Its key was released. */
    JOG_ENDED,
    /** Its renewals came too slowly. */
    JOG_LAPSED,
    QUESTION_CLOSED,
    /** Data: {@code peer}. */
    PEER_NOT_REMOTE,
    PEER_ROLE_TAKEN,
    STARTING,

    NO_LIST,
    NO_NEW_SHEET,
    DRAFT_CHANGED,
    /** Real hardware does no work on the bundled example tubesheet. */
    EXAMPLE_SHEET,
    /** Data: {@code sheet}, which the example list does not fit. */
    EXAMPLE_LIST,
    /** Data: {@code guide} and {@code tube}. */
    OUT_OF_REACH,
    /** Data: {@code tube}. */
    NOT_ON_SHEET,
    /** It is plugged or obstructed. Data: {@code tube}. */
    TUBE_NOT_OPEN,
    /** Data: {@code tube} and {@code obstruction}. */
    NEAR_OBSTRUCTION,
    /** Data: {@code guide} and {@code tube}. */
    NOT_UNDER_TUBE,
    /** One of the guides stands in an obstruction's keep-out. */
    RISE_OBSTRUCTED,
    /** An angle or a time is past its limit. */
    OUT_OF_RANGE,
    /** Data: {@code net_deg} and {@code limit_deg}. */
    TRIM_TOO_LARGE,
    NEEDS_REASON,
    CANNOT_OVERRIDE,
    PUSHER_REPORTS_PROBE,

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
    /** A walker reports no stance, or one that does not fit the tubesheet. */
    STANCE_UNKNOWN,
    HEADING_UNKNOWN,
    /** The command is for a walker, or for one with a mount, and the settings have none. */
    NO_WALKER,
    /** No steps lead to the mount, or to a parking place. */
    NO_WALK,
    GRIPS_KEEP_FAILING,
    MANIPULATOR_NOT_STANDING,
    /** The journal's disk is failing. */
    CANNOT_RECORD,
    /** The operator answered a question with no, or not at all. */
    NOT_CONFIRMED,
    NO_LANDMARK,
    POSITION_CHECK_FAILED,
    STANDARD_FAILING,
    SCANNING,
    /** By the manipulator's own word. Data: the placement's {@code tube}, and the manipulator's {@code code}. */
    MANIPULATOR_CANNOT_REACH,
    NOT_SCANNING,
    /** Only for a grey button: the command would be accepted, and change nothing. */
    NOTHING_TO_DO,

    NO_JOB,
    /** Its first line is still on its way to the disk. */
    JOB_OPENING,
    NO_SUCH_EXAMINATION,
    SEVERAL_EXAMINATIONS,
    NOT_MARKED_PLUGGED,
    NOT_A_REVISION,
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
