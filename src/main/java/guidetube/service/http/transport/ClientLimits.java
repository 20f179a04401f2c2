package guidetube.service.http.transport;

import guidetube.Internal;
import guidetube.tubesheet.InputLimits;

/** Limits on what clients can make the server hold. docs/api.md states each of these. */
@Internal
public final class ClientLimits {
    public static final int JSON_BYTES = 1 << 20;
    public static final int FILE_BYTES = InputLimits.FILE_BYTES;
    public static final int UPLOADS = 2;

    /** A connection past this many may only send a stop. One past twice as many is closed at once. */
    public static final int CONNECTIONS = 512;
    /** For each of /api/live and /api/camera. */
    public static final int VIEWERS = 100;

    public static final int IDLE_S = 60;
    /** What may wait for one viewer that does not read, before it is dropped. */
    public static final int BACKLOG_BYTES = 1 << 20;

    public static final int NAME_CHARS = 80;
    public static final int TITLE_CHARS = 200;
    public static final int TEXT_CHARS = 500;

    private ClientLimits() {}
}
