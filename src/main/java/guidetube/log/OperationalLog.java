package guidetube.log;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.Duration;
import ch.qos.logback.core.util.FileSize;
import guidetube.Internal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** While it is open, all that the process logs goes to rotating files. A thread of its own waits for the disk. */
@Internal
public final class OperationalLog implements AutoCloseable {
    private static final int FILES = 10;
    private static final int QUEUED_ENTRIES = 4096;
    private static final String OWN_LOGGERS = "guidetube";

    private final LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    private final AsyncAppender queue = new AsyncAppender();
    private final Thread.@Nullable UncaughtExceptionHandler earlierHandler =
            Thread.getDefaultUncaughtExceptionHandler();

    OperationalLog(LogSettings settings) {
        context.getLogger(Logger.ROOT_LOGGER_NAME)
                .setLevel(Level.valueOf(settings.libraryLevel().name()));
        context.getLogger(OWN_LOGGERS).setLevel(Level.valueOf(settings.level().name()));
    }

    public static Path folderIn(Path dataFolder) {
        return dataFolder.resolve("logs");
    }

    /** The log's files that are there now. */
    public static List<Path> filesIn(Path folder) {
        return IntStream.range(0, FILES)
                .mapToObj(age -> Rotation.file(folder, age))
                .filter(Files::exists)
                .toList();
    }

    /** A log that cannot be written stops no work: {@code notices} is told. */
    public static OperationalLog open(Path folder, LogSettings settings, Secrets secrets, Consumer<String> notices) {
        var log = new OperationalLog(settings);
        Appender<ILoggingEvent> files = log.files(folder, settings, secrets);
        if (!files.isStarted()) {
            notices.accept("warning: cannot write the log in " + folder + "; the work goes on without it");
        }
        log.sendTo(files);
        return log;
    }

    void sendTo(Appender<ILoggingEvent> appender) {
        queue.setContext(context);
        queue.setQueueSize(QUEUED_ENTRIES);
        // Behind a stalled disk, entries are dropped, warnings and errors last. The control thread must never wait.
        queue.setNeverBlock(true);
        queue.addAppender(appender);
        queue.start();
        context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(queue);
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        Thread.setDefaultUncaughtExceptionHandler(OperationalLog::uncaught);
    }

    /** Waits a second at most for what is queued. */
    @Override
    public void close() {
        Thread.setDefaultUncaughtExceptionHandler(earlierHandler);
        context.getLogger(Logger.ROOT_LOGGER_NAME).detachAppender(queue);
        context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
        context.getLogger(OWN_LOGGERS).setLevel(null);
        queue.stop();
    }

    private static void uncaught(Thread thread, Throwable failure) {
        LoggerFactory.getLogger(OperationalLog.class).error("The thread {} has ended", thread.getName(), failure);
        // As the JVM would, since the process may end before the log is written.
        failure.printStackTrace(System.err);
    }

    private Appender<ILoggingEvent> files(Path folder, LogSettings settings, Secrets secrets) {
        var encoder = new LayoutWrappingEncoder<ILoggingEvent>();
        encoder.setLayout(new LogLayout(secrets));
        encoder.setCharset(StandardCharsets.UTF_8);

        var files = new RollingFileAppender<ILoggingEvent>();
        files.setContext(context);
        files.setName("files");
        files.setFile(Rotation.file(folder, 0).toString());
        files.setEncoder(encoder);

        var whenFull = new SizeBasedTriggeringPolicy<ILoggingEvent>();
        whenFull.setContext(context);
        whenFull.setMaxFileSize(new FileSize(settings.maxMb() * 1_000_000L / FILES));
        whenFull.setCheckIncrement(Duration.buildByMilliseconds(0));
        whenFull.start();
        files.setTriggeringPolicy(whenFull);

        var rotation = new Rotation(folder, FILES - 1);
        rotation.setParent(files);
        rotation.start();
        files.setRollingPolicy(rotation);
        files.start();
        return files;
    }
}
