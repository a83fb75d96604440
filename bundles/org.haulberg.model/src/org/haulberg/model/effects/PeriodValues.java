package org.haulberg.model.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingShare;

/** Finds the values of single periods that replace another. It indexes a table once, so make a new one after an edit. */
public final class PeriodValues {
    private final Scenario scenario;
    private final int count;
    private final Map<ScenarioTable, Map<List<Object>, List<EObject>>> dated = new EnumMap<>(ScenarioTable.class);

    /** For the scenario as it now stands. */
    public PeriodValues(Scenario scenario) {
        this.scenario = scenario;
        count = Periods.count(scenario.getHorizon());
    }

    /** Whether single periods can replace a column's values. */
    public static boolean canReplace(ScenarioColumn column) {
        return column.perPeriod().isPresent()
                || column.kind() == ScenarioColumn.Kind.NUMBER
                        && column.table()
                                .column("period")
                                .filter(period -> !period.isRequired())
                                .isPresent();
    }

    /** The values that replace a row's own within the horizon. */
    public List<PeriodValue> replacing(EObject row, ScenarioColumn column) {
        if (!canReplace(column) || row.eContainer() == null) {
            return List.of();
        }
        ScenarioColumn source = column.perPeriod().orElse(column);
        ScenarioColumn period = source.table().column("period").orElseThrow();
        List<EObject> candidates =
                source != column ? row.eContents() : period.get(row) == null ? beside(row) : List.of();
        var values = new ArrayList<PeriodValue>();
        for (EObject other : candidates) {
            if (other.eClass() == source.table().type()
                    && source.get(other) != null
                    && period.get(other) instanceof Integer z
                    && z >= 0
                    && z < count) {
                values.add(new PeriodValue(other, source, z));
            }
        }
        return values;
    }

    /** The number of periods in which a row's own value does not hold. */
    public int periodsReplaced(EObject row, ScenarioColumn column) {
        return (int) replacing(row, column).stream()
                .mapToInt(PeriodValue::period)
                .distinct()
                .count();
    }

    /** Whether every period replaces a row's own value. */
    public boolean isAlwaysReplaced(EObject row, ScenarioColumn column) {
        return count > 0 && periodsReplaced(row, column) == count;
    }

    /** Whether a tariff or a lane cost holds in every period, or others for its arc or lane fill all the rest. */
    boolean coversHorizon(EObject row) {
        ScenarioColumn period = ScenarioTable.of(row.eClass()).column("period").orElseThrow();
        return period.get(row) == null
                || beside(row).stream().map(period::get).distinct().count() == count;
    }

    /** What the rows share that can replace one another. Any of a market's shares in a period replaces all its others. */
    static List<Object> subject(EObject row) {
        if (row instanceof LaneCost lane) {
            return Arrays.<Object>asList(lane.getCarrier(), lane.getPlant(), lane.getMarket());
        }
        return row instanceof Tariff tariff
                ? Arrays.<Object>asList(tariff.eContainer(), tariff.getArc())
                : Collections.<Object>singletonList(((SourcingShare) row).getMarket());
    }

    /** The rows of the same subject that have a period. */
    private List<EObject> beside(EObject row) {
        return dated.computeIfAbsent(ScenarioTable.of(row.eClass()), table -> {
                    EStructuralFeature period =
                            table.column("period").orElseThrow().feature();
                    return table.rows(scenario).stream()
                            .filter(other -> other.eIsSet(period))
                            .collect(Collectors.groupingBy(PeriodValues::subject));
                })
                .getOrDefault(subject(row), List.of());
    }
}
