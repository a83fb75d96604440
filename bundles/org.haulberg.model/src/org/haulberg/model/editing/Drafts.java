package org.haulberg.model.editing;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingShare;

/** New elements, not yet in a scenario and without ids or references, with values with which a small scenario solves. */
public final class Drafts {
    private Drafts() {}

    /** A new element of the class. */
    public static EObject of(EClass type) {
        EObject draft = EcoreUtil.create(type);
        if (draft instanceof Arc arc) {
            arc.setCost(1);
        } else if (draft instanceof Carrier carrier) {
            carrier.setOwnPriceSensitivity(15);
        } else if (draft instanceof Plant plant) {
            plant.setCapacity(5000);
            plant.setProductionCost(20);
            plant.setHoldingCost(2);
        } else if (draft instanceof Market market) {
            market.setPriceSensitivity(3);
            market.setPotentialDemand(3000);
        } else if (draft instanceof SourcingShare row) {
            row.setShare(1);
        }
        return draft;
    }

    /** A new element of the class, without the values that the scenario's rule ignores. */
    public static EObject of(EClass type, Scenario scenario) {
        EObject draft = of(type);
        for (ScenarioColumn column : ScenarioTable.of(type).columns()) {
            if (column.kind() == ScenarioColumn.Kind.NUMBER
                    && !column.isAlwaysUsed()
                    && !column.isUsedIn(draft, scenario.getMarketRule())) {
                column.set(draft, null);
            }
        }
        return draft;
    }
}
