package guidetube.service;

import guidetube.control.Operator;
import guidetube.control.Pusher;
import guidetube.control.Question;
import guidetube.journal.Outcome;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pusher that a person works. It reports nothing until that person has answered, so its probe is never assumed clear. */
public final class ManualPusher implements Pusher {
    private final Guide guide;
    private final Operator operator;
    private Operator.@Nullable Prompt prompt;
    private long serial = -1;
    private @Nullable Result result;
    private boolean stuck;

    public ManualPusher(Guide guide, Operator operator) {
        this.guide = guide;
        this.operator = operator;
    }

    @Override
    public Optional<Report> exchange(Order order) {
        ListedTube tube = order.tube();
        if (order.serial() != serial) {
            serial = order.serial();
            closePrompt();
            if (tube != null) {
                result = null;
                stuck = false;
                prompt = operator.ask(new Question.RunProbe(guide, tube));
            }
        }
        if (tube == null) {
            // Every answer except "stuck" also states that the probe is withdrawn.
            return result == null || stuck ? Optional.empty() : Optional.of(new Report(serial, true, null));
        }
        Optional<Operator.Answer> answer = prompt == null ? Optional.empty() : prompt.answer();
        if (answer.isPresent()) {
            closePrompt();
            String note = "Reported by " + answer.get().name()
                    + (answer.get().note().isBlank() ? "" : ": " + answer.get().note());
            String choice = answer.get().choice();
            stuck = choice.equals(Question.STUCK);
            Outcome outcome = stuck ? Outcome.RESTRICTED : Outcome.valueOf(choice.toUpperCase(Locale.ROOT));
            result = new Result(tube.id(), outcome, note, "");
        }
        return Optional.of(new Report(serial, result != null && !stuck, result, stuck));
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
