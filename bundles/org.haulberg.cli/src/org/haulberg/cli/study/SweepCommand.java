package org.haulberg.cli.study;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.Steps;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.parameter.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code haulberg sweep}. */
@Command(
        name = "sweep",
        description = "Solves at each step of one parameter, or of two, and writes sweep.csv.",
        footer = {
            "%nExample: haulberg sweep a.freight --vary markets.price_sensitivity=0.6:1.5:0.1 --out alpha",
            "'haulberg parameters SCENARIO' lists what can be varied."
        })
final class SweepCommand extends DesignCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PARAMETER=STEPS",
            description = "STEPS is FROM:TO:STEP or a list such as 0.5,1,2. Give it twice for a heat map.")
    private List<String> varied;

    @Option(
            names = "--by",
            paramLabel = "HOW",
            description =
                    "factor (default) multiplies, value replaces, amount adds. Give it once, or once for each --vary.")
    private List<String> by = new ArrayList<>();

    @Override
    Design design() {
        if (by.size() > 1 && by.size() != varied.size()) {
            throw new IllegalArgumentException("give --by once, or once for each --vary");
        }
        List<Sweep.Axis> axes = new ArrayList<>();
        for (String argument : varied) {
            String[] sides = sides("--vary", argument, "markets.price_sensitivity=0.6:1.5:0.1");
            Adjustment how = by.isEmpty()
                    ? Adjustment.FACTOR
                    : Keywords.parse(Adjustment.class, by.get(axes.size() % by.size()));
            axes.add(new Sweep.Axis(Parameter.parse(sides[0]), how, Steps.parse(sides[1])));
        }
        return new Sweep(axes);
    }
}
