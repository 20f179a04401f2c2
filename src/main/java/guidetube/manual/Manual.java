package guidetube.manual;

import guidetube.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The README and every file that its links lead to, each under its path in the project. A Markdown page becomes an HTML
 * one, and the README becomes the index. Links stay relative, so the files also work from a folder.
 */
@Internal
public final class Manual {
    public static final String INDEX = "index.html";
    static final String README = "README.md";
    static final String STYLESHEET = "manual.css";

    private final Map<String, Page> pages = new TreeMap<>();
    private final Map<String, byte[]> files = new TreeMap<>();

    /** @param source gives a file of the project by its path, if there is one */
    Manual(Function<String, Optional<byte[]>> source) {
        Deque<String> unread = new ArrayDeque<>(List.of(README, STYLESHEET));
        while (!unread.isEmpty()) {
            String path = unread.remove();
            if (!files.containsKey(Page.published(path))) {
                source.apply(path).ifPresent(content -> unread.addAll(add(path, content)));
            }
        }
    }

    /** The manual of this build. The build copies its files into the class path's {@code manual} folder. */
    public static Manual bundled() {
        return new Manual(Manual::resource);
    }

    public Set<String> paths() {
        return Set.copyOf(files.keySet());
    }

    public Optional<byte[]> file(String path) {
        return Optional.ofNullable(files.get(path)).map(byte[]::clone);
    }

    /** Each link to a missing file or heading, as "page: link". */
    public List<String> brokenLinks() {
        List<String> broken = new ArrayList<>();
        pages.forEach((path, page) ->
                page.links().stream().filter(link -> !exists(link)).forEach(link -> broken.add(path + ": " + link)));
        return broken;
    }

    /** Returns the paths that the file links to. */
    private List<String> add(String path, byte[] content) {
        if (!Page.isMarkdown(path)) {
            files.put(path, content);
            return List.of();
        }
        var page = new Page(path, new String(content, StandardCharsets.UTF_8));
        pages.put(path, page);
        files.put(Page.published(path), page.html().getBytes(StandardCharsets.UTF_8));
        return page.links().stream().map(URI::getPath).toList();
    }

    private boolean exists(URI link) {
        Page page = pages.get(link.getPath());
        return page == null
                ? files.containsKey(link.getPath())
                : link.getFragment() == null || page.hasHeading(link.getFragment());
    }

    private static Optional<byte[]> resource(String path) {
        try (InputStream in = Manual.class.getResourceAsStream("/manual/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
