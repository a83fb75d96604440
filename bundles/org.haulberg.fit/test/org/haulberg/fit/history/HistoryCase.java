package org.haulberg.fit.history;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.haulberg.fit.Imported;
import org.haulberg.fit.TableChoices;
import org.haulberg.model.InputException;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Fits histories that are given as text. */
abstract class HistoryCase {
    static final OptionalDouble NONE = OptionalDouble.empty();

    @TempDir
    private Path temp;

    Path file(String csv) throws IOException {
        return Files.writeString(Files.createTempFile(temp, "history", ".csv"), csv);
    }

    History read(String csv) throws IOException, InputException {
        return History.read(file(csv), TableChoices.DETECT, Optional.empty());
    }

    Imported fit(String csv) throws IOException, InputException {
        return read(csv).fit(FitOptions.DEFAULT);
    }

    static FitOptions options(OptionalDouble spread, OptionalDouble margin, OptionalDouble maxMarkup) {
        return new FitOptions(Optional.empty(), spread, margin, maxMarkup, NONE, Optional.empty());
    }

    /** The account and the warnings. */
    static String told(Imported fit) {
        return fit.account().stream()
                        .flatMap(section -> section.lines().stream())
                        .collect(Collectors.joining("\n"))
                + fit.warnings();
    }

    static void assertTells(Imported fit, String... phrases) {
        for (String phrase : phrases) {
            assertTrue(told(fit).contains(phrase), () -> phrase + " is not in:\n" + told(fit));
        }
    }

    static void assertRefused(String cause, Executable fit) {
        String message = assertThrows(InputException.class, fit).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
