package guidetube.journal;

import java.time.Instant;

/**
 * An entry with its circumstances. Order comes from the line's place in the journal, never from its time.
 *
 * @param job the job in hand, counted from 1 in the order of opening; 0 leaves it to the lines before
 */
public record Line(Instant time, String operator, Provenance provenance, Entry entry, int job) {
    public Line(Instant time, String operator, Provenance provenance, Entry entry) {
        this(time, operator, provenance, entry, 0);
    }
}
