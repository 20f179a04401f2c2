package guidetube.control;

import java.util.Optional;

/** The person at the console or the terminal. Asking never waits: the cycle keeps supervising meanwhile. */
public interface Operator {
    /** Several questions can be open at once. */
    Prompt ask(Question question);

    /** An open question. */
    interface Prompt {
        Optional<Answer> answer();

        /** Takes the question back, answered or not. */
        void close();
    }

    /** One of the question's choices, with who chose it and any remark. */
    record Answer(String choice, String name, String note) {
        public boolean yes() {
            return choice.equals(Question.YES);
        }

        /** As the journal tells it. */
        public String describe(Question question) {
            return question.text() + " Answered \"" + choice + "\" by " + name + (note.isBlank() ? "" : ": " + note);
        }
    }
}
