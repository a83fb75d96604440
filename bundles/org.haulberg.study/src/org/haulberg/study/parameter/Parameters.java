package org.haulberg.study.parameter;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.ElementLookup;
import org.haulberg.study.internal.ParameterEditor;

/** Lists the parameters of a scenario. */
public final class Parameters {
    private static final int MOST_RANKED_ELEMENTS = 12;

    private Parameters() {}

    /** Each quantity for all elements, followed by its single elements if there are no more than so many. */
    public static List<Parameter> of(Scenario scenario, int mostElements) {
        List<Parameter> all = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            List<String> elements = elements(scenario, quantity);
            if (!elements.isEmpty() || quantity.table().equals("horizon")) {
                all.add(Parameter.of(quantity, ""));
            }
            if (elements.size() <= mostElements) {
                elements.forEach(element -> all.add(Parameter.of(quantity, element)));
            }
        }
        return all;
    }

    /**
     * What a tornado ranks unless told otherwise: each quantity that is not zero throughout, for all elements at once,
     * and, when there are two to twelve, each plant's capacity and cost and each carrier's sensitivity and arc costs.
     * The horizon's start, end and step are left out, since a factor on them rarely leaves whole periods.
     */
    public static List<Parameter> ranked(Scenario scenario) {
        List<Parameter> ranked = new ArrayList<>();
        for (Parameter parameter : of(scenario, MOST_RANKED_ELEMENTS)) {
            boolean whole = parameter.element().isEmpty();
            boolean several = elements(scenario, parameter.quantity()).size() > 1;
            boolean wanted = switch (parameter.quantity()) {
                case START, END, STEP -> false;
                case CARRIER_ARC_COST -> !whole && several;
                case CAPACITY, PRODUCTION_COST, OWN_PRICE_SENSITIVITY -> whole || several;
                default -> whole;
            };
            if (wanted) {
                ranked.add(parameter);
            }
        }
        Scenario copy = EcoreUtil.copy(scenario);
        ranked.removeIf(parameter -> read(parameter, copy).getMax() == 0);
        return ranked;
    }

    /** The least and greatest of each parameter's numbers in the scenario, which is left as it is. */
    public static List<DoubleSummaryStatistics> values(List<Parameter> parameters, Scenario scenario) {
        Scenario copy = EcoreUtil.copy(scenario);
        return parameters.stream().map(parameter -> read(parameter, copy)).toList();
    }

    /** Reads by rewriting each number as itself, which may add rows that change nothing. */
    private static DoubleSummaryStatistics read(Parameter parameter, Scenario copy) {
        var values = new DoubleSummaryStatistics();
        new ParameterEditor(parameter, copy).rewrite(false, (element, period, old) -> {
            values.accept(old);
            return old;
        });
        return values;
    }

    private static List<String> elements(Scenario scenario, Quantity quantity) {
        List<String> carriers = ElementLookup.carriers(scenario).ids();
        return switch (quantity.table()) {
            case "markets" -> ElementLookup.markets(scenario).ids();
            case "plants" -> ElementLookup.plants(scenario).ids();
            case "carriers" -> carriers;
            case "arcs" -> ElementLookup.arcs(scenario).ids();
            case "arc_costs" -> carriers.stream().map(carrier -> "*." + carrier).toList();
            case "rivalry" ->
                carriers.stream()
                        .flatMap(carrier -> carriers.stream()
                                .filter(rival -> !rival.equals(carrier))
                                .map(rival -> carrier + "." + rival))
                        .toList();
            default -> List.of();
        };
    }
}
