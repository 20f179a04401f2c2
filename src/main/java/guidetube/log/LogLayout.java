package guidetube.log;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import guidetube.Text;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;

/** One entry of the log, with its whole stack trace and without secrets. */
final class LogLayout extends LayoutBase<ILoggingEvent> {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Secrets secrets;

    LogLayout(Secrets secrets) {
        this.secrets = secrets;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        String entry = Text.format(
                "%s %-5s [%s] %s: %s\n%s",
                TIME.format(event.getInstant()),
                event.getLevel(),
                event.getThreadName(),
                event.getLoggerName(),
                event.getFormattedMessage(),
                ThrowableProxyUtil.asString(event.getThrowableProxy()));
        // Later lines are indented, so that an operator's text cannot pass for an entry or command a terminal.
        return secrets.hideIn(entry)
                .lines()
                .map(line -> line.replaceAll("[\\p{Cc}&&[^\t]]", " "))
                .collect(Collectors.joining("\n\t", "", "\n"));
    }
}
