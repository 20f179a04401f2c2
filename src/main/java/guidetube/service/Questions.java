package guidetube.service;

import guidetube.control.Operator;
import guidetube.control.Question;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The questions that await a person, at the console or the terminal. Any thread may read and answer them. */
public final class Questions implements Operator {
    /** The id ties an answer to the very question that was shown, which may have been taken back meanwhile. */
    public record Open(long id, Question question) {}

    private final Map<Long, Asked> asked = new ConcurrentSkipListMap<>();
    private final AtomicLong ids = new AtomicLong();

    @Override
    public Prompt ask(Question question) {
        var prompt = new Asked(new Open(ids.incrementAndGet(), question));
        asked.put(prompt.open.id, prompt);
        return prompt;
    }

    /** Oldest first. */
    public List<Open> open() {
        return asked.values().stream().map(prompt -> prompt.open).toList();
    }

    /** Returns false when the question is no longer open, or the choice is not one of its own. */
    public boolean answer(long id, Answer answer) {
        Asked prompt = asked.get(id);
        return prompt != null
                && prompt.open.question.choices().contains(answer.choice())
                && asked.remove(id) != null
                && prompt.given.compareAndSet(null, answer);
    }

    private final class Asked implements Prompt {
        private final Open open;
        private final AtomicReference<@Nullable Answer> given = new AtomicReference<>();

        Asked(Open open) {
            this.open = open;
        }

        @Override
        public Optional<Answer> answer() {
            return Optional.ofNullable(given.get());
        }

        @Override
        public void close() {
            asked.remove(open.id);
        }
    }
}
