package guidetube.log;

import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Renames guidetube.log to guidetube.1.log, that to guidetube.2.log, and so on. Logback's own policies read the whole
 * path as a pattern, which a '%' in the data folder's name would break.
 */
final class Rotation extends RollingPolicyBase {
    private final Path folder;
    private final int olderFiles;

    Rotation(Path folder, int olderFiles) {
        this.folder = folder;
        this.olderFiles = olderFiles;
    }

    @Override
    public String getActiveFileName() {
        return file(folder, 0).toString();
    }

    @Override
    public void rollover() {
        try {
            for (int age = olderFiles; age > 0; age--) {
                if (Files.exists(file(folder, age - 1))) {
                    Files.move(file(folder, age - 1), file(folder, age), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        } catch (IOException e) {
            throw new RolloverFailure("cannot rename the log's files", e);
        }
    }

    static Path file(Path folder, int age) {
        return folder.resolve(age == 0 ? "guidetube.log" : "guidetube." + age + ".log");
    }
}
