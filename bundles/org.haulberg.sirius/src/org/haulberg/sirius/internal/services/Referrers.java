package org.haulberg.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ECrossReferenceAdapter;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/** Finds the plants, markets or tariffs that point at a node or arc, without a scan where Sirius keeps an index. */
final class Referrers {
    private Referrers() {}

    static Optional<Plant> plant(Node node) {
        return of(node, ScenarioPackage.Literals.PLANT__NODE, Plant.class).stream()
                .findFirst();
    }

    static Optional<Market> market(Node node) {
        return of(node, ScenarioPackage.Literals.MARKET__NODE, Market.class).stream()
                .findFirst();
    }

    /** In the order of the file. */
    static List<Tariff> tariffs(Arc arc) {
        return ScenarioOrder.sorted(of(arc, CarriersPackage.Literals.TARIFF__ARC, Tariff.class));
    }

    private static <T extends EObject> List<T> of(EObject target, EReference reference, Class<T> type) {
        Scenario scenario = ScenarioEdits.scenarioOf(target);
        if (scenario == null) {
            return List.of();
        }
        ECrossReferenceAdapter index = ECrossReferenceAdapter.getCrossReferenceAdapter(target);
        Stream<EObject> candidates = index == null
                ? Elements.all(scenario, reference.getEContainingClass()).stream()
                : index.getNonNavigableInverseReferences(target).stream().map(EStructuralFeature.Setting::getEObject);
        // The index remembers deleted elements.
        return candidates
                .filter(type::isInstance)
                .filter(source -> source.eGet(reference) == target && ScenarioEdits.scenarioOf(source) == scenario)
                .map(type::cast)
                .toList();
    }
}
