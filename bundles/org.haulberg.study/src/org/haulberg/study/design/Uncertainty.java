package org.haulberg.study.design;

import java.util.HashMap;
import java.util.Map;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.KeyedRandom;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.internal.ValueUpdate;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.ParameterColumns;

/**
 * A parameter that is drawn at random.
 *
 * @param parameter    what is drawn
 * @param by           how the drawn number changes it
 * @param distribution where the number comes from
 * @param per          how many numbers a run draws
 * @param group        uncertainties with the same group are high and low together; empty for none
 */
public record Uncertainty(Parameter parameter, Adjustment by, Distribution distribution, Per per, String group) {
    /** What gets a number of its own. */
    public enum Per {
        /** One number for all elements and periods. */
        RUN,
        /** One for each element, in all its periods. */
        ELEMENT,
        /** One for each period, shared by the elements. */
        PERIOD,
        /** One for each element in each period. */
        ELEMENT_AND_PERIOD;

        boolean elements() {
            return this == ELEMENT || this == ELEMENT_AND_PERIOD;
        }

        boolean periods() {
            return this == PERIOD || this == ELEMENT_AND_PERIOD;
        }
    }

    /** Refuses to draw per period what has no periods. */
    public Uncertainty {
        if (per.periods() && !ParameterColumns.isPeriodic(parameter.column())) {
            throw new IllegalArgumentException(
                    parameter + " is the same in every period, so it can be drawn per run or per element only");
        }
    }

    @Override
    public String toString() {
        return parameter + ": " + Keywords.of(by) + " from " + distribution + ", per "
                + Keywords.of(per).replace('_', ' ') + (group.isEmpty() ? "" : ", in group " + group);
    }

    /** The name of this uncertainty's random numbers. It leaves out all that must not disturb them. */
    String stream() {
        return group.isEmpty() ? parameter + "/" + Keywords.of(per) : "group/" + group;
    }

    void draw(Scenario scenario, KeyedRandom run) {
        KeyedRandom stream = run.of(stream());
        if (!per.periods()) {
            // A quantile is dear, and an element's periods all take the same one.
            Map<String, Double> drawn = new HashMap<>();
            new ParameterEditor(parameter, scenario)
                    .rewrite(
                            false,
                            (element, period, old) -> by.apply(
                                    old,
                                    drawn.computeIfAbsent(
                                            per.elements() ? element : "",
                                            name -> number(stream, name, ValueUpdate.ALL_PERIODS))));
        } else {
            new ParameterEditor(parameter, scenario)
                    .rewrite(
                            true,
                            (element, period, old) ->
                                    by.apply(old, number(stream, per.elements() ? element : "", period)));
        }
    }

    private double number(KeyedRandom stream, String element, int period) {
        return distribution.quantile(stream.of(element).of(period).share());
    }
}
