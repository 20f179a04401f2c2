/** The running service: the control loop on its thread, and the verticles that meet it on the event bus. */
@NullMarked
package guidetube.service;

import org.jspecify.annotations.NullMarked;
