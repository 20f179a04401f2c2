package guidetube.service;

import guidetube.control.Manipulator;
import guidetube.control.Operator;
import guidetube.control.Question;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A manipulator that a person drives. It reports no place until that person has confirmed one. */
public final class ManualManipulator implements Manipulator {
    private final Operator operator;
    private final Consumer<String> log;
    private Operator.@Nullable Prompt prompt;
    private long serial = -1;
    private @Nullable TubeId at;

    /** The log takes each answer, as a line for the journal. */
    public ManualManipulator(Operator operator, Consumer<String> log) {
        this.operator = operator;
        this.log = log;
    }

    @Override
    public Optional<Report> exchange(Order order) {
        Tube destination = order.destination();
        if (order.serial() != serial) {
            serial = order.serial();
            closePrompt();
            if (destination != null) {
                at = null;
                prompt = operator.ask(new Question.MoveManipulator(destination.id()));
            }
        }
        Optional<Operator.Answer> answer = prompt == null ? Optional.empty() : prompt.answer();
        if (answer.isPresent() && destination != null) {
            closePrompt();
            log.accept(answer.get().describe(new Question.MoveManipulator(destination.id())));
            at = answer.get().yes() ? destination.id() : null;
        }
        return prompt == null && at == null ? Optional.empty() : Optional.of(new Report(serial, prompt != null, at));
    }

    @Override
    public boolean manual() {
        return true;
    }

    private void closePrompt() {
        if (prompt != null) {
            prompt.close();
            prompt = null;
        }
    }
}
