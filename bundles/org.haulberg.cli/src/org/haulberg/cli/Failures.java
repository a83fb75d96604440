package org.haulberg.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.haulberg.cli.support.CommandFailure;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.game.solver.InfeasibleException;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.InputException;
import org.haulberg.study.spark.SparkException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into plain words and an exit status. */
final class Failures {
    private static final String DEBUG = "haulberg.debug";
    private static final int MEGABYTE = 1 << 20;
    private static final int TYPING_SLIP = 2;

    private Failures() {}

    /** Tells a mistake in the arguments. */
    static int usage(ParameterException mistake, PrintWriter err) {
        CommandLine command = mistake.getCommandLine();
        String name = command.getCommandSpec().qualifiedName();
        if (mistake instanceof UnmatchedArgumentException unmatched
                && command.getParent() == null
                && !unmatched.isUnknownOption()) {
            String word = unmatched.getUnmatched().get(0);
            err.println(name + ": '" + word + "' is neither a command nor a file.");
            command.getSubcommands().keySet().stream()
                    .filter(known -> known.startsWith(word) || differentLetters(word, known) <= TYPING_SLIP)
                    .min(Comparator.comparingInt(known -> differentLetters(word, known)))
                    .ifPresent(known -> err.println("Did you mean " + known + "?"));
        } else {
            err.println(name + ": " + mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, err);
        }
        err.println("See '" + name + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    /** How many letters only one of two words has, in whatever order. */
    private static int differentLetters(String typed, String known) {
        var unmatched = new StringBuilder(known);
        for (char letter : typed.toLowerCase(Locale.ROOT).toCharArray()) {
            int at = unmatched.indexOf(String.valueOf(letter));
            if (at >= 0) {
                unmatched.deleteCharAt(at);
            }
        }
        return typed.length() - known.length() + 2 * unmatched.length();
    }

    /** Tells why a command stopped. The stack trace is shown only on request. */
    static int tell(Throwable failure, PrintWriter err) {
        CommandFailure told = explain(failure);
        err.println(told.getMessage());
        if (Boolean.getBoolean(DEBUG)) {
            failure.printStackTrace(err);
        }
        return told.status();
    }

    private static CommandFailure explain(Throwable failure) {
        if (ranOutOfMemory(failure)) {
            long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
            return failure(
                    ExitStatus.FAILED,
                    "out of memory: this needs more than the " + heap + " MB that Java may use. Allow more, as in"
                            + " HAULBERG_OPTS=-Xmx" + 2 * heap + "m");
        }
        if (failure instanceof CommandFailure told) {
            return told;
        }
        if (failure instanceof InputException input) {
            List<String> lines = input.problems().stream().map(Object::toString).toList();
            return new CommandFailure(ExitStatus.BAD_INPUT, String.join(System.lineSeparator(), lines));
        }
        if (failure instanceof SolverException) {
            boolean infeasible = failure instanceof InfeasibleException;
            return failure(infeasible ? ExitStatus.INFEASIBLE : ExitStatus.FAILED, failure.getMessage());
        }
        if (failure instanceof SparkException) {
            return failure(ExitStatus.FAILED, failure.getMessage());
        }
        if (failure instanceof UncheckedIOException unchecked) {
            return explain(unchecked.getCause());
        }
        if (failure instanceof IOException || failure instanceof InvalidPathException) {
            return failure(ExitStatus.BAD_INPUT, fileTrouble(failure));
        }
        return failure(
                ExitStatus.FAILED,
                "internal error: " + failure + System.lineSeparator() + "Please report it, with what HAULBERG_OPTS=-D"
                        + DEBUG + "=true prints.");
    }

    private static boolean ranOutOfMemory(Throwable failure) {
        return failure != null && (failure instanceof OutOfMemoryError || ranOutOfMemory(failure.getCause()));
    }

    /** Java leaves the cause out of the two commonest messages. */
    private static String fileTrouble(Throwable failure) {
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        return failure.getMessage();
    }

    private static CommandFailure failure(int status, String message) {
        return new CommandFailure(status, "haulberg: " + message);
    }
}
