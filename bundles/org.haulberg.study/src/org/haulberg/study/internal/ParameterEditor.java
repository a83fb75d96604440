package org.haulberg.study.internal;

import static org.haulberg.study.internal.ValueUpdate.ALL_PERIODS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.PeriodRange;

/**
 * Gives the values that a parameter stands for in a scenario new ones. An optional number that is not set is handed out
 * as NaN, which no factor or amount changes, so that it stays unset. Every method throws an IllegalArgumentException
 * for the user if the scenario lacks the parameter's element or periods.
 */
public final class ParameterEditor {
    private final Parameter parameter;
    private final Scenario scenario;
    private final ScenarioColumn column;
    private final ParameterRows rows;

    /** Works on the scenario itself, not on a copy. */
    public ParameterEditor(Parameter parameter, Scenario scenario) {
        this.parameter = parameter;
        this.scenario = scenario;
        column = parameter.column();
        rows = new ParameterRows(parameter, scenario);
    }

    /** Changes nothing, and only looks for the element and the periods. */
    public void check() {
        periods(false);
        rows.all();
        if (column.table() == ScenarioTable.RIVALRY) {
            rivals();
        }
    }

    /** Changes every number. */
    public void adjust(Adjustment by, double number) {
        rewrite(false, (id, period, old) -> by.apply(old, number));
    }

    /** Gives the parameter a value of its column's kind. */
    public void set(Object value) {
        if (value instanceof Double number) {
            adjust(Adjustment.VALUE, number);
        } else {
            rows.all().forEach(row -> column.set(row, value));
        }
    }

    /** Takes the parameter's values away, in all periods, so that its default holds. */
    public void unset() {
        for (EObject row : rows.all()) {
            column.set(row, null);
            column.perPeriod().ifPresent(own -> periodRows(row).forEach(each -> own.set(each, null)));
        }
        laneOverrides().ifPresent(lanes -> new ParameterEditor(lanes, scenario).unset());
    }

    /** Rewrites the numbers; with {@code eachPeriod}, every period gets a number of its own. */
    public void rewrite(boolean eachPeriod, ValueUpdate update) {
        Optional<PeriodRange> periods = periods(eachPeriod);
        switch (column.table()) {
            case RIVALRY -> rivalry(update);
            case ARCS, ARC_COSTS -> arcCosts(periods, update);
            case LANE_COSTS -> new LaneCostEditor(column, rows, scenario).rewrite(periods, update);
            default -> rows.all().forEach(row -> withPeriods(row, periods, update));
        }
        laneOverrides().ifPresent(lanes -> {
            for (EObject lane : new ParameterRows(lanes, scenario).all()) {
                if (lanes.column().isSet(lane)) {
                    rewrite(lanes.column(), lane, ((LaneCost) lane).getCarrier().getId(), update);
                }
            }
        });
    }

    /** Rewrites one cell that holds in all periods alike, unless it is closed. */
    static void rewrite(ScenarioColumn column, EObject row, String id, ValueUpdate update) {
        if (!ScenarioColumn.CLOSED.equals(column.get(row))) {
            double value = update.apply(id, ALL_PERIODS, number(column, row));
            if (!Double.isNaN(value)) {
                column.set(row, value);
            }
        }
    }

    /** The cell's number; NaN if it has none. */
    static double number(ScenarioColumn column, EObject row) {
        return column.get(row) instanceof Double number ? number : Double.NaN;
    }

    /** The listed lanes' column that replaces a carrier's, as for the service factor. */
    private Optional<Parameter> laneOverrides() {
        return ScenarioTable.LANE_COSTS
                .column(column.name())
                .filter(lanes -> column.table() == ScenarioTable.CARRIERS)
                .map(lanes -> Parameter.of(lanes, "*.*." + parameter.element()));
    }

    private Optional<PeriodRange> periods(boolean eachPeriod) {
        if (parameter.periods().isEmpty() && !eachPeriod) {
            return Optional.empty();
        }
        int count = TariffIndex.periodCount(scenario);
        return Optional.of(
                parameter.periods().orElse(new PeriodRange(0, count - 1)).within(count));
    }

