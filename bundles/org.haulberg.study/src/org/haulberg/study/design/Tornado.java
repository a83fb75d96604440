package org.haulberg.study.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.ElementLookup;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.Parameters;

/**
 * Lowers and raises each parameter alone, to rank them by their effect on one player's NPV.
 *
 * @param player     {@code shipper} or a carrier's id
 * @param low        the factor that lowers a parameter
 * @param high       the factor that raises it
 * @param parameters those to rank; none stands for {@link Parameters#ranked}
 */
public record Tornado(String player, double low, double high, List<Parameter> parameters) implements Design {
    /** How the shipper is named where a player is asked for. */
    public static final String SHIPPER = "shipper";
    /** The usual lower factor. */
    public static final double LOW = 0.9;
    /** The usual higher factor. */
    public static final double HIGH = 1.1;

    /** Refuses factors in the wrong order. */
    public Tornado {
        parameters = List.copyOf(parameters);
        if (!(low >= 0 && low < high && Double.isFinite(high))) {
            throw new IllegalArgumentException("the low factor must be 0 or more, and below the high factor");
        }
    }

    @Override
    public Tornado fitted(Scenario baseline) {
        unknownPlayer(baseline).ifPresent(cause -> {
            throw new IllegalArgumentException(cause);
        });
        parameters.forEach(parameter -> new ParameterEditor(parameter, baseline).check());
        return parameters.isEmpty() ? new Tornado(player, low, high, Parameters.ranked(baseline)) : this;
    }

    Optional<String> unknownPlayer(Scenario baseline) {
        return player.equals(SHIPPER) || ElementLookup.carriers(baseline).has(player)
                ? Optional.empty()
                : Optional.of("there is no player '" + player + "'; the players are " + SHIPPER + ", "
                        + String.join(", ", ElementLookup.carriers(baseline).ids()));
    }

    /** For each parameter in turn, the low trial and the high one. */
    @Override
    public List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (Parameter parameter : parameters) {
            for (double factor : new double[] {low, high}) {
                String label = Adjustment.FACTOR.describe(parameter, factor);
                trials.add(new Trial(
                        label,
                        label,
                        scenario -> new ParameterEditor(parameter, scenario).adjust(Adjustment.FACTOR, factor)));
            }
        }
        return trials;
    }

    @Override
    public Map<Parameter, Adjustment> adjustments() {
        Map<Parameter, Adjustment> all = new LinkedHashMap<>();
        parameters.forEach(parameter -> all.put(parameter, Adjustment.FACTOR));
        return all;
    }

    @Override
    public String title() {
        return "Tornado";
    }
}
