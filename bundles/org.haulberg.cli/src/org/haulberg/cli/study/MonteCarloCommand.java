package org.haulberg.cli.study;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.Distribution;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Uncertainty;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.parameter.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code haulberg monte-carlo}. */
@Command(
        name = "monte-carlo",
        description = "Solves random draws of a scenario, and writes percentiles.csv and draws.csv.",
        footer = {
            "%nExample: haulberg monte-carlo a.freight --draw 'markets.potential_demand=normal(1,0.1)' --out risk",
            "--by and --per are given once, or once for each --draw."
        })
final class MonteCarloCommand extends DesignCommand {
    @Option(
            names = "--draw",
            required = true,
            paramLabel = "PARAMETER=DISTRIBUTION",
            description =
                    "uniform(low,high), normal(mean,deviation), lognormal(mean,deviation) or triangular(low,mode,high).")
    private List<String> drawn;

    @Option(
            names = "--by",
            paramLabel = "HOW",
            description = "factor (default) multiplies, value replaces, amount adds.")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--per",
            paramLabel = "WHAT",
            description = "What gets a number of its own: run, element (default), period or element_and_period.")
    private List<String> per = new ArrayList<>();

    @Option(names = "--draws", paramLabel = "N", description = "How many scenarios to draw. Default: ${DEFAULT-VALUE}.")
    private long draws = MonteCarlo.DRAWS;

    @Option(names = "--seed", paramLabel = "N", description = "Selects the random numbers. Default: ${DEFAULT-VALUE}.")
    private long seed = MonteCarlo.SEED;

    @Override
    Design design() {
        List<Uncertainty> uncertainties = new ArrayList<>();
        for (String argument : drawn) {
            String[] sides = sides("--draw", argument, "markets.potential_demand=normal(1,0.1)");
            int index = uncertainties.size();
            uncertainties.add(new Uncertainty(
                    Parameter.parse(sides[0]),
                    choice("--by", by, index, Adjustment.FACTOR),
                    Distribution.parse(sides[1]),
                    choice("--per", per, index, Uncertainty.Per.ELEMENT),
                    ""));
        }
        return new MonteCarlo(draws, seed, uncertainties);
    }

    private <E extends Enum<E>> E choice(String flag, List<String> words, int index, E otherwise) {
        if (words.size() > 1 && words.size() != drawn.size()) {
            throw new IllegalArgumentException("give " + flag + " once, or once for each --draw");
        }
        return words.isEmpty()
                ? otherwise
                : Keywords.parse(otherwise.getDeclaringClass(), words.get(index % words.size()));
    }
}
