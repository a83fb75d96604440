package org.haulberg.study.parameter;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingShare;
import org.haulberg.model.text.Ids;
import org.haulberg.study.internal.ElementLookup;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.internal.ParameterRows;

/** Lists the parameters of a scenario. */
public final class Parameters {
    private static final int MOST_RANKED_ELEMENTS = 12;
    private static final Set<String> RANKED_BY_ELEMENT =
            Set.of("capacity", "production_cost", "own_price_sensitivity", "fleet");

    private Parameters() {}

    /**
     * Each column that the scenario's rule uses, for all elements, followed by its single elements if there are no more
     * than so many. Texts and choices are among them.
     */
    public static List<Parameter> of(Scenario scenario, int mostElements) {
        List<Parameter> all = new ArrayList<>();
        for (ScenarioTable table : ParameterColumns.tables()) {
            List<EObject> rows = table.rows(scenario);
            List<String> elements = elements(scenario, table);
            // This order numbers a tornado's runs, so it is that of the tables.
            for (ScenarioColumn column : table.columnsAsWritten().stream()
                    .filter(ParameterColumns.of(table)::contains)
                    .toList()) {
                boolean used = rows.isEmpty()
                        ? column.isUsedBy(scenario.getMarketRule())
                        : rows.stream().anyMatch(column::isUsedIn);
                if (used && column.kind() != ScenarioColumn.Kind.FLAG && (table.isSingle() || !elements.isEmpty())) {
                    all.add(Parameter.of(column, ""));
                    if (elements.size() <= mostElements) {
                        elements.forEach(element -> all.add(Parameter.of(column, element)));
                    }
                }
            }
        }
        return all;
    }

    /**
     * What a tornado ranks unless told otherwise: each amount that is not zero or unset throughout, for all elements at
     * once, and, when there are two to twelve, each plant's capacity and cost and each carrier's sensitivity, fleet and
     * costs. Left out are the horizon's times, on which a factor rarely leaves whole periods, and sourcing shares.
     */
    public static List<Parameter> ranked(Scenario scenario) {
        List<Parameter> ranked = new ArrayList<>();
        for (Parameter parameter : of(scenario, MOST_RANKED_ELEMENTS)) {
            ScenarioColumn column = parameter.column();
            boolean whole = parameter.element().isEmpty();
            boolean several = elements(scenario, column.table()).size() > 1;
            boolean wanted = switch (column.table()) {
                case HORIZON -> !column.name().equals("step");
                case SOURCING -> false;
                case ARC_COSTS -> !whole && several;
                case LANE_COSTS -> column.name().equals("cost") && (whole || several);
                default -> whole || several && RANKED_BY_ELEMENT.contains(column.name());
            };
            if (wanted && column.isAmount()) {
                ranked.add(parameter);
            }
        }
        Scenario copy = EcoreUtil.copy(scenario);
        ranked.removeIf(parameter -> {
            DoubleSummaryStatistics values = read(parameter, copy);
            return values.getCount() == 0 || values.getMax() == 0;
        });
        return ranked;
    }

    /** The least and greatest of each parameter's numbers in the scenario, which is left as it is. */
    public static List<DoubleSummaryStatistics> values(List<Parameter> parameters, Scenario scenario) {
        Scenario copy = EcoreUtil.copy(scenario);
        return parameters.stream().map(parameter -> read(parameter, copy)).toList();
    }

    /**
     * Why changing the parameter in this way would do nothing, in a sentence; empty if it may do something.
     *
     * @throws IllegalArgumentException if the scenario lacks its element or periods
     */
    public static Optional<String> withoutEffect(Parameter parameter, Adjustment by, Scenario scenario) {
        ScenarioColumn column = parameter.column();
        String cause = "";
        if (!column.isUsedBy(scenario.getMarketRule())) {
            cause = scenario.getMarketRule() == RuleKind.PAPER
                    ? "only the tender rule uses it"
                    : "only the paper's rule uses it";
        } else {
            List<EObject> rows = new ParameterRows(parameter, scenario).all();
            if (!rows.isEmpty() && rows.stream().noneMatch(column::isUsedIn)) {
                cause = "the market's demand curve does not use it";
            } else if (by != Adjustment.VALUE
                    && values(List.of(parameter), scenario).get(0).getCount() == 0) {
                cause = "it is not set, so it can only be given a value";
            }
        }
        return cause.isEmpty()
                ? Optional.empty()
                : Optional.of("Changing " + parameter + " has no effect: " + cause + ".");
    }

    /** Reads by rewriting each number as itself, which may add rows that change nothing. */
    private static DoubleSummaryStatistics read(Parameter parameter, Scenario copy) {
        var values = new DoubleSummaryStatistics();
        if (parameter.isNumber()) {
            new ParameterEditor(parameter, copy).rewrite(false, (element, period, old) -> {
                if (!Double.isNaN(old)) {
                    values.accept(old);
                }
                return old;
            });
        }
        return values;
    }

    private static List<String> elements(Scenario scenario, ScenarioTable table) {
        List<String> carriers = ElementLookup.carriers(scenario).ids();
        return switch (table) {
            case MARKETS, PLANTS, CARRIERS, ARCS ->
                ElementLookup.of(table, scenario).ids();
            case ARC_COSTS ->
                scenario.getNetwork().getArcs().isEmpty()
                        ? List.of()
                        : carriers.stream().map(id -> "*." + id).toList();
            case LANE_COSTS ->
                scenario.getLaneCosts().stream()
                        .map(LaneCost::getCarrier)
                        .distinct()
                        .map(each -> "*.*." + each.getId())
                        .toList();
            case SOURCING ->
                scenario.getSourcingShares().stream()
                        .map(SourcingShare::getPlant)
                        .distinct()
                        .map(each -> Ids.of(each) + ".*")
                        .toList();
            case RIVALRY ->
                !table.isUsedBy(scenario.getMarketRule())
                        ? List.of()
                        : carriers.stream()
                                .flatMap(carrier -> carriers.stream()
                                        .filter(rival -> !rival.equals(carrier))
                                        .map(rival -> carrier + "." + rival))
                                .toList();
            default -> List.of();
        };
    }
}
