package guidetube.control;

import guidetube.journal.Entry;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Puts one question at a time to the operator, and journals the answer. */
final class Asking {
    /** A wait for a person, or for a machine that a person drives. */
    static final double A_SHIFT_S = 12 * 3600;

    private final Operator operator;
    private final Supervisor supervisor;
    private final Logbook logbook;
    private Optional<Operator.Prompt> openPrompt = Optional.empty();

    Asking(Operator operator, Supervisor supervisor, Logbook logbook) {
        this.operator = operator;
        this.supervisor = supervisor;
        this.logbook = logbook;
    }

    /** Empty if the question became moot, or nobody answered within a shift. */
    Optional<Operator.Answer> askUnless(Question question, BooleanSupplier moot) {
        Operator.Prompt prompt = operator.ask(question);
        openPrompt = Optional.of(prompt);
        supervisor.await(
                "the operator's answer", A_SHIFT_S, () -> prompt.answer().isPresent() || moot.getAsBoolean());
        Optional<Operator.Answer> answer = prompt.answer();
        closePrompt();
        answer.ifPresent(given -> logbook.write(new Entry.OperatorActed(given.describe(question))));
        return answer;
    }

    void closePrompt() {
        openPrompt.ifPresent(Operator.Prompt::close);
        openPrompt = Optional.empty();
    }
}
