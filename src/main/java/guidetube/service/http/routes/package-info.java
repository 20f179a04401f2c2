/**
 * The routes of openapi.yaml. Each reads a request, calls the application, and shapes the answer as JSON.
 */
@NullMarked
package guidetube.service.http.routes;

import org.jspecify.annotations.NullMarked;
