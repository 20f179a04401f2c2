package guidetube.control;

import guidetube.Text;
import guidetube.control.Pusher.Request;
import guidetube.control.Pusher.Task;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Probe;
import guidetube.tool.Guide;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Between shots: changes of probe, runs of the reference standard, and waiting for a pusher. Nothing moves here. */
final class Preparing {
    private final MachineState state;
    private final Supervisor supervisor;
    private final Asking asking;

    Preparing(MachineState state, Supervisor supervisor, Asking asking) {
        this.state = state;
        this.supervisor = supervisor;
        this.asking = asking;
    }

    /** The next thing that each pusher has to do. It is empty once the needs are met. */
    Map<Guide, Request> requests(ProbeNeeds needs) {
        Map<Guide, Request> requests = new EnumMap<>(Guide.class);
        for (Guide guide : Guide.values()) {
            Request request = nextRequest(guide, needs);
            if (request != null) {
                requests.put(guide, request);
            }
        }
        return requests;
    }

    boolean underWay() {
        return state.primary.request() != null || state.secondary.request() != null;
    }

    /** Makes the requests, and waits until one is done. The other stands, so that both pushers can work at once. */
    void step(ProbeNeeds needs, BooleanSupplier giveUp) {
        Map<Guide, Request> requests = requests(needs);
        for (Guide guide : Guide.values()) {
            state.probe(guide).request(requests.get(guide));
        }
        if (requests.isEmpty()) {
            return;
        }
        Guide byHand = forTheOperator(requests);
        BooleanSupplier over =
                () -> giveUp.getAsBoolean() || !requests(needs).equals(requests) || forTheOperator(requests) != byHand;
        Request asked = byHand == null ? null : requests.get(byHand);
        if (byHand != null && asked != null) {
            asking.askUnless(question(byHand, asked), over).ifPresent(answer -> take(byHand, asked, answer));
        } else if (!supervisor.await(describe(requests), Asking.A_SHIFT_S, over)) {
            throw RefusalCode.PUSHER_NOT_READY.because("gave up waiting for " + describe(requests));
        }
    }

    /** The operator's word on a probe. */
    void declare(Guide guide, Probe probe) {
        ProbeLink link = state.probe(guide);
        if (link.reportsProbe()) {
            throw RefusalCode.PUSHER_REPORTS_PROBE.because("the " + Text.word(guide) + " pusher reports its own probe");
        }
        if (link.onVisit()) {
            throw RefusalCode.PROBE_OUT.because(
                    "the " + Text.word(guide) + " probe is running; change it between shots");
        }
        link.fitted.fit(probe);
    }

    /** A group is closed before its probe comes off, since its visits would otherwise count for nothing. */
    private @Nullable Request nextRequest(Guide guide, ProbeNeeds needs) {
        ProbeLink link = state.probe(guide);
        String type = needs.types().get(guide);
        boolean changing = type != null && link.needsProbe(type);
        boolean open = link.fitted.groupNumber() != 0;
        if (open && (changing || needs.closing().contains(guide) || link.fitted.dueToClose())) {
            return Request.to(Task.CLOSE_GROUP);
        }
        if (type != null && changing) {
            return new Request(Task.FIT_PROBE, type);
        }
        if (!open && (needs.opening().contains(guide) || (type != null && link.needsGroup()))) {
            return Request.to(Task.OPEN_GROUP);
        }
        return type != null && !link.ready() ? Request.to(Task.GET_READY) : null;
    }

    private @Nullable Guide forTheOperator(Map<Guide, Request> requests) {
        return requests.entrySet().stream()
                .filter(each ->
                        !state.probe(each.getKey()).answersFor(each.getValue().task()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private static Question question(Guide guide, Request request) {
        return request.task() == Task.FIT_PROBE
                ? new Question.FitProbe(guide, request.probe())
                : new Question.RunStandard(guide, request.task() == Task.OPEN_GROUP);
    }

    private void take(Guide guide, Request request, Operator.Answer answer) {
        ProbeLink link = state.probe(guide);
        link.request(null);
        if (request.task() == Task.CLOSE_GROUP) {
            link.fitted.endGroup(
                    answer.yes() ? CalibrationGroup.State.CLOSED : CalibrationGroup.State.FAILED, answer.note());
        } else if (!answer.yes()) {
            throw RefusalCode.NOT_CONFIRMED.because("the work cannot go on without " + request.describe(guide));
        } else if (request.task() == Task.OPEN_GROUP) {
            link.fitted.openGroup("");
        } else {
            link.fitted.fit(new Probe(request.probe(), answer.note()));
        }
        // Each of these questions asks for the probe to be withdrawn.
        if (!link.out()) {
            link.declareClear();
        }
    }

    private static String describe(Map<Guide, Request> requests) {
        return requests.entrySet().stream()
                .map(each -> each.getValue().describe(each.getKey()))
                .collect(Collectors.joining(" and "));
    }
}
