package guidetube.sim;

import guidetube.Text;
import guidetube.control.Manipulator;
import guidetube.control.Operator;
import guidetube.control.Pusher;
import guidetube.control.Question;
import guidetube.sim.peers.SimPusher;
import guidetube.sim.peers.SimWalker;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers every question truthfully after a moment's thought, and works the peers by hand when asked to. */
final class SimOperator implements Operator {
    private static final String NAME = "simulated operator";
    private static final long THINKING_TIME = 500 * SimTime.MILLI;
    private static final double SAME_JAW_MM = 0.5;

    private final Plant plant;
    /** Counts down, so that an order given by hand is never taken for one of the host's. */
    private long serial;

    SimOperator(Plant plant) {
        this.plant = plant;
    }

    @Override
    public Prompt ask(Question question) {
        return new Task(question);
    }

    private final class Task implements Prompt {
        private final Question question;
        private final long begins = plant.clock.nanos() + THINKING_TIME;
        private final long order = --serial;
        private @Nullable String choice;
        private String note = "";
        private boolean closed;
        private boolean begun;

        Task(Question question) {
            this.question = question;
        }

        @Override
        public Optional<Answer> answer() {
            if (choice == null && !closed && plant.clock.nanos() >= begins) {
                choice = work();
                if (choice != null) {
                    letGo();
                }
            }
            return choice == null ? Optional.empty() : Optional.of(new Answer(choice, NAME, note));
        }

        @Override
        public void close() {
            if (choice == null && !closed) {
                letGo();
            }
            closed = true;
        }

        /** The answer, or null while the work goes on. */
        private @Nullable String work() {
            if (question instanceof Question.MoveManipulator move) {
                Tube tube = plant.tubes.find(move.tube()).orElse(null);
                if (tube == null) {
                    return Question.NO;
                }
                return plant.manipulator
                        .obey(new Manipulator.Order(order, tube))
                        .filter(report -> move.tube().equals(report.at()))
                        .map(report -> Question.YES)
                        .orElse(null);
            }
            if (question instanceof Question.StepWalker step) {
                return plant.manipulator
                        .obey(new Manipulator.Order(order, null, null, step.step()))
                        .filter(report -> !report.moving())
                        .map(report -> report.failedGrip() == null
                                ? Question.YES
                                : no(report.failedGrip().toString()))
                        .orElse(null);
            }
            if (question instanceof Question.WalkerStandsAt asked) {
                return plant.manipulator
                        .walker()
                        .map(SimWalker::believed)
                        .map(stance -> Manipulator.ReportedStance.of(stance).names(asked.stance())
                                ? Question.YES
                                : no(stance.toString()))
                        .orElse(Question.NO);
            }
            if (question instanceof Question.RunProbe run) {
                return plant.pusher(run.guide())
                        .obey(new Pusher.Order(order, run.tube()))
                        .map(SimOperator::endOfRun)
                        .orElse(null);
            }
            if (question instanceof Question.FitProbe fit) {
                return serve(fit.guide(), new Pusher.Request(Pusher.Task.FIT_PROBE, fit.type())) ? Question.YES : null;
            }
            if (question instanceof Question.RunStandard standard) {
                Pusher.Task task = standard.opensGroup() ? Pusher.Task.OPEN_GROUP : Pusher.Task.CLOSE_GROUP;
                if (!serve(standard.guide(), Pusher.Request.to(task))) {
                    return null;
                }
                List<SimPusher.StandardRun> runs =
                        plant.pusher(standard.guide()).standards();
                return runs.get(runs.size() - 1).good() ? Question.YES : Question.NO;
            }
            return isSo(question) ? Question.YES : Question.NO;
        }

        private String no(String remark) {
            note = remark;
            return Question.NO;
        }

        /** Returns whether the request is done. The pusher may first have to finish something else. */
        private boolean serve(Guide guide, Pusher.Request request) {
            SimPusher pusher = plant.pusher(guide);
            if (!begun && !pusher.busy() && !pusher.probeIn()) {
                begun = true;
                pusher.obey(new Pusher.Order(order, null, request));
            }
            return begun && !pusher.busy();
        }

        private void letGo() {
            if (question instanceof Question.MoveManipulator || question instanceof Question.StepWalker) {
                plant.manipulator.obey(new Manipulator.Order(order, null));
            } else if (question instanceof Question.RunProbe run) {
                plant.pusher(run.guide()).obey(new Pusher.Order(order, null));
            }
        }
    }

    private static @Nullable String endOfRun(Pusher.Report report) {
        if (report.stuck()) {
            return Question.STUCK;
        }
        Pusher.Result result = report.result();
        return result == null || !report.clear() ? null : Text.word(result.outcome());
    }

    private boolean isSo(Question question) {
        if (question instanceof Question.ProbesClear) {
            return !plant.pusher(Guide.PRIMARY).probeIn()
                    && !plant.pusher(Guide.SECONDARY).probeIn();
        }
        if (question instanceof Question.ReadyToCalibrate ready) {
            return Math.abs(plant.tip(Guide.SECONDARY).radiusMm() - ready.jawMm()) < SAME_JAW_MM
                    && !plant.faults.on(Fault.TOOL_REMOVED)
                    && plant.swingIsClear();
        }
        if (question instanceof Question.RelocatedSinceCheck) {
            return plant.manipulator.disturbedSinceLook();
        }
        if (question instanceof Question.AtLandmark landmark) {
            plant.manipulator.lookedAt();
            return plant.tip(landmark.guide())
                    .tube()
                    .filter(tube -> tube.id().equals(landmark.tube()))
                    .isPresent();
        }
        if (question instanceof Question.Relocated) {
            return plant.manipulator.relocate();
        }
        throw new IllegalArgumentException("the simulated operator cannot answer: " + question.text());
    }
}
