package org.haulberg.sirius.internal;

import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;

/** Haulberg's validation as an EMF validator, which is what Sirius runs for "Validate diagram". */
final class ScenarioDiagnostics extends EObjectValidator {
    private static final String SOURCE = "org.haulberg.sirius";

    /** The rules span the scenario, so they run once, at its root. */
    @Override
    public boolean validate(EClass type, EObject element, DiagnosticChain chain, Map<Object, Object> context) {
        boolean valid = true;
        if (element instanceof Scenario scenario) {
            for (Finding finding : ScenarioValidator.validate(scenario)) {
                valid &= !finding.isError();
                if (chain != null) {
                    int severity = finding.isError() ? Diagnostic.ERROR : Diagnostic.WARNING;
                    Object[] subjects = {drawn(finding.element()), finding.element()};
                    chain.add(new BasicDiagnostic(severity, SOURCE, 0, finding.message(), subjects));
                }
            }
        }
        return valid;
    }

    /** The element whose shape stands for this one. Sirius puts the mark on a diagnostic's first subject. */
    private static EObject drawn(EObject element) {
        EObject shape = null;
        if (element instanceof PlantPeriod || element instanceof MarketPeriod) {
            shape = drawn(element.eContainer());
        } else if (element instanceof Plant plant) {
            shape = plant.getNode();
        } else if (element instanceof Market market) {
            shape = market.getNode();
        } else if (element instanceof Tariff tariff) {
            shape = tariff.getArc();
        }
        return shape == null ? element : shape;
    }
}
