package guidetube.service;

import guidetube.BadInputException;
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
    private final boolean walks;

    private Operator.@Nullable Prompt prompt;
    private long serial = -1;
    /** What the person last confirmed, under the serial of that time. */
    private @Nullable Report confirmed;

    /** The log takes each answer, as a line for the journal. */
    public ManualManipulator(Operator operator, Consumer<String> log) {
        this(operator, log, false);
    }

    public ManualManipulator(Operator operator, Consumer<String> log, boolean walks) {
        this.operator = operator;
        this.log = log;
        this.walks = walks;
    }

    @Override
    public Optional<Report> exchange(Order order) {
        Question question = questionFor(order);
        if (order.serial() != serial) {
            serial = order.serial();
            closePrompt();
            if (question != null) {
                confirmed = null;
                prompt = operator.ask(question);
            }
        }
        Optional<Operator.Answer> answer = prompt == null ? Optional.empty() : prompt.answer();
        if (answer.isPresent() && question != null) {
            closePrompt();
            log.accept(answer.get().describe(question));
            confirmed = reportOf(order, answer.get());
        }
        if (prompt != null) {
            return Optional.of(new Report(serial, true, null));
        }
        return Optional.ofNullable(confirmed)
                .map(last ->
                        new Report(serial, false, last.at(), "", last.headingDeg(), last.stance(), last.failedGrip()));
    }

    private @Nullable Question questionFor(Order order) {
        if (order.step() != null) {
            return new Question.StepWalker(order.step());
        }
        return order.destination() == null
                ? null
                : new Question.MoveManipulator(order.destination().id(), walks);
    }

    /** Null if the answer leaves the manipulator nobody knows where. A walker's heading follows from its stance and the tube. */
    private @Nullable Report reportOf(Order order, Operator.Answer answer) {
        StepPermit step = order.step();
        if (step != null && answer.yes()) {
            return new Report(serial, false, null, "", null, ReportedStance.of(step.to()), null);
        }
        if (step != null) {
            try {
                return new Report(serial, false, null, "", null, null, TubeId.parse(answer.note()));
            } catch (BadInputException namesNoTube) {
                return null;
            }
        }
        Tube tube = order.destination();
        return tube == null || !answer.yes()
                ? null
                : new Report(serial, false, tube.id(), "", walks ? order.headingDeg() : null, null, null);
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
