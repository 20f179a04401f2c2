package guidetube.control;

import guidetube.Internal;

/**
 * What a manipulator or a pusher says is wrong with it.
 *
 * @param code the peer's own number for the cause
 * @param text its own words for it; may be empty
 */
@Internal
public record PeerFault(Kind kind, int code, String text) {
    public static final int HIGHEST_CODE = 65_535;

    @Internal
    public enum Kind {
        /** It cannot work until someone has seen to it. This counts under any serial. */
        FAULT,
        /** It is sound, but cannot do what its permit asks. This counts only under that permit's serial. */
        CANNOT_REACH
    }

    /** Such as "code 17: drive too hot". */
    public String describe() {
        return "code " + code + (text.isEmpty() ? "" : ": " + text);
    }
}
