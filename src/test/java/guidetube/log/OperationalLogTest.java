package guidetube.log;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import guidetube.log.LogSettings.Level;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class OperationalLogTest {
    private static final Logger LOG = LoggerFactory.getLogger(OperationalLogTest.class);
    private static final String TOKEN = "0123456789abcdef0123";

    private final List<String> notices = new ArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void aFailureKeepsEveryFrameAndEveryCause() throws IOException {
        var failure = new IllegalStateException("outer", new IOException("the root of it"));

        String log = logged(LogSettings.DEFAULT, () -> LOG.error("It failed", failure));

        assertThat(log).contains("ERROR", "It failed", "Caused by: java.io.IOException: the root of it");
        assertThat(failure.getStackTrace()).allSatisfy(frame -> assertThat(log).contains(frame.toString()));
    }

    @Test
    void tokensAndPasswordsAreHiddenInMessagesAndInStackTraces() throws IOException {
        String log = logged(LogSettings.DEFAULT, () -> {
            LOG.info("A note with {} in it, and GET /?token=mistyped&page=2", TOKEN);
            LOG.warn("Lost", new IOException("no", new IOException("http://admin:hunter@2@camera/video")));
        });

        assertThat(log)
                .contains("A note with *** in it", "token=***&page=2", "http://***@camera/video")
                .doesNotContain(TOKEN, "mistyped", "admin", "hunter");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0                                      | 0
            http://camera:81/video                 | http://camera:81/video
            http://admin:a/b c@d@camera/video      | http://***@camera/video
            admin:secret@camera/video              | ***@camera/video
            http://camera/video?user=a&key=secret  | http://camera/video?***
            http://camera/video?key=sec@ret        | ***
            http://a:p@ss#1@camera/video           | http://***@camera/video
            http://camera/user=a&password=sec@ret  | ***
            http://camera/user=a&password=secret   | http://camera/user=a&password=***
            """)
    void anAddressLosesItsLoginAndItsQueryHoweverItIsTyped(String address, String shown) {
        assertThat(Secrets.hideInAddress(address)).isEqualTo(shown);
    }

    @Test
    void anOperatorsTextCannotPassForAnEntry() throws IOException {
        String log = logged(LogSettings.DEFAULT, () -> LOG.info("Note: {}", "čep\r\n2026-01-01 ERROR \033[2J"));

        assertThat(log).endsWith("Note: čep\n\t2026-01-01 ERROR  [2J\n");
    }

    @Test
    void theLibrariesHaveALevelOfTheirOwn() throws IOException {
        String log = logged(new LogSettings(Level.DEBUG, Level.WARN, 1), () -> {
            LOG.debug("our detail");
            LoggerFactory.getLogger("io.netty").info("their detail");
            java.util.logging.Logger.getLogger("some.library").warning("through the JDK");
            Vertx vertx = Vertx.vertx();
            var context = vertx.getOrCreateContext();
            var after = new CompletableFuture<Void>();
            context.runOnContext(now -> {
                throw new IllegalStateException("on an event loop");
            });
            context.runOnContext(after::complete);
            after.join();
            vertx.close().await();
        });

        assertThat(log)
                .contains("our detail", "through the JDK", "on an event loop")
                .doesNotContain("their detail");
    }

    @Test
    void theFilesRotateWithinTheLimitAndKeepTheNewest() throws IOException {
        folder = folder.resolve("100% (unit 2)");
        for (int run = 0; run < 15; run++) {
            String text = "run " + run + " " + "x".repeat(1000);
            logged(
                    new LogSettings(Level.INFO, Level.WARN, 1),
                    () -> Stream.generate(() -> text).limit(100).forEach(LOG::info));
        }

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.toFile().length()))
                    .hasSize(10)
                    .allSatisfy(bytes -> assertThat(bytes).isLessThan(102_000));
        }
        assertThat(folder.resolve("guidetube.log")).content().contains("run 14 ");
        assertThat(folder.resolve("guidetube.9.log")).content().doesNotContain("run 0 ", "run 14 ");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStalledDiskHoldsNoCallerUpAndAnErrorOutlastsTheChatter() {
        var diskAnswers = new CompletableFuture<Void>();
        var errorWritten = new CompletableFuture<Void>();
        List<String> written = new CopyOnWriteArrayList<>();
        var disk = new AppenderBase<ILoggingEvent>() {
            @Override
            protected void append(ILoggingEvent event) {
                diskAnswers.join();
                written.add(event.getMessage());
                if (event.getMessage().equals("the fault")) {
                    errorWritten.complete(null);
                }
            }
        };
        disk.start();
        try (var log = new OperationalLog(LogSettings.DEFAULT)) {
            log.sendTo(disk);
            Stream.generate(() -> "chatter").limit(20_000).forEach(LOG::info);
            Stream.concat(Stream.of("the fault"), Stream.generate(() -> "more").limit(20_000))
                    .forEach(LOG::error);
            diskAnswers.complete(null);
            errorWritten.join();
        }

        assertThat(written).contains("the fault").hasSizeLessThan(20_000);
    }

    @Test
    void aLogThatCannotBeWrittenIsAWarning() throws IOException {
        Path file = Files.createFile(folder.resolve("logs"));

        OperationalLog.open(file, LogSettings.DEFAULT, new Secrets(List.of()), notices::add)
                .close();

        assertThat(notices).singleElement().asString().startsWith("warning: cannot write the log in " + file);
    }

    private String logged(LogSettings settings, Runnable work) throws IOException {
        try (var log = OperationalLog.open(folder, settings, new Secrets(List.of(TOKEN)), notices::add)) {
            work.run();
        }
        assertThat(notices).isEmpty();
        return Files.readString(folder.resolve("guidetube.log"));
    }
}
