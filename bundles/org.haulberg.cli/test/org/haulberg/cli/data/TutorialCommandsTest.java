package org.haulberg.cli.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.haulberg.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of the tutorial's second part run as they are written, and print the sums that it shows in bold. */
class TutorialCommandsTest {
    private static final Path HOME = Path.of("../..");
    private static final Pattern STEP = Pattern.compile("(?s)```\\R(.*?)```.*?\\*\\*([\\d,]+) EUR\\*\\*");
    private static final Pattern ARGUMENT = Pattern.compile("\"[^\"]*\"|\\S+");

    @TempDir
    private Path temp;

    @Test
    void eachStepPrintsItsSum() throws IOException {
        var steps = STEP.matcher(Files.readString(HOME.resolve("docs/tutorial.md")))
                .results()
                .toList();
        assertEquals(4, steps.size());
        for (var step : steps) {
            List<Run> runs = step.group(1).lines().map(this::run).toList();
            runs.forEach(run -> assertEquals(0, run.status(), run.err()));
            String printed = runs.get(runs.size() - 1).out();
            assertTrue(printed.contains(step.group(2)), printed);
        }
    }

    private Run run(String command) {
        return Run.of(ARGUMENT.matcher(command)
                .results()
                .skip(1)
                .map(word -> argument(word.group()))
                .toArray());
    }

    private Object argument(String word) {
        if (word.startsWith("examples/")) {
            return HOME.resolve(word);
        }
        return word.matches(".*\\.(freight|html)") ? temp.resolve(word) : word.replace("\"", "");
    }
}
