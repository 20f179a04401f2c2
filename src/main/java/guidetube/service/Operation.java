package guidetube.service;

import guidetube.control.Ending;
import org.jspecify.annotations.Nullable;

/** A command that the control loop has taken up. The ending is null while it runs. */
public record Operation(long id, String name, @Nullable Ending ending) {}
