package guidetube.service;

import guidetube.control.Manipulator;
import guidetube.control.Operator;
import guidetube.control.Pusher;
import guidetube.control.Question;
import guidetube.journal.Outcome;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stand-ins for the manipulator, the pushers and the operator in a dry run. Each reports success at once. */
public final class Bench {
    private static final String DRY_RUN = "dry run";

    private Bench() {}

    public static Manipulator manipulator() {
        return new Manipulator() {
            private @Nullable TubeId at;

            @Override
            public Optional<Report> exchange(Order order) {
                Tube destination = order.destination();
                at = destination == null ? at : destination.id();
                return Optional.of(new Report(order.serial(), false, at));
            }
        };
    }

    /** Like a walker that a person drives, it has no stance of its own to report until it has taken a step. */
    public static Manipulator walker() {
        return new ManualManipulator(operator(), answer -> {}, true);
    }

    public static Pusher pusher() {
        return order -> {
            ListedTube tube = order.tube();
            var result = tube == null
                    ? null
                    : new Pusher.Result(tube.id(), Outcome.COMPLETE, DRY_RUN + ": no probe ran", "");
            return Optional.of(new Pusher.Report(order.serial(), true, result));
        };
    }

    /** Choosing a dry run is the statement that there are no probes and no obstructions. */
    public static Operator operator() {
        return question -> new Operator.Prompt() {
            @Override
            public Optional<Operator.Answer> answer() {
                return Optional.of(new Operator.Answer(Question.YES, DRY_RUN, ""));
            }

            @Override
            public void close() {}
        };
    }
}
