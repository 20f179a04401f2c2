package guidetube;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads the text files that users save: UTF-8, UTF-16 or UTF-32, with or without a byte order mark.
 *
 * <p>A legacy code page is never guessed, because the bytes do not tell Croatian from French. Its ASCII characters read
 * as usual, and the others become {@link #UNREADABLE}, unless the user names it.
 */
@Internal
public final class TextFile {
    /** Unicode's replacement character. */
    public static final String UNREADABLE = "\uFFFD";

    private TextFile() {}

    /** The file's text, with every line end as {@code \n}. */
    public static String read(Path file, int limitBytes) {
        try {
            return decode(bytes(file, limitBytes)).replaceAll("\r\n?", "\n");
        } catch (IOException e) {
            throw new BadInputException(file + " is not a text file", e);
        }
    }

    /** Stops reading just past the limit, so an endless file is refused like a large one. */
    public static byte[] bytes(Path file, int limitBytes) {
        try (var in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limitBytes + 1);
            if (bytes.length > limitBytes) {
                String limit = limitBytes < 1 << 20 ? (limitBytes >> 10) + " KiB" : (limitBytes >> 20) + " MiB";
                throw new BadInputException(file + " is larger than the limit of " + limit);
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to read it", e);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** As {@link #decode(byte[])}, but a file that is not Unicode is read in the named encoding, if that is not empty. */
    public static String decode(byte[] bytes, String encoding) throws IOException {
        String text = decode(bytes);
        if (encoding.isEmpty()) {
            return text;
        }
        Charset named = charset(encoding);
        // Unicode may hold the replacement character itself: as these three bytes, or among the zero bytes of UTF-16.
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean unicode = !text.contains(UNREADABLE) || raw.contains("\u00EF\u00BF\u00BD") || raw.contains("\0");
        return unicode ? text : new String(bytes, named);
    }

    public static Charset charset(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("encoding '" + encoding + "' is unknown: name one such as windows-1252", e);
        }
    }

    /** Jackson's reader tells the Unicode encodings apart by the first bytes, whether or not they are JSON. */
    public static String decode(byte[] bytes) throws IOException {
        var context = new IOContext(
                StreamReadConstraints.defaults(),
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                new BufferRecycler(),
                ContentReference.unknown(),
                false);
        var source = new ByteSourceJsonBootstrapper(context, bytes, 0, bytes.length);
        source.detectEncoding();
        try (Reader reader = source.constructReader()) {
            var text = new StringWriter(bytes.length);
            reader.transferTo(text);
            // Files that were joined have byte order marks in the middle as well.
            return text.toString().replace("\uFEFF", "");
        }
    }
}
