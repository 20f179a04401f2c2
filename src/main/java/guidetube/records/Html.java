package guidetube.records;

import com.google.errorprone.annotations.FormatMethod;
import guidetube.Text;
import java.util.List;
import java.util.function.Function;

/** A page under construction. Markup comes only from literals; every text that is passed in is escaped. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    /** Adds markup, with its arguments filled in as text or numbers. */
    @FormatMethod
    void add(String markup, Object... arguments) {
        Object[] safe = new Object[arguments.length];
        for (int i = 0; i < safe.length; i++) {
            safe[i] = arguments[i] instanceof Number ? arguments[i] : escape(arguments[i].toString());
        }
        page.append(Text.format(markup, safe)).append('\n');
    }

    void stylesheet(String resource) {
        page.append("<style>\n").append(Resources.text(resource)).append("</style>\n");
    }

    /** Adds a table. A heading that starts with {@code #} marks a column of numbers. */
    <R> void table(List<String> headings, List<R> rows, Function<R, List<Object>> cells) {
        page.append("<table><thead><tr>");
        for (String heading : headings) {
            page.append(heading.startsWith("#") ? "<th class=\"n\">" : "<th>")
                    .append(escape(heading.replace("#", "")))
                    .append("</th>");
        }
        page.append("</tr></thead><tbody>\n");
        for (R row : rows) {
            page.append("<tr>");
            List<Object> values = cells.apply(row);
            for (int i = 0; i < values.size(); i++) {
                Object value = values.get(i);
                String style = value instanceof Styled styled
                        ? styled.style()
                        : headings.get(i).startsWith("#") ? "n" : "";
                page.append(style.isEmpty() ? "<td>" : "<td class=\"" + style + "\">")
                        .append(escape(value.toString()))
                        .append("</td>");
            }
            page.append("</tr>\n");
        }
        page.append("</tbody></table>\n");
    }

    /** A cell with a class of the stylesheet. */
    record Styled(String style, String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    @Override
    public String toString() {
        return page.toString();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
