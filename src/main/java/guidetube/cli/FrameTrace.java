package guidetube.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where {@code --trace} sends the decoded frames. */
final class FrameTrace {
    private FrameTrace() {}

    /** Null without the option, which spares the driver the decoding. */
    static @Nullable Consumer<String> of(CommonOptions options, PrintWriter err) {
        return options.trace ? err::println : null;
    }
}
