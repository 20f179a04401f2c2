/**
 * The flight recorder and its replay. {@link guidetube.recording.Recorder} keeps every call that crosses the control
 * loop's ports, {@link guidetube.recording.Replay} runs the loop on them again, and
 * {@link guidetube.recording.Recordings} reads a window of time.
 */
@NullMarked
package guidetube.recording;

import org.jspecify.annotations.NullMarked;
