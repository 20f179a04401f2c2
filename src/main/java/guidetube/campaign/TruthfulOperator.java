package guidetube.campaign;

import guidetube.control.Operator;
import guidetube.control.Question;
import guidetube.sim.Fault;
import java.util.Optional;

/** The simulator's truthful operator, who also repairs the cause of a failed check and tells the judge what was said. */
final class TruthfulOperator implements Operator {
    private final Trial trial;

    TruthfulOperator(Trial trial) {
        this.trial = trial;
    }

    @Override
    public Prompt ask(Question question) {
        if (question instanceof Question.Relocated) {
            trial.injector.mend(Fault.MIRRORED_LEG, Fault.WRONG_JAW, Fault.BENT_GUIDE);
        }
        Prompt prompt = trial.sim.operator().ask(question);
        return new Prompt() {
            @Override
            public Optional<Answer> answer() {
                return prompt.answer();
            }

            @Override
            public void close() {
                prompt.close();
                prompt.answer().ifPresent(answer -> answered(question, answer));
            }
        };
    }

    private void answered(Question question, Answer answer) {
        trial.timeline.add("operator", question.text() + " " + answer.choice());
        if (question instanceof Question.ProbesClear && answer.yes()) {
            trial.judge.vouchedClear();
        } else if (question instanceof Question.ReadyToCalibrate && answer.yes()) {
            trial.judge.actions.setVouchedParked(true);
        } else if (question instanceof Question.ReadyToCalibrate) {
            trial.injector.mend(Fault.WRONG_JAW);
        }
    }
}
