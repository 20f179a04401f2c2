package guidetube.service.http;

import guidetube.control.Operator;
import guidetube.procedure.Command;
import guidetube.service.Questions;
import guidetube.service.Service;
import guidetube.service.http.Refusal.Code;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who may command the tool: one named operator at a time. Anyone may stop it. */
final class ControlLease {
    /** The lease is the holder's secret; the id is for all to see. */
    record Lease(String lease, String id, String name) {}

    record Holder(String id, String name) {}

    private static final Reply STOPPED = Reply.json(Map.of("stopped", true));

    private final Service service;
    private final Questions questions;
    private @Nullable Lease lease;

    ControlLease(Service service, Questions questions) {
        this.service = service;
        this.questions = questions;
    }

    /** The stop comes first in the table, so that it is found first. */
    void mount(Routes routes) {
        routes.later(
                "POST /api/stop", call -> call.body(ClientLimits.JSON_BYTES).map(ignored -> stop(call)));
        routes.later(
                "POST /api/control", call -> call.fields("name", "takeover").map(this::take));
        routes.now("DELETE /api/control", this::giveUp);
        routes.later(
                "POST /api/questions/{question}",
                call -> call.fields("choice", "note").map(body -> answer(call, body)));
    }

    @Nullable
    Holder holder() {
        return lease == null ? null : new Holder(lease.id, lease.name);
    }

    /** Returns the name of the operator whose call it is. */
    String require(ApiRequest call) {
        return nameOf(call)
                .orElseThrow(() ->
                        Code.NO_CONTROL.because(lease == null ? "take control first" : lease.name + " has control"));
    }

    private Optional<String> nameOf(ApiRequest call) {
        return Optional.ofNullable(lease)
                .filter(held -> RequestGuard.matches(held.lease, call.lease()))
                .map(Lease::name);
    }

    private Reply stop(ApiRequest call) {
        service.stop()
                .raise("Stopped by "
                        + nameOf(call)
                                .orElseGet(() -> "a viewer at "
                                        + call.routing.request().remoteAddress().hostAddress()));
        return STOPPED;
    }

    private Reply take(Fields body) {
        String name = body.text("name", ClientLimits.NAME_CHARS);
        boolean takeover = body.has("takeover") && body.flag("takeover");
        if (lease != null && !takeover) {
            throw Code.CONTROL_HELD.because(lease.name + " has control; a takeover stops the tool first");
        }
        if (lease != null) {
            service.stop().raise("Stopped, because " + name + " took control from " + lease.name);
        }
        lease = new Lease(UUID.randomUUID().toString(), UUID.randomUUID().toString(), name);
        service.submit(Command.signAs(name), 0);
        return Reply.json(lease);
    }

    private Reply giveUp(ApiRequest call) {
        service.note(require(call) + " gave up control");
        service.submit(Command.signAs(""), 0);
        lease = null;
        return Reply.NOTHING;
    }

    private Reply answer(ApiRequest call, Fields body) {
        var answer = new Operator.Answer(
                body.text("choice", ClientLimits.NAME_CHARS),
                require(call),
                body.textOrEmpty("note", ClientLimits.TEXT_CHARS));
        long id = call.address().whole("question");
        if (questions.answer(id, answer)) {
            return Reply.NOTHING;
        }
        throw questions.open().stream()
                .filter(open -> open.id() == id)
                .findFirst()
                .map(open -> Code.MALFORMED.because("choice must be one of "
                        + String.join(", ", open.question().choices())))
                .orElseGet(() -> Code.DECLINED.because("that question is no longer open"));
    }
}
