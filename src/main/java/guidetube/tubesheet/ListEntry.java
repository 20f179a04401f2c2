package guidetube.tubesheet;

/** An examination as one line of a list gives it, before it is checked against the sheet and the other lines. */
record ListEntry(int line, ListedTube tube, SheetIdentity scope, Sections.Section table) {}
