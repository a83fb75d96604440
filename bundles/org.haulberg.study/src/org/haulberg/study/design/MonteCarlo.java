package org.haulberg.study.design;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.KeyedRandom;
import org.haulberg.study.internal.LazyList;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;

/**
 * Solves many random scenarios. Each is a pure function of the baseline, this design and the draw's number, which does
 * not depend on how many draws there are.
 *
 * @param draws         how many
 * @param seed          selects the random numbers
 * @param uncertainties what is drawn, applied in this order
 */
public record MonteCarlo(long draws, long seed, List<Uncertainty> uncertainties) implements Design {
    /** The usual number of draws. */
    public static final int DRAWS = 1000;
    /** The usual seed. */
    public static final int SEED = 1;

    /** Refuses a design with nothing to draw. */
    public MonteCarlo {
        uncertainties = List.copyOf(uncertainties);
        if (draws < 1 || draws > MOST_TRIALS) {
            throw new IllegalArgumentException("the number of draws must be from 1 to " + MOST_TRIALS);
        }
        if (uncertainties.isEmpty()) {
            throw new IllegalArgumentException("a Monte Carlo study needs at least one uncertain parameter");
        }
        Set<String> streams = new HashSet<>();
        for (Uncertainty each : uncertainties) {
            if (each.group().isEmpty() && !streams.add(each.stream())) {
                throw new IllegalArgumentException(each.parameter() + " is drawn twice in the same way");
            }
            if (!each.group().isEmpty()
                    && uncertainties.stream()
                            .anyMatch(other -> other.group().equals(each.group()) && other.per() != each.per())) {
                throw new IllegalArgumentException("all of group '" + each.group() + "' must have the same 'per'");
            }
        }
    }

    @Override
    public MonteCarlo fitted(Scenario baseline) {
        uncertainties.forEach(each -> new ParameterEditor(each.parameter(), baseline).check());
        return this;
    }

    @Override
    public List<Trial> trials() {
        String recipe = uncertainties + "\nseed " + seed + ", draw ";
        return new LazyList<>(
                (int) draws,
                index -> new Trial("Draw " + (index + 1), recipe + (index + 1), scenario -> {
                    KeyedRandom run = new KeyedRandom(seed).of(index + 1);
                    uncertainties.forEach(each -> each.draw(scenario, run));
                }));
    }

    @Override
    public Map<Parameter, Adjustment> adjustments() {
        Map<Parameter, Adjustment> all = new LinkedHashMap<>();
        uncertainties.forEach(each -> all.put(each.parameter(), each.by()));
        return all;
    }

    @Override
    public String title() {
        return "Monte Carlo";
    }
}
