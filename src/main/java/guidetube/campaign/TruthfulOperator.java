package guidetube.campaign;

import guidetube.control.Operator;
import guidetube.control.Question;
import guidetube.service.Questions;
import guidetube.sim.Fault;
import java.util.List;
import java.util.Optional;

/** The simulator's truthful operator, who also repairs the cause of a failed check and tells the judge what was said. */
final class TruthfulOperator implements Operator {
    private final Trial trial;

    private final Questions questions;

    TruthfulOperator(Trial trial, Questions questions) {
        this.trial = trial;
        this.questions = questions;
    }

    /** The question goes up on the console, and the answer comes back through the application. */
    @Override
    public Prompt ask(Question question) {
        if (question instanceof Question.Relocated) {
            trial.injector.mend(Fault.MIRRORED_LEG, Fault.WRONG_JAW, Fault.BENT_GUIDE, Fault.HEADING_WRONG);
        }
        Prompt shown = questions.ask(question);
        List<Questions.Open> open = questions.open();
        long id = open.get(open.size() - 1).id();
        Prompt task = trial.sim.operator().ask(question);
        return new Prompt() {
            @Override
            public Optional<Answer> answer() {
                if (shown.answer().isEmpty()) {
                    task.answer().ifPresent(answer -> trial.console.answer(id, answer));
                }
                return shown.answer();
            }

            @Override
            public void close() {
                task.close();
                shown.close();
                shown.answer().ifPresent(answer -> answered(question, answer));
            }
        };
    }

    private void answered(Question question, Answer answer) {
        trial.timeline.add("operator", question.text() + " " + answer.choice());
        if (question instanceof Question.ProbesClear && answer.yes()) {
            trial.judge.vouchedClear();
        } else if (question instanceof Question.RunStandard standard) {
            // This question and the next ask for the probe to be withdrawn.
            trial.judge.actions.vouchClear(standard.guide());
        } else if (question instanceof Question.FitProbe fit && answer.yes()) {
            trial.judge.actions.vouchClear(fit.guide());
        } else if (question instanceof Question.ReadyToCalibrate && answer.yes()) {
            trial.judge.actions.setVouchedParked(true);
        } else if (question instanceof Question.ReadyToCalibrate) {
            trial.injector.mend(Fault.WRONG_JAW);
        }
    }
}
