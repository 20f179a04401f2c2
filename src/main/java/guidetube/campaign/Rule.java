package guidetube.campaign;

/** The safety rules, numbered as in docs/safety.md. */
enum Rule {
    RETRACTED_TO_TRAVEL(1),
    PROBES_CLEAR_TO_MOVE(2),
    CONFIRMED_TO_PUSH(3),
    FAULT_HOLDS(4),
    NOTHING_MOVES_UNASKED(5),
    MOVES_ARE_BOUNDED(6),
    CORRECTION_IS_CAPPED(7),
    LOAD_IS_HELD(8),
    BOOKS_ARE_TRUE(9),
    WALKS_ARE_LEGAL(10);

    final int number;

    Rule(int number) {
        this.number = number;
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw broken(otherwise);
        }
    }

    Broken broken(String how) {
        return new Broken(this, how);
    }

    /** An error, so that it passes through the host's handler and ends the trial on the spot. */
    static final class Broken extends Error {
        final Rule rule;

        private Broken(Rule rule, String how) {
            super("rule " + rule.number + ": " + how, null, false, false);
            this.rule = rule;
        }
    }
}
