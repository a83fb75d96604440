package org.haulberg.study.internal;

import static org.haulberg.model.scenario.ScenarioPackage.Literals.MARKET_PERIOD__PERIOD;
import static org.haulberg.model.scenario.ScenarioPackage.Literals.MARKET__PERIODS;
import static org.haulberg.model.scenario.ScenarioPackage.Literals.PLANT_PERIOD__PERIOD;
import static org.haulberg.model.scenario.ScenarioPackage.Literals.PLANT__PERIODS;
import static org.haulberg.study.internal.ValueUpdate.ALL_PERIODS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.PeriodRange;
import org.haulberg.study.parameter.Quantity;

/** Finds the numbers that a parameter stands for in a scenario, and gives them new values. */
public final class ParameterEditor {
    private final Parameter parameter;
    private final Scenario scenario;
    private final String feature;

    /** Works on the scenario itself, not on a copy. */
    public ParameterEditor(Parameter parameter, Scenario scenario) {
        this.parameter = parameter;
        this.scenario = scenario;
        var camelCase = new StringBuilder();
        for (String word : parameter.quantity().column().split("_")) {
            camelCase
                    .append(camelCase.isEmpty() ? word.charAt(0) : Character.toUpperCase(word.charAt(0)))
                    .append(word.substring(1));
        }
        feature = camelCase.toString();
    }

    /** Throws an IllegalArgumentException unless the scenario has the parameter's element and periods. */
    public void check() {
        periods(false);
        switch (parameter.quantity().table()) {
            case "markets" -> ElementLookup.markets(scenario).matching(parameter.element());
            case "plants" -> ElementLookup.plants(scenario).matching(parameter.element());
            case "carriers" -> ElementLookup.carriers(scenario).matching(parameter.element());
            case "arcs" -> ElementLookup.arcs(scenario).matching(parameter.element());
            case "arc_costs" -> pair(ElementLookup.arcs(scenario));
            case "rivalry" -> rivals();
            default -> {
                // The horizon has no elements.
            }
        }
    }

    /** Changes every number; throws an IllegalArgumentException as {@link #check} does. */
    public void adjust(Adjustment by, double number) {
        rewrite(false, (id, period, old) -> by.apply(old, number));
    }

    /** Rewrites the numbers; with {@code eachPeriod}, every period gets a number of its own. */
    public void rewrite(boolean eachPeriod, ValueUpdate rewrite) {
        Optional<PeriodRange> periods = periods(eachPeriod);
        switch (parameter.quantity().table()) {
            case "markets" -> {
                for (Market market : ElementLookup.markets(scenario).matching(parameter.element())) {
                    site(
                            market,
                            market.getNode().getId(),
                            market.getPeriods(),
                            ScenarioFactory.eINSTANCE::createMarketPeriod,
                            periods,
                            rewrite);
                }
            }
            case "plants" -> {
                for (Plant plant : ElementLookup.plants(scenario).matching(parameter.element())) {
                    site(
                            plant,
                            plant.getNode().getId(),
                            plant.getPeriods(),
                            ScenarioFactory.eINSTANCE::createPlantPeriod,
                            periods,
                            rewrite);
                }
            }
            case "carriers" ->
                ElementLookup.carriers(scenario)
                        .matching(parameter.element())
                        .forEach(carrier -> plain(carrier, carrier.getId(), rewrite));
            case "rivalry" -> rivalry(rewrite);
            case "arcs", "arc_costs" -> arcCosts(periods, rewrite);
            default -> plain(scenario.getHorizon(), "", rewrite);
        }
    }

    private Optional<PeriodRange> periods(boolean eachPeriod) {
        if (parameter.periods().isEmpty() && !eachPeriod) {
            return Optional.empty();
        }
        int count = TariffIndex.periodCount(scenario);
        return Optional.of(
                parameter.periods().orElse(new PeriodRange(0, count - 1)).within(count));
    }

    private void plain(EObject owner, String id, ValueUpdate rewrite) {
        EStructuralFeature value = owner.eClass().getEStructuralFeature(feature);
        owner.eSet(value, rewrite.apply(id, ALL_PERIODS, (Double) owner.eGet(value)));
    }

