package org.haulberg.ui.internal.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which of the application's arguments are files. */
class FileArgumentsTest {
    @Test
    void resolvesFilesAgainstTheWorkingFolder() {
        assertEquals(
                List.of(
                        Path.of("a b.freight").toAbsolutePath(),
                        Path.of("c.study").toAbsolutePath()),
                FileArguments.of(List.of("./a b.freight", "c.study")));
    }

    @Test
    void skipsOptionsAndTheirValues() {
        assertEquals(
                List.of(Path.of("a.freight").toAbsolutePath()),
                FileArguments.of(
                        List.of("-cssTheme", "dark", "-clearPersistedState", "a.freight", "-testproperties", "x")));
    }
}
