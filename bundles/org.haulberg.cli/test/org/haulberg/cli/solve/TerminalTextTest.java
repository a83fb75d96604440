package org.haulberg.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.haulberg.cli.support.Columns;
import org.haulberg.game.solver.Iteration;
import org.junit.jupiter.api.Test;

class TerminalTextTest {
    private final StringWriter text = new StringWriter();
    private final PrintWriter out = new PrintWriter(text);

    @Test
    void columnsLineUpAndCannotSteerTheTerminal() {
        new Columns()
                .text("Id", List.of("東京", "a\u001b[2J"))
                .numbers("Sold", 1234.5, Double.NaN)
                .print(out);
        assertEquals(
                List.of("  Id        Sold", "  東京   1,234.5", "  a [2J        -"),
                text.toString().lines().toList());
    }

    @Test
    void aLetterSplitBetweenWritesSurvives() {
        try (TextStream stream = new TextStream(out)) {
            for (byte part : "Kraków 東京 🚚".getBytes(StandardCharsets.UTF_8)) {
                stream.write(part);
            }
        }
        assertEquals("Kraków 東京 🚚", text.toString());
    }

    @Test
    void aProgressLineShowsOnlyWhatTheSolverKnows() {
        try (ProgressPrinter progress = new ProgressPrinter(out, "Branching")) {
            progress.iteration(new Iteration(1e6, Double.NaN, 2e-5));
            assertEquals("[7 s] Branching, NPV 1,000,000, penalty 2e-5", progress.line(7));
            progress.stage("Verifying");
            assertEquals("[8 s] Verifying", progress.line(8));
        }
    }
}
