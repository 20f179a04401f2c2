import java.io.File;
import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntryPredicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Writes the finished jar: the shaded jar, and the native libraries on the class path. They are copied still compressed,
 * whereas the shade plugin would unpack and compress their 250 MB again. The arguments are the two jars.
 */
final class AddNativeLibraries {
    /** OpenCV's libraries for 32-bit hosts are left out. */
    private static final Pattern NATIVE =
            Pattern.compile("(nu/pattern/opencv/\\w+/(x86_64|ARMv8)|org/sqlite/native)/.+");

    public static void main(String[] args) throws IOException {
        try (var finished = new ZipArchiveOutputStream(new File(args[1]))) {
            copy(args[0], finished, entry -> true);
            for (String library : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                if (library.endsWith(".jar")) {
                    copy(
                            library,
                            finished,
                            entry -> NATIVE.matcher(entry.getName()).matches());
                }
            }
        }
    }

    private static void copy(String jar, ZipArchiveOutputStream to, ZipArchiveEntryPredicate wanted)
            throws IOException {
        try (ZipFile from = ZipFile.builder().setFile(jar).get()) {
            from.copyRawEntries(to, wanted);
        }
    }
}
