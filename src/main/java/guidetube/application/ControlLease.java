package guidetube.application;

import guidetube.Internal;
import guidetube.control.Operator;
import guidetube.control.RefusalCode;
import guidetube.journal.Signature;
import guidetube.procedure.Command;
import guidetube.service.Questions;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who may command the tool and answer its questions: one named operator at a time. Anyone may stop it. */
@Internal
public final class ControlLease {
    /**
     * What an operator gets on taking control.
     *
     * @param lease the secret that each later request must show
     * @param id identifies this lease to everyone else
     */
    public record Lease(String lease, String id, String name) {}

    public record Holder(String id, String name) {}

    private final ServiceLink service;
    private final Questions questions;
    private @Nullable Lease current;
    /** The holder's name as the journal carries it. */
    private String signature = "";

    ControlLease(ServiceLink service, Questions questions) {
        this.service = service;
        this.questions = questions;
    }

    public @Nullable Holder holder() {
        return current == null ? null : new Holder(current.id, current.name);
    }

    /** Refuses unless this lease is in force, and returns its operator's {@link Signature}. */
    public String require(@Nullable String lease) {
        return operatorOf(lease)
                .orElseThrow(() -> current == null
                        ? RefusalCode.NO_CONTROL.because("take control first")
                        : RefusalCode.NO_CONTROL.because(
                                current.name + " has control", Map.of("holder", current.name)));
    }

    /** A takeover from another operator stops the tool first. */
    public Lease take(String name, boolean takeover) {
        return take(name, Signature.typed(name), takeover);
    }

    /** As {@link #take}, for an operator who has signed in. */
    public Lease takeVerified(String name, boolean takeover) {
        return take(name, Signature.verified(name), takeover);
    }

    private Lease take(String name, String signed, boolean takeover) {
        if (current != null && !takeover) {
            throw RefusalCode.CONTROL_HELD.because(
                    current.name + " has control; a takeover stops the tool first", Map.of("holder", current.name));
        }
        if (current != null) {
            service.stop().raise("Stopped, because " + signed + " took control from " + signature);
        }
        current = new Lease(UUID.randomUUID().toString(), UUID.randomUUID().toString(), name);
        signature = signed;
        service.submit(Command.signAs(signed), 0);
        return current;
    }

    public void giveUp(@Nullable String lease) {
        vacate(require(lease) + " gave up control");
    }

    /** For the lease of a session that has ended, which may no longer be in force. */
    public void endWithSession(@Nullable String lease) {
        operatorOf(lease).ifPresent(operator -> vacate(operator + " was signed out, and so lost control"));
    }

    private void vacate(String note) {
        service.submit(Command.note(note), 0);
        service.submit(Command.signAs(""), 0);
        current = null;
    }

    /** Never refused. The journal names the operator if the lease is in force, and otherwise the client's address. */
    public void stop(@Nullable String lease, String clientAddress) {
        stopAs(operatorOf(lease).orElse("a viewer at " + clientAddress));
    }

    public void stopAs(String who) {
        service.stop().raise("Stopped by " + who);
    }

    public List<Questions.Open> openQuestions() {
        return questions.open();
    }

    public void answer(@Nullable String lease, long question, String choice, String note) {
        if (questions.answer(question, new Operator.Answer(choice, require(lease), note))) {
            return;
        }
        throw questions.open().stream()
                .filter(open -> open.id() == question)
                .findFirst()
                .map(open -> RefusalCode.INVALID.because("choice must be one of "
                        + String.join(", ", open.question().choices())))
                .orElseGet(() -> RefusalCode.QUESTION_CLOSED.because("that question is no longer open"));
    }

    /** The comparison takes constant time, so that its duration gives nothing of the secret away. */
    private Optional<String> operatorOf(@Nullable String lease) {
        return Optional.ofNullable(current)
                .filter(held -> lease != null
                        && MessageDigest.isEqual(
                                lease.getBytes(StandardCharsets.UTF_8), held.lease.getBytes(StandardCharsets.UTF_8)))
                .map(held -> signature);
    }
}
