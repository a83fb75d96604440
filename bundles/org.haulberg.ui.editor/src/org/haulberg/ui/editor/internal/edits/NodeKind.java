package org.haulberg.ui.editor.internal.edits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.report.map.scene.Site;

/** What the palette can put on the diagram. */
public enum NodeKind {
    JUNCTION("Junction"),
    PLANT("Plant"),
    MARKET("Market");

    private static final List<EAttribute> DEMAND = List.of(
            ScenarioPackage.Literals.MARKET__DEMAND_CURVE,
            ScenarioPackage.Literals.MARKET__POTENTIAL_DEMAND,
            ScenarioPackage.Literals.MARKET__PRICE_SENSITIVITY,
            ScenarioPackage.Literals.MARKET__PRICE,
            ScenarioPackage.Literals.MARKET__ELASTICITY);

    private final String label;

    NodeKind(String label) {
        this.label = label;
    }

    /** The word for it in menus. */
    public String label() {
        return label;
    }

    /** Whether an existing node can become one. */
    public boolean fits(Site site) {
        return this == PLANT && site.plant() == null || this == MARKET && site.market() == null;
    }

    /** A new plant or market starts like the scenario's middling one, whose values suit its units and its kind of demand. */
    void equip(Scenario scenario, Node node) {
        if (this == PLANT && ScenarioEdits.plantAt(scenario, node).isEmpty()) {
            Optional<Plant> typical = median(scenario.getPlants(), Plant::getCapacity);
            Plant plant = ScenarioEdits.addPlant(scenario, node);
            typical.ifPresent(model -> {
                plant.setCapacity(model.getCapacity());
                plant.setProductionCost(model.getProductionCost());
                plant.setHoldingCost(model.getHoldingCost());
            });
        } else if (this == MARKET && ScenarioEdits.marketAt(scenario, node).isEmpty()) {
            Optional<Market> typical = median(scenario.getMarkets(), Market::getPotentialDemand);
            Market market = ScenarioEdits.addMarket(scenario, node);
            typical.ifPresent(model -> DEMAND.forEach(attribute -> {
                if (model.eIsSet(attribute)) {
                    market.eSet(attribute, model.eGet(attribute));
                } else {
                    market.eUnset(attribute);
                }
            }));
        }
    }

    private static <T> Optional<T> median(List<T> elements, ToDoubleFunction<T> size) {
        return elements.stream()
                .sorted(Comparator.comparingDouble(size))
                .skip(elements.size() / 2)
                .findFirst();
    }
}
