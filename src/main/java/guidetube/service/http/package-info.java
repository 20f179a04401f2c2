/**
 * The HTTP API of openapi.yaml, its WebSockets, and the console's files. All of its state belongs to one event loop.
 * That loop also carries the stop, so whatever takes time goes to the {@link guidetube.service.http.Workers}.
 */
@NullMarked
package guidetube.service.http;

import org.jspecify.annotations.NullMarked;
