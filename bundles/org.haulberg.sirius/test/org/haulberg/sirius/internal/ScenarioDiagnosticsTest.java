package org.haulberg.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.ScenarioPackage;
import org.junit.jupiter.api.Test;

/** Validation as Sirius runs it: EMF's diagnostician, on the scenario. */
class ScenarioDiagnosticsTest {
    private final SmallScenario small = SmallScenario.create();

    @Test
    void aValidScenarioPasses() {
        assertEquals(List.of(), diagnose().getChildren());
    }

    @Test
    void aPlantsErrorComesOnceAndLandsOnItsNode() {
        Plant plant = small.scenario().getPlants().get(0);
        plant.setCapacity(-1);
        List<Diagnostic> errors = errors();
        assertEquals(small.errors(), errors.stream().map(Diagnostic::getMessage).toList());
        assertEquals(List.of(small.plant(), plant), errors.get(0).getData());
    }

    @Test
    void aTariffsErrorLandsOnItsArc() {
        ScenarioEdits.addTariff(small.c1(), small.arc()).setCost(-1);
        assertSame(small.arc(), errors().get(0).getData().get(0));
    }

    private List<Diagnostic> errors() {
        return diagnose().getChildren().stream()
                .filter(found -> found.getSeverity() == Diagnostic.ERROR)
                .toList();
    }

    private Diagnostic diagnose() {
        var validators = new EValidatorRegistryImpl(EValidator.Registry.INSTANCE);
        validators.put(ScenarioPackage.eINSTANCE, new ScenarioDiagnostics());
        return new Diagnostician(validators).validate(small.scenario());
    }
}
