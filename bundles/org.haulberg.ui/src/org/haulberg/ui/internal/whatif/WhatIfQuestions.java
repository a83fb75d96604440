package org.haulberg.ui.internal.whatif;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.study.design.ChangeKind;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.session.Focus;
import org.haulberg.ui.widgets.Icons;

/** Fills a menu with the usual questions about some carriers, plants, markets and arcs. */
public final class WhatIfQuestions {

    /** More carriers or plants than this are not listed in a menu. */
    private static final int MOST_LISTED = 10;

    private static final int LONGEST_LABEL = 70;

    private final Scenario scenario;
    private final Consumer<List<VariantChange>> ask;

    /** Makes questions about {@code scenario}, which go to {@code ask} when they are chosen. */
    public WhatIfQuestions(Scenario scenario, Consumer<List<VariantChange>> ask) {
        this.scenario = scenario;
        this.ask = ask;
    }

    /** Adds the questions about the focus or, without one, about the whole scenario. */
    public void addTo(IMenuManager menu, Focus focus) {
        if (!focus.carriers().isEmpty()) {
            aboutCarriers(menu, List.copyOf(focus.carriers()));
        }
        if (!focus.plants().isEmpty()) {
            aboutPlants(menu, focus.plants());
        }
        if (!focus.markets().isEmpty()) {
            scalings(menu, "Demand", focus.markets(), ScenarioPackage.Literals.MARKET__POTENTIAL_DEMAND, 1.2, 0.8);
        }
        if (!focus.arcs().isEmpty()) {
            menu.add(new Separator());
            add(menu, each(focus.arcs(), VariantChange::closeArc));
            scalings(menu, "Cost", focus.arcs(), NetworkPackage.Literals.ARC__COST, 1.2, 2, 0.8);
        }
        if (focus.equals(Focus.ALL)) {
            aboutAll(menu);
        }
    }

    private void aboutAll(IMenuManager menu) {
        submenus(menu, carriers().toList(), Icons.CARRIER, this::aboutCarriers);
        submenus(menu, List.copyOf(Focus.of(scenario.getPlants(), scenario).plants()), Icons.PLANT, this::aboutPlants);
        factors(menu, "All Carriers' Costs", factor -> List.of(VariantChange.cost("*", factor)), 1.2, 0.9);
        if (hasTenders()) {
            menu.add(new Separator());
            add(menu, List.of(VariantChange.atCost()));
        }
    }

    private static void submenus(
            IMenuManager menu, List<String> ids, Icons icon, BiConsumer<IMenuManager, List<String>> questions) {
        menu.add(new Separator());
        for (String id : ids.size() <= MOST_LISTED ? ids : List.<String>of()) {
            var submenu = new MenuManager(Actions.literal(id), icon.descriptor(), null);
            questions.accept(submenu, List.of(id));
            menu.add(submenu);
        }
    }

    private void aboutPlants(IMenuManager menu, Collection<String> ids) {
        menu.add(new Separator());
        add(menu, each(ids, VariantChange::withoutPlant));
        scalings(menu, "Capacity", ids, ScenarioPackage.Literals.PLANT__CAPACITY, 1.2, 0.8);
        scalings(menu, "Production Cost", ids, ScenarioPackage.Literals.PLANT__PRODUCTION_COST, 1.1, 0.9);
    }

    private void aboutCarriers(IMenuManager menu, List<String> ids) {
        mergers(menu, ids);
        factors(menu, "Costs", factor -> each(ids, id -> VariantChange.cost(id, factor)), 1.1, 1.2, 0.9);
        if (hasTenders()
                && scenario.getCarriers().stream()
                        .filter(one -> ids.contains(one.getId()))
                        .allMatch(Carrier::isSetFleet)) {
            scalings(menu, "Fleet", ids, CarriersPackage.Literals.CARRIER__FLEET, 1.2, 0.8);
        }
        menu.add(new Separator());
        if (hasTenders()) {
            add(menu, each(ids, id -> new VariantChange(ChangeKind.AT_COST, id, Map.of())));
        }
        add(menu, each(ids, VariantChange::withoutCarrier));
    }

    private void mergers(IMenuManager menu, List<String> ids) {
        String first = ids.get(0);
        List<String> others = carriers().filter(id -> !id.equals(first)).toList();
        if (!hasTenders()) {
            IAction note = Actions.of("Mergers need the tender rule", null, () -> {});
            note.setEnabled(false);
            menu.add(note);
        } else if (ids.size() > 1) {
            add(menu, each(ids.subList(1, ids.size()), other -> VariantChange.merge(first, other)));
        } else if (others.size() <= MOST_LISTED) {
            others.forEach(other -> add(menu, List.of(VariantChange.merge(first, other))));
        } else {
            menu.add(Actions.of(
                    Actions.literal(first + " merges with..."),
                    null,
                    () -> WhatIfPrompts.partners(first, others)
                            .ifPresent(
                                    chosen -> ask.accept(each(chosen, other -> VariantChange.merge(first, other))))));
        }
    }

    private void scalings(
            IMenuManager menu, String noun, Collection<String> ids, EStructuralFeature feature, double... usual) {
        ScenarioColumn column = ScenarioColumn.of(feature).orElseThrow();
        factors(
                menu,
                noun,
                factor -> each(
                        ids, id -> VariantChange.scale(Parameter.of(column, id).toString(), factor)),
                usual);
    }

    private void factors(IMenuManager menu, String noun, DoubleFunction<List<VariantChange>> changes, double... usual) {
        menu.add(new Separator());
        Arrays.stream(usual).forEach(factor -> add(menu, changes.apply(factor)));
        menu.add(Actions.of(
                noun + " by Another Percentage...",
                null,
                () -> WhatIfPrompts.factor(noun).ifPresent(factor -> ask.accept(changes.apply(factor)))));
    }

    private void add(IMenuManager menu, List<VariantChange> changes) {
        String label = Variant.of(changes).name();
        if (changes.size() > 1 && label.length() > LONGEST_LABEL) {
            label = changes.get(0).headline() + ", and likewise " + (changes.size() - 1) + " more";
        }
        menu.add(Actions.of(Actions.literal(label), null, () -> ask.accept(changes)));
    }

    private Stream<String> carriers() {
        return scenario.getCarriers().stream().map(Carrier::getId).filter(id -> id != null && !id.isBlank());
    }

    private boolean hasTenders() {
        return scenario.getMarketRule() == RuleKind.TENDER;
    }

    private static List<VariantChange> each(Collection<String> ids, Function<String, VariantChange> change) {
        return ids.stream().map(change).toList();
    }
}
