package guidetube.records;

import static guidetube.records.Timestamps.toSeconds;

import guidetube.BuildInfo;
import guidetube.journal.Entry;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables and columns that say what governed the work, in a job's report and in an outage's. */
final class StartTables {
    /** One setting, as it is from a start on. A value is empty where that start had no such setting. */
    record Setting(Start start, String key, String before, String value) {}

    private StartTables() {}

    /** All the settings of the first start. With {@link #changes}, they give those of every start. */
    static List<Setting> first(List<Start> starts) {
        return starts.stream()
                .limit(1)
                .flatMap(start -> start.conditions().entrySet().stream()
                        .map(key -> new Setting(start, key.getKey(), "", key.getValue())))
                .toList();
    }

    /** Each difference between a start and the one before it in the list. */
    static List<Setting> changes(List<Start> starts) {
        List<Setting> changes = new ArrayList<>();
        for (int i = 1; i < starts.size(); i++) {
            Map<String, String> before = starts.get(i - 1).conditions();
            Map<String, String> after = starts.get(i).conditions();
            Set<String> keys = new LinkedHashSet<>(after.keySet());
            keys.addAll(before.keySet());
            for (String key : keys) {
                var setting =
                        new Setting(starts.get(i), key, before.getOrDefault(key, ""), after.getOrDefault(key, ""));
                if (!setting.before.equals(setting.value)) {
                    changes.add(setting);
                }
            }
        }
        return changes;
    }

    static ReportTable<Start> starts(List<Start> starts) {
        return new ReportTable<>("starts", starts)
                .columnsOf(governing(), Optional::of)
                .column("seq", start -> start.at().seq())
                .columnsOf(when(), Optional::of)
                .column("software_version", start -> start.started().version())
                .column("software_commit", start -> start.started().commit())
                .column("last_visit", start -> start.lastVisit() == 0 ? null : start.lastVisit())
                .column(
                        "shut_down",
                        start -> start.shutdown()
                                .map(end -> toSeconds(end.time()))
                                .orElse(null))
                .column(
                        "failure",
                        start -> start.shutdown()
                                .map(end -> ((Entry.ShutDown) end.entry()).failure())
                                .orElse(null));
    }

    static ReportTable<Setting> settingChanges(List<Setting> changes) {
        return settings("setting_changes", changes)
                .column("before", Setting::before)
                .column("after", Setting::value);
    }

    static ReportTable<Setting> settings(List<Setting> settings) {
        return settings("settings", settings).column("value", Setting::value);
    }

    /** For a visit's row. */
    static ReportTable<Start> governing() {
        return new ReportTable<Start>("governing", List.of())
                .column("start_number", Start::number)
                .column("tool_name", Start::toolName)
                .column("tool_serial", Start::toolSerial);
    }

    /** For a summary. The software is that which made the report. */
    static ReportTable<List<Start>> summary() {
        BuildInfo build = BuildInfo.current();
        return new ReportTable<List<Start>>("summary", List.of())
                .column("tool_name", starts -> distinct(starts, Start::toolName))
                .column("tool_serial", starts -> distinct(starts, Start::toolSerial))
                .column("software_version", starts -> build.version())
                .column("software_commit", starts -> build.commit());
    }

    static String distinct(List<Start> starts, Function<Start, String> part) {
        return starts.stream()
                .map(part)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static ReportTable<Setting> settings(String name, List<Setting> rows) {
        return new ReportTable<>(name, rows)
                .column("start_number", row -> row.start.number())
                .columnsOf(when(), row -> Optional.of(row.start))
                .column("setting", Setting::key);
    }

    private static ReportTable<Start> when() {
        return new ReportTable<Start>("when", List.of())
                .column("provenance", start -> StoredNames.of(start.at().line().provenance()))
                .column("time", start -> toSeconds(start.at().line().time()))
                .column("first_visit", start -> start.firstVisit() == 0 ? null : start.firstVisit());
    }
}
