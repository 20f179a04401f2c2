package guidetube.wiring;

import guidetube.BadInputException;
import guidetube.BuildInfo;
import guidetube.Text;
import guidetube.application.SupportBundle;
import guidetube.journal.Provenance;
import guidetube.log.OperationalLog;
import guidetube.log.Secrets;
import guidetube.records.Disk;
import guidetube.settings.Settings;
import guidetube.settings.SettingsText;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The log of one run that drives the tool. It also leaves the run's settings and the controller's identity beside the
 * log, since {@code guidetube support} has neither this run's options nor its serial port.
 */
final class RunLog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunLog.class);
    private static final Pattern PASSWORD_OR_QUERY = Pattern.compile("(?<=:)(?!//)[^/?]+(?=@)|(?<=\\?).+");

    private final Settings settings;
    private final Path folder;
    private final OperationalLog log;
    private volatile CompletableFuture<Void> saving = CompletableFuture.completedFuture(null);

    /** Only the process that holds the data folder may open its log. */
    RunLog(Settings settings, Provenance provenance, @Nullable String token, Consumer<String> notices) {
        this.settings = settings;
        folder = OperationalLog.folderIn(Path.of(settings.data()));
        log = OperationalLog.open(folder, settings.log(), secrets(settings, token), notices);
        BuildInfo build = BuildInfo.current();
        LOG.info(
                "Started {} for {} work, on Java {}, {} {}",
                build,
                Text.word(provenance),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
        saveLater(
                SupportBundle.SETTINGS,
                "# As " + build + " ran with them from " + Instant.now() + "\n"
                        + SettingsText.withoutSecrets(settings));
    }

    /** For the control thread, so it does not wait for the disk. */
    void controllerIdentified(String identity) {
        var controller = settings.controller();
        String described = Text.format(
                "%s, node %d, %s: %s",
                Text.word(controller.dialect()),
                controller.node(),
                settings.simulated() ? "simulated" : "on " + controller.serial(),
                identity);
        LOG.info("Connected to the controller: {}", described);
        saveLater(SupportBundle.CONTROLLER, described + "\nRead at " + Instant.now() + "\n");
    }

    void failedToStart(RuntimeException failure) {
        LOG.error("The service could not start", failure);
    }

    @Override
    public void close() {
        saving.join();
        LOG.info("Ended");
        log.close();
    }

    private void saveLater(String name, String text) {
        saving = saving.thenRunAsync(() -> {
            try {
                Disk.save(folder.resolve(name), text);
            } catch (BadInputException e) {
                LOG.warn("A support file will lack {}", name, e);
            }
        });
    }

    private static Secrets secrets(Settings settings, @Nullable String token) {
        List<String> secrets = new ArrayList<>(PASSWORD_OR_QUERY
                .matcher(settings.camera().source())
                .results()
                .map(MatchResult::group)
                .toList());
        if (token != null) {
            secrets.add(token);
        }
        return new Secrets(secrets);
    }
}
