package guidetube.journal;

/** What the work was done with. Only real work inspects tubes. */
public enum Provenance {
    REAL,
    DRY_RUN,
    SIMULATED
}
