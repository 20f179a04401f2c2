package guidetube.tubesheet;

/** A tube as one line of a list gives it, before it is checked against the sheet and the other lines. */
record ListEntry(int line, ListedTube tube, GeneratorLeg scope) {}
