package org.haulberg.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.haulberg.cli.support.CommandFailure;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Command;

/** What all commands share: help, exit statuses, and failures told in plain words. */
class MainTest {
    /** Fails in the way it is told to. */
    @Command(name = "fail")
    record Failing(Throwable failure) implements Callable<Integer> {
        @Override
        public Integer call() throws Exception {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (Exception) failure;
        }
    }

    static Stream<Arguments> failures() {
        return Stream.of(
                Arguments.of(new InputException("arcs.csv", "row 2", "no such node"), 2, "no such node"),
                Arguments.of(new CommandFailure(2, "no such solver"), 2, "no such solver"),
                Arguments.of(new InfeasibleException("3", "plant 3 is short"), 3, "plant 3 is short"),
                Arguments.of(new SolverException("no plan found"), 1, "haulberg: no plan found"),
                Arguments.of(new UncheckedIOException(new NoSuchFileException("a")), 2, "a: no such file"),
                Arguments.of(new OutOfMemoryError(), 1, "HAULBERG_OPTS=-Xmx"),
                Arguments.of(new IllegalStateException(new OutOfMemoryError()), 1, "out of memory"),
                Arguments.of(new StackOverflowError(), 1, "internal error"),
                Arguments.of(new NullPointerException(), 1, "internal error"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void tellsAFailureWithoutAStackTrace(Throwable failure, int status, String words) {
        var out = new StringWriter();
        var err = new StringWriter();
        var commands = Commands.of(List.of()).addSubcommand(new Failing(failure));

        assertEquals(status, Main.execute(commands, new PrintWriter(out), new PrintWriter(err), "fail"));
        assertEquals("", out.toString());
        assertTrue(err.toString().contains(words), err.toString());
        assertFalse(err.toString().contains("\tat "), err.toString());
    }

    @Test
    void everyCommandIsListedAndHasHelp() {
        String overview = Run.of("--help").out();
        for (Class<?> command : Commands.all()) {
            String name = command.getAnnotation(Command.class).name();
            Run help = Run.of(name, "--help");
            assertTrue(overview.contains("  " + name + " "), name);
            assertEquals(0, help.status(), name);
            assertTrue(help.out().contains("haulberg " + name), help.out());
        }
    }

    @Test
    void aMistypedCommandIsAUsageError() {
        Run run = Run.of("hepl");
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains("'hepl' is neither a command nor a file"), run.err());
        assertTrue(run.err().contains("Did you mean help?"), run.err());
        assertFalse(Run.of("missing.freight").err().contains("Did you mean"));
    }

    @Test
    void buildsOnlyTheCommandInUse() {
        for (Class<?> command : Commands.all()) {
            String name = command.getAnnotation(Command.class).name();
            assertEquals(
                    Set.of(name), Commands.forArguments(name).getSubcommands().keySet());
        }
    }

    @Test
    void theVersionIsTheBundles() {
        assertTrue(Run.of("--version").out().matches("(?s)Haulberg \\d+\\.\\d+\\.\\d+.*"));
    }

    @Test
    void lostOutputIsAFailure() {
        var closed = new PrintWriter(Writer.nullWriter());
        closed.close();
        assertEquals(1, Main.execute(closed, new PrintWriter(new StringWriter()), "--version"));
    }
}
