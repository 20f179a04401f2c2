package guidetube.cli;

import guidetube.control.Operator;
import guidetube.control.StopFlag;
import guidetube.service.Questions;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Puts the open questions to the person at the terminal, one at a time. */
final class TerminalOperator implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    private final Questions questions;
    private final StopFlag stop;
    private final String name;
    private final BufferedReader in;
    private final PrintWriter err;
    private final Thread thread = new Thread(this::run, "terminal");

    TerminalOperator(Questions questions, StopFlag stop, String name, InputStream in, PrintWriter err) {
        this.questions = questions;
        this.stop = stop;
        this.name = name;
        this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        this.err = err;
        thread.setDaemon(true);
    }

    /** From JDK 22 a console can exist without a terminal, and Console.isTerminal exists only from that version. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean atTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    void start() {
        thread.start();
    }

    private void run() {
        try {
            while (true) {
                List<Questions.Open> open = questions.open();
                if (open.isEmpty()) {
                    Thread.sleep(POLL_MILLIS);
                } else if (!ask(open.get(0))) {
                    stop.raise("Stopped, because standard input ended with a question open");
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            stop.raise("Stopped, because standard input cannot be read");
        }
    }

    /** A choice may be cut short, and a remark may follow it. Returns false at the end of the input. */
    private boolean ask(Questions.Open open) throws IOException {
        discardTypedAhead();
        err.print("\n" + open.question().text() + " ["
                + String.join("/", open.question().choices()) + "] ");
        err.flush();
        String typed = in.readLine();
        if (typed == null) {
            return false;
        }
        String[] words = typed.strip().split("\\s+", 2);
        String start = words[0].toLowerCase(Locale.ROOT);
        open.question().choices().stream()
                .filter(choice -> !start.isEmpty() && choice.startsWith(start))
                .findFirst()
                .ifPresent(choice -> questions.answer(
                        open.id(), new Operator.Answer(choice, name, words.length > 1 ? words[1] : "")));
        return true;
    }

    /** Discards what was typed before the question appeared. Piped input is deliberate, so it is kept. */
    private void discardTypedAhead() throws IOException {
        while (atTerminal() && in.ready()) {
            in.readLine();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
