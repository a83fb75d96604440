package org.haulberg.ui.grid.internal.form;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Periods;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.grid.internal.sheet.FeatureColumn;

/**
 * The elements of one class that a form edits together.
 *
 * @param type the class
 * @param elements one or more of its elements
 */
public record FieldGroup(EClass type, List<EObject> elements) {
    private static final List<EClass> ORDER = List.of(
            ScenarioPackage.Literals.SCENARIO,
            HorizonPackage.Literals.HORIZON,
            NetworkPackage.Literals.NETWORK,
            ScenarioPackage.Literals.PLANT,
            ScenarioPackage.Literals.MARKET);

    /** The groups for a selection. A node brings its plant and market, and they their node; nothing, the scenario. */
    public static List<FieldGroup> of(Scenario scenario, List<EObject> selection) {
        var elements = new LinkedHashSet<EObject>();
        selection.stream()
                .filter(element -> ScenarioEdits.scenarioOf(element) == scenario)
                .forEach(elements::add);
        if (elements.isEmpty() || elements.contains(scenario) || elements.contains(scenario.getNetwork())) {
            elements.addAll(List.of(scenario, scenario.getHorizon(), scenario.getNetwork()));
        }
        var selected = Set.copyOf(elements);
        for (EObject site : Stream.concat(scenario.getPlants().stream(), scenario.getMarkets().stream())
                .toList()) {
            Node node = site instanceof Plant plant ? plant.getNode() : ((Market) site).getNode();
            if (node != null && (selected.contains(node) || selected.contains(site))) {
                elements.addAll(List.of(site, node));
            }
        }
        Map<EClass, List<EObject>> byType = elements.stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
        return byType.entrySet().stream()
                .map(group -> new FieldGroup(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingInt(
                        group -> ORDER.contains(group.type()) ? ORDER.indexOf(group.type()) : ORDER.size()))
                .toList();
    }

    /** The fields that the elements use or have values in. A plant's or market's node comes last, since it is the least often changed. */
    List<FeatureColumn> columns() {
        return FeatureColumn.shown(type, elements, column -> elements.stream().anyMatch(column::isUsedIn)).stream()
                .sorted(Comparator.comparing(
                        column -> column.feature().getName().equals("node")))
                .toList();
    }

    /** The heading, such as {@code Arc 1-2} or {@code 3 arcs}. */
    String title() {
        if (elements.get(0) instanceof Horizon horizon && Periods.count(horizon) > 0) {
            return "Horizon: " + Periods.count(horizon) + (Periods.count(horizon) == 1 ? " period" : " periods");
        } else if (elements.size() == 1) {
            return Labels.title(elements.get(0));
        }
        return String.format(Locale.ROOT, "%,d ", elements.size())
                + Labels.label(type).toLowerCase(Locale.ROOT).replaceFirst("y$", "ie") + "s";
    }
}
