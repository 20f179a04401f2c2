package guidetube.journal;

/**
 * A job's counts of examinations: listed = complete + excused + open.
 *
 * @param queued the open examinations that a scan would run now
 * @param extras those among the listed that no list asked for
 */
public record Totals(int listed, int complete, int excused, int open, int queued, int extras, int shots, int visits) {}
