package guidetube.records;

import guidetube.BadInputException;

/** The forms of a report. */
public enum ReportFormat {
    CSV("csv", "text/csv; charset=utf-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    HTML("html", "text/html; charset=utf-8"),
    JSON("json", "application/json");

    private final String extension;
    private final String contentType;

    ReportFormat(String extension, String contentType) {
        this.extension = extension;
        this.contentType = contentType;
    }

    /** The format with this extension, in either case. */
    public static ReportFormat named(String name) {
        for (ReportFormat format : values()) {
            if (format.extension.equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new BadInputException("a report's format is csv, xlsx, html or json, not '" + name + "'");
    }

    public String extension() {
        return extension;
    }

    public String contentType() {
        return contentType;
    }
}
