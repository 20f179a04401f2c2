/**
 * Requests, replies, errors and WebSockets, as every route uses them.
 */
@NullMarked
package guidetube.service.http.transport;

import org.jspecify.annotations.NullMarked;
