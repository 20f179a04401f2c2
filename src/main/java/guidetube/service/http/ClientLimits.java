package guidetube.service.http;

import guidetube.tubesheet.InputLimits;

/** What clients may cost. docs/api.md states each of these. */
final class ClientLimits {
    static final int JSON_BYTES = 1 << 20;
    static final int FILE_BYTES = InputLimits.FILE_BYTES;
    static final int UPLOADS = 2;

    /** Past this, a connection is good only for a stop. Past twice as many, it is closed unheard. */
    static final int CONNECTIONS = 512;
    /** Of each of the two kinds of WebSocket. */
    static final int VIEWERS = 100;

    static final int IDLE_S = 60;
    /** What may wait for one viewer that does not read, before it is dropped. */
    static final int BACKLOG_BYTES = 1 << 20;

    static final int COMMAND_IDS = 10_000;
    static final int OPERATIONS = 1000;

    static final int NAME_CHARS = 80;
    static final int TITLE_CHARS = 200;
    static final int TEXT_CHARS = 500;

    private ClientLimits() {}
}
