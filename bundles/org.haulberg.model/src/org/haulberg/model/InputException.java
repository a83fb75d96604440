package org.haulberg.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses an input, with every problem found in it. The message has one line for each, fit to show as it is. */
public class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Problem[] problems;

    /** Refuses for the given problems, of which there must be one at least. */
    public InputException(List<Problem> problems) {
        if (problems.isEmpty()) {
            throw new IllegalArgumentException("A refusal needs a problem");
        }
        this.problems = problems.toArray(Problem[]::new);
    }

    /** Refuses for one problem. */
    public InputException(Problem problem) {
        this(List.of(problem));
    }

    /** Refuses for one error. The place may be empty. */
    public InputException(String file, String place, String cause) {
        this(Problem.error(file, place, cause));
    }

    /** The problems, in the order they were found. */
    public List<Problem> problems() {
        return List.of(problems);
    }

    @Override
    public String getMessage() {
        return Stream.of(problems).map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
