package org.haulberg.study.design;

import java.util.List;
import java.util.Map;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;

/** What a study varies. */
public sealed interface Design permits Sweep, Tornado, MonteCarlo, Variants, MergerScreen {
    /** The most trials that a design may have. */
    int MOST_TRIALS = 1_000_000;

    /**
     * This design, checked against the baseline and with nothing left to a default.
     *
     * @throws IllegalArgumentException if it names something that the baseline lacks
     */
    Design fitted(Scenario baseline);

    /** The changed scenarios to solve, of a {@link #fitted} design. Long lists make their trials on demand. */
    List<Trial> trials();

    /** The design's kind in words, such as {@code Sweep}. */
    String title();

    /** The parameters that it varies, each with how; variants have none. */
    default Map<Parameter, Adjustment> adjustments() {
        return Map.of();
    }

    /** The first version of the study format that can hold it. */
    default int since() {
        return adjustments().keySet().stream().mapToInt(Parameter::since).max().orElse(1);
    }
}