    /** A plant or a market, whose rows replace some of its values in single periods. */
    private <R extends EObject> void site(
            EObject site,
            String id,
            List<R> rows,
            Supplier<R> newRow,
            Optional<PeriodRange> periods,
            ValueUpdate rewrite) {
        if (!parameter.quantity().periodic()) {
            plain(site, id, rewrite);
            return;
        }
        var rowClass = (site instanceof Plant ? PLANT__PERIODS : MARKET__PERIODS).getEReferenceType();
        EStructuralFeature rowValue = rowClass.getEStructuralFeature(feature);
        EStructuralFeature rowPeriod = site instanceof Plant ? PLANT_PERIOD__PERIOD : MARKET_PERIOD__PERIOD;
        if (periods.isEmpty()) {
            plain(site, id, rewrite);
            rows.stream().filter(row -> replaces(row, rowValue)).forEach(row -> plain(row, id, rewrite));
            return;
        }
        Map<Object, R> byPeriod = new HashMap<>();
        rows.forEach(row -> byPeriod.put(row.eGet(rowPeriod), row));
        Object usual = site.eGet(site.eClass().getEStructuralFeature(feature));
        for (int period = periods.get().first(); period <= periods.get().last(); period++) {
            R row = byPeriod.get(period);
            double old = (Double) (row != null && replaces(row, rowValue) ? row.eGet(rowValue) : usual);
            if (row == null) {
                row = newRow.get();
                row.eSet(rowPeriod, period);
                rows.add(row);
            }
            row.eSet(rowValue, rewrite.apply(id, period, old));
        }
    }

    private static boolean replaces(EObject row, EStructuralFeature value) {
        return !value.isUnsettable() || row.eIsSet(value);
    }

    private void rivalry(ValueUpdate rewrite) {
        Pair<Carrier> pair = rivals();
        for (Carrier carrier : pair.first()) {
            for (Carrier rival : pair.carriers()) {
                if (carrier == rival) {
                    continue;
                }
                String id = carrier.getId() + "." + rival.getId();
                Optional<Rivalry> listed = carrier.getRivalries().stream()
                        .filter(each -> each.getRival() == rival)
                        .findFirst();
                Rivalry rivalry = listed.orElseGet(CarriersFactory.eINSTANCE::createRivalry);
                plain(rivalry, id, rewrite);
                if (listed.isEmpty() && rivalry.getCrossPriceSensitivity() != 0) {
                    rivalry.setRival(rival);
                    carrier.getRivalries().add(rivalry);
                }
            }
        }
    }

    private Pair<Carrier> rivals() {
        Pair<Carrier> pair = pair(ElementLookup.carriers(scenario));
        if (pair.first().size() == 1 && pair.first().equals(pair.carriers())) {
            throw new IllegalArgumentException("a carrier is not its own rival: rivalry needs two carriers");
        }
        return pair;
    }

    private void arcCosts(Optional<PeriodRange> periods, ValueUpdate rewrite) {
        boolean wholeArc = parameter.quantity() == Quantity.ARC_COST;
        Pair<Arc> pair = wholeArc
                ? new Pair<>(ElementLookup.arcs(scenario).matching(parameter.element()), scenario.getCarriers())
                : pair(ElementLookup.arcs(scenario));
        for (Carrier carrier : pair.carriers()) {
            var tariffs = new TariffIndex(carrier);
            for (Arc arc : pair.first()) {
                String id = wholeArc ? arc.getId() : arc.getId() + "." + carrier.getId();
                if (periods.isPresent()) {
                    for (int period = periods.get().first();
                            period <= periods.get().last();
                            period++) {
                        var tariff = tariffs.own(arc, period);
                        tariff.setCost(tariff.isClosed() ? 0 : rewrite.apply(id, period, tariff.getCost()));
                    }
                } else {
                    if (!wholeArc) {
                        tariffs.own(arc, ALL_PERIODS);
                    }
                    tariffs.on(arc).stream().filter(each -> !each.isClosed()).forEach(each -> plain(each, id, rewrite));
                }
            }
        }
        if (wholeArc && periods.isEmpty()) {
            pair.first().forEach(arc -> plain(arc, arc.getId(), rewrite));
        }
    }

    /** Splits the element at the first dot that leaves two known ids, since ids may have dots of their own. */
    private <T> Pair<T> pair(ElementLookup<T> first) {
        String both = parameter.element();
        ElementLookup<Carrier> carriers = ElementLookup.carriers(scenario);
        for (int dot = both.indexOf('.'); dot >= 0; dot = both.indexOf('.', dot + 1)) {
            String left = both.substring(0, dot);
            String right = both.substring(dot + 1);
            if ((left.equals("*") || first.has(left)) && (right.equals("*") || carriers.has(right))) {
                return new Pair<>(first.matching(left), carriers.matching(right));
            }
        }
        int dot = first.has(both) ? -1 : both.lastIndexOf('.');
        return dot < 0
                ? new Pair<>(first.matching(both), carriers.all())
                : new Pair<>(first.matching(both.substring(0, dot)), carriers.matching(both.substring(dot + 1)));
    }

    /** The elements of a table that has two ids, of which the second is a carrier's. */
    private record Pair<T>(List<T> first, List<Carrier> carriers) {}
}