    /** A row, with any rows under it that replace its value in single periods. */
    private void withPeriods(EObject owner, Optional<PeriodRange> periods, ValueUpdate update) {
        String id = rows.name(owner);
        Optional<ScenarioColumn> perPeriod = column.perPeriod();
        if (periods.isEmpty()) {
            rewrite(column, owner, id, update);
            perPeriod.ifPresent(
                    own -> periodRows(owner).stream().filter(own::isSet).forEach(row -> rewrite(own, row, id, update)));
            return;
        }
        ScenarioColumn own = perPeriod.orElseThrow();
        ScenarioColumn when = own.table().column("period").orElseThrow();
        Map<Object, EObject> byPeriod = new HashMap<>();
        periodRows(owner).forEach(row -> byPeriod.put(when.get(row), row));
        for (int period = periods.get().first(); period <= periods.get().last(); period++) {
            EObject row = byPeriod.get(period);
            double value =
                    update.apply(id, period, row != null && own.isSet(row) ? number(own, row) : number(column, owner));
            if (!Double.isNaN(value)) {
                if (row == null) {
                    row = EcoreUtil.create(own.table().type());
                    when.set(row, period);
                    Elements.add(owner, row);
                }
                own.set(row, value);
            }
        }
    }

    private List<EObject> periodRows(EObject owner) {
        return owner.eContents().stream()
                .filter(column.perPeriod().orElseThrow().table().type()::isInstance)
                .toList();
    }

    private void rivalry(ValueUpdate update) {
        List<List<EObject>> pair = rivals();
        for (EObject first : pair.get(0)) {
            var carrier = (Carrier) first;
            for (EObject rival : pair.get(1)) {
                if (carrier == rival) {
                    continue;
                }
                Optional<Rivalry> listed = carrier.getRivalries().stream()
                        .filter(each -> each.getRival() == rival)
                        .findFirst();
                Rivalry rivalry = listed.orElseGet(CarriersFactory.eINSTANCE::createRivalry);
                rewrite(column, rivalry, carrier.getId() + "." + Ids.of(rival), update);
                if (listed.isEmpty() && column.isSet(rivalry)) {
                    rivalry.setRival((Carrier) rival);
                    carrier.getRivalries().add(rivalry);
                }
            }
        }
    }

    private List<List<EObject>> rivals() {
        List<List<EObject>> pair = rows.keys();
        if (pair.get(0).size() == 1 && pair.get(0).equals(pair.get(1))) {
            throw new IllegalArgumentException("a carrier is not its own rival: rivalry needs two carriers");
        }
        return pair;
    }

    private void arcCosts(Optional<PeriodRange> periods, ValueUpdate update) {
        boolean wholeArc = column.table() == ScenarioTable.ARCS;
        List<List<EObject>> pair = wholeArc ? List.of(rows.all(), List.copyOf(scenario.getCarriers())) : rows.keys();
        ScenarioColumn cost = ScenarioTable.ARC_COSTS.column(column.name()).orElseThrow();
        for (EObject carrier : pair.get(1)) {
            var tariffs = new TariffIndex((Carrier) carrier);
            for (EObject each : pair.get(0)) {
                var arc = (Arc) each;
                String id = wholeArc ? arc.getId() : arc.getId() + "." + Ids.of(carrier);
                if (periods.isPresent()) {
                    for (int period = periods.get().first();
                            period <= periods.get().last();
                            period++) {
                        Tariff tariff = tariffs.own(arc, period);
                        tariff.setCost(tariff.isClosed() ? 0 : update.apply(id, period, tariff.getCost()));
                    }
                } else {
                    if (!wholeArc) {
                        tariffs.own(arc, ALL_PERIODS);
                    }
                    tariffs.on(arc).forEach(tariff -> rewrite(cost, tariff, id, update));
                }
            }
        }
        if (wholeArc && periods.isEmpty()) {
            pair.get(0).forEach(arc -> rewrite(column, arc, Ids.of(arc), update));
        }
    }
}
