package guidetube.tubesheet;

/** A tube where a list names it, before it is checked against the sheet and the other lines. */
record Mention(int line, ListedTube tube, Scope scope) {}
