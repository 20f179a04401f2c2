/**
 * The use cases, which every front end shares: the HTTP API, the terminal, and any other protocol. Start at
 * {@link guidetube.application.Application}. Nothing here knows how a request arrived or how its answer is shown.
 */
@NullMarked
package guidetube.application;

import org.jspecify.annotations.NullMarked;
