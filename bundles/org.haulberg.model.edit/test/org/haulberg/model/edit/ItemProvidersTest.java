package org.haulberg.model.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.DeleteCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Labels;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The providers as an EMF tool meets them: through a composed factory and an editing domain. */
class ItemProvidersTest {
    private final ComposedAdapterFactory factory = new ComposedAdapterFactory(new ItemProviders());
    private final AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(factory);
    private final AdapterFactoryEditingDomain domain =
            new AdapterFactoryEditingDomain(factory, new BasicCommandStack());
    private final Scenario scenario = ScenarioEdits.newScenario("Rhine");
    private final Node first = ScenarioEdits.addNode(scenario);
    private final Node second = ScenarioEdits.addNode(scenario);
    private final Arc arc = ScenarioEdits.connect(scenario, first, second);
    private final Plant plant = ScenarioEdits.addPlant(scenario, first);

    @BeforeEach
    void putInDomain() {
        var resource = new ResourceImpl(URI.createURI("rhine.freight"));
        resource.getContents().add(scenario);
        domain.getResourceSet().getResources().add(resource);
    }

    @Test
    void labelsNameKindAndId() {
        first.setName("Basel");
        assertEquals("Scenario (Rhine)", items.getText(scenario));
        assertEquals("Node n1 (Basel)", items.getText(first));
        assertEquals("Plant n1", items.getText(plant));
        assertEquals(
                "Node n1 (Basel)",
                property(plant, "node").getLabelProvider(plant).getText(first));
    }

    @Test
    void everyClassHasAnIconOfTheWorkbench() {
        var parts = List.of(
                ScenarioPackage.eINSTANCE,
                NetworkPackage.eINSTANCE,
                CarriersPackage.eINSTANCE,
                HorizonPackage.eINSTANCE);
        for (EPackage part : parts) {
            for (EClass type :
                    EcoreUtil.<EClass>getObjectsByType(part.getEClassifiers(), EcorePackage.Literals.ECLASS)) {
                var icon = (URI) items.getImage(EcoreUtil.create(type));
                assertTrue(Files.isRegularFile(Path.of(".." + icon.toPlatformString(true))), icon.toString());
            }
        }
    }

    @Test
    void propertiesCarryTheScenariosUnitsAndTheMetamodelsHelp() {
        scenario.setQuantityUnit("t");
        scenario.setTimeUnit("week");
        assertEquals("Capacity (t/week)", property(plant, "capacity").getDisplayName(plant));
        assertEquals(
                Labels.help(ScenarioPackage.Literals.PLANT__CAPACITY),
                property(plant, "capacity").getDescription(plant));
    }

    @Test
    void aPropertyIsSetInOneUndoStep() {
        property(arc, "cost").setPropertyValue(arc, 1e-7);
        assertEquals(1e-7, arc.getCost());
        domain.getCommandStack().undo();
        assertEquals(1, arc.getCost());

        property(scenario.getHorizon(), "convention").setPropertyValue(scenario.getHorizon(), Convention.PAPER);
        assertEquals(Convention.PAPER, scenario.getHorizon().getConvention());
    }

    @Test
    void anOptionalValueCanBeEmpty() {
        assertNull(property(first, "x").getPropertyValue(first));
        property(first, "x").setPropertyValue(first, 0.0);
        assertTrue(first.isSetX());
        property(first, "x").resetPropertyValue(first);
        assertFalse(first.isSetX());
    }

    @Test
    void whatCouldNotBeSavedIsNotTaken() throws InputException {
        byte[] before = FreightFiles.toBytes(scenario);
        property(first, "id").setPropertyValue(first, "n2");
        property(first, "id").resetPropertyValue(first);
        property(arc, "cost").setPropertyValue(arc, Double.NaN);
        property(arc, "from").setPropertyValue(arc, null);
        assertArrayEquals(before, FreightFiles.toBytes(scenario));
        assertFalse(domain.getCommandStack().canUndo());
    }

    @Test
    void deletingTakesDependantsAndUndoBringsThemBack() throws InputException {
        byte[] before = FreightFiles.toBytes(scenario);
        domain.getCommandStack().execute(DeleteCommand.create(domain, first));
        assertEquals(List.of(second), scenario.getNetwork().getNodes());
        assertEquals(List.of(), scenario.getNetwork().getArcs());
        assertEquals(List.of(), scenario.getPlants());
        domain.getCommandStack().undo();
        assertArrayEquals(before, FreightFiles.toBytes(scenario));
    }

    @Test
    void theHorizonStaysAndCopiesAreNotPasted() {
        assertFalse(DeleteCommand.create(domain, scenario.getHorizon()).canExecute());
        assertFalse(AddCommand.create(domain, scenario.getNetwork(), null, EcoreUtil.copy(first))
                .canExecute());
    }

    private IItemPropertyDescriptor property(EObject element, String feature) {
        return items.getPropertyDescriptor(element, element.eClass().getEStructuralFeature(feature));
    }
}
