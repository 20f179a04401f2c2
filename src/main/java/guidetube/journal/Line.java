package guidetube.journal;

import java.time.Instant;

/** An entry with its circumstances. Order comes from the line's place in the journal, never from its time. */
public record Line(Instant time, String operator, Provenance provenance, Entry entry) {}
