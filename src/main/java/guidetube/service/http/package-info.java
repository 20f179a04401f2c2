/**
 * The HTTP server: where it listens, and whom it lets in. It runs on the event loop that also carries the stop, so
 * whatever takes time goes to the {@link guidetube.application.Workers}.
 */
@NullMarked
package guidetube.service.http;

import org.jspecify.annotations.NullMarked;
