package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Operator;
import guidetube.control.Question;
import guidetube.control.StopFlag;
import guidetube.service.Questions;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TerminalOperatorTest {
    @Test
    @Timeout(30)
    void itAsksUntilItGetsAChoiceAndStopsTheToolWhenTheInputEnds() throws InterruptedException {
        var questions = new Questions();
        var stop = new StopFlag();
        var shown = new StringWriter();
        Operator.Prompt run = questions.ask(new Question.RunProbe(Guide.SECONDARY, ListedTube.of(new TubeId(3, 60))));
        Operator.Prompt clear = questions.ask(new Question.ProbesClear());
        var typed = new ByteArrayInputStream("\nyes\nR third support\n".getBytes(StandardCharsets.UTF_8));
        try (var terminal = new TerminalOperator(questions, stop, "day shift", typed, new PrintWriter(shown))) {
            terminal.start();
            while (stop.ticket() == 0) {
                Thread.sleep(10);
            }
        }
        assertThat(run.answer()).contains(new Operator.Answer("restricted", "day shift", "third support"));
        assertThat(clear.answer()).isEmpty();
        assertThat(shown.toString())
                .contains("secondary probe in R3C60", "[complete/incomplete/restricted/aborted/stuck]");
    }
}
