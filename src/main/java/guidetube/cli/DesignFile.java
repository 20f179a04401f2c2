package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.check.Calculation.Input;
import guidetube.check.Design;
import guidetube.settings.TomlOverlay;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The inputs of a design as a TOML file. It must hold them all, so that no result depends on a hidden default. */
final class DesignFile {
    private static final int VERSION = 1;
    private static final int MISSING_NAMED = 8;

    private DesignFile() {}

    static String template(Design design) {
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        tables.put("", new ArrayList<>());
        for (Input input : design.inputs()) {
            int dot = input.key().lastIndexOf('.');
            String value = input.value() instanceof String text ? '"' + text + '"' : CheckText.typed(input);
            String comment = "# " + (input.unit().isEmpty() ? "" : input.unit() + ": ") + input.meaning()
                    + (input.origin().equals("published") ? "" : " (" + input.origin() + ")");
            tables.computeIfAbsent(input.key().substring(0, Math.max(0, dot)), table -> new ArrayList<>())
                    .add(List.of(input.key().substring(dot + 1) + " = " + value, comment));
        }
        var text = new StringBuilder(Text.format("""
                # %s
                # Edit the values, keep every key, and run: guidetube check FILE
                # Values are the source's, unless marked as inferred from its results or as assumed.
                version = %d
                design = "%s"
                """, design.title(), VERSION, design.name()));
        tables.forEach((table, rows) ->
                text.append(table.isEmpty() ? "" : "\n[" + table + "]\n").append(CheckText.columns(rows, "")));
        return text.toString();
    }

    static Design read(Path file) {
        TomlOverlay written = TomlOverlay.read(file);
        written.requireVersion(VERSION);
        String name = written.text("design")
                .orElseThrow(() -> new BadInputException(file + " names no design, as in design = \"globe-valve\"."
                        + " Start from check DESIGN --template, or give a settings file with --config"));
        if (!Design.names().contains(name)) {
            throw new BadInputException(Text.format(
                    "%s: design must be one of %s, not '%s'", file, String.join(", ", Design.names()), name));
        }
        Design published = Design.named(name);
        // Report a misspelt key before a missing one, because that message suggests the right spelling.
        Design edited = published.with(written.without("version", "design").over(published.values()));
        List<String> missing = published.inputs().stream()
                .map(Input::key)
                .filter(key -> !written.has(key))
                .toList();
        if (!missing.isEmpty()) {
            int named = Math.min(MISSING_NAMED, missing.size());
            String more = named < missing.size() ? " and " + (missing.size() - named) + " more" : "";
            throw new BadInputException(Text.format(
                    "%s: missing %s%s (check %s --template prints every input)",
                    file, String.join(", ", missing.subList(0, named)), more, name));
        }
        return edited;
    }
}
