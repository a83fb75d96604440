package org.haulberg.game.run;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haulberg.game.solver.Option;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverOptions;

/**
 * A solver with what users are told about it.
 *
 * @param id what users give to {@code --solver}
 * @param name the name shown in menus and lists
 * @param description a sentence or two on the method; may be empty
 * @param version the version of its bundle; empty if it has none
 * @param options its own options
 * @param solver the solver, to be run through {@link Solving}
 */
public record SolverInfo(
        String id, String name, String description, String version, List<Option<?>> options, Solver solver) {
    /** Refuses options that share a name, cannot be typed as {@code NAME=VALUE}, or do not allow their own default. */
    public SolverInfo {
        options = List.copyOf(options);
        Set<String> names = new HashSet<>();
        for (Option<?> option : options) {
            if (!isWord(option.name()) || !names.add(option.name())) {
                throw new IllegalArgumentException("The option name \"" + option.name()
                        + "\" is repeated, or has more than letters, digits, dots, dashes and underscores.");
            }
            option.parse(String.valueOf(option.defaultValue()));
        }
    }

    /** Describes a solver that is not installed, such as one under test. */
    public static SolverInfo of(String id, Solver solver) {
        return new SolverInfo(id, id, "", "", solver.options(), solver);
    }

    /**
     * Checks the given values of the solver's own options.
     *
     * @throws IllegalArgumentException with a sentence for the user, for an unknown name or a value out of bounds
     */
    public void check(SolverOptions settings) {
        for (Map.Entry<String, String> given : settings.given().entrySet()) {
            option(given.getKey()).parse(given.getValue());
        }
    }

    private Option<?> option(String wanted) {
        for (Option<?> option : options) {
            if (option.name().equals(wanted)) {
                return option;
            }
        }
        List<String> names = options.stream().map(Option::name).toList();
        throw new IllegalArgumentException("Solver " + id + " has no option \"" + wanted + "\". "
                + (names.isEmpty() ? "It has no options of its own." : "It has " + String.join(", ", names) + "."));
    }

    static boolean isWord(String text) {
        for (char letter : text.toCharArray()) {
            if (!Character.isLetterOrDigit(letter) && ".-_".indexOf(letter) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
