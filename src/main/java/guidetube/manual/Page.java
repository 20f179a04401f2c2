package guidetube.manual;

import guidetube.BuildInfo;
import guidetube.Text;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** One Markdown page as HTML, with the links that it makes and the headings that it offers. */
final class Page {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

    private final String path;
    private final List<URI> links = new ArrayList<>();
    private final Set<String> headings = new HashSet<>();
    private final String article;

    Page(String path, String markdown) {
        this.path = path;
        article = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                // Last, so that the anchor extension has given each heading its id.
                .extensions(List.<HtmlRenderer.HtmlRendererExtension>of(
                        renderer -> renderer.attributeProviderFactory(context -> this::visit)))
                .build()
                .render(PARSER.parse(markdown));
    }

    static boolean isMarkdown(String path) {
        return path.endsWith(".md");
    }

    /** The path in the manual of a file of the project. */
    static String published(String path) {
        return path.equals(Manual.README) ? Manual.INDEX : path.replaceFirst("\\.md$", ".html");
    }

    /** Those within the project, each from the project's root. */
    List<URI> links() {
        return links;
    }

    boolean hasHeading(String id) {
        return headings.contains(id);
    }

    String html() {
        return Text.format("""
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>guidetube manual</title>
                <link rel="stylesheet" href="%s">
                </head>
                <body>
                <header><a href="%s#manual">Contents</a><span>%s</span></header>
                <article>
                %s</article>
                </body>
                </html>
                """, linkTo(Manual.STYLESHEET), linkTo(Manual.README), BuildInfo.current(), article);
    }

    private void visit(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof Heading) {
            headings.add(attributes.getOrDefault("id", ""));
        } else if (node instanceof Link link) {
            attributes.put("href", follow(link.getDestination()));
        } else if (node instanceof Image image) {
            attributes.put("src", follow(image.getDestination()));
        }
    }

    /** Notes a link within the project, and points it at the published file. */
    private String follow(String destination) {
        URI written = URI.create(destination);
        if (written.isAbsolute()) {
            return destination;
        }
        URI target = URI.create(path).resolve(written);
        links.add(target);
        return linkTo(target.getRawPath()) + (target.getRawFragment() == null ? "" : "#" + target.getRawFragment());
    }

    private String linkTo(String target) {
        int depth = (int) path.chars().filter(letter -> letter == '/').count();
        return "../".repeat(depth) + published(target);
    }
}
