package org.haulberg.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.sirius.internal.SmallScenario;
import org.junit.jupiter.api.Test;

/** Typed values are taken, or refused with a reason and no change. */
class TypingServicesTest {
    private final SmallScenario small = SmallScenario.create();
    private final List<String> refusals = new ArrayList<>();
    private final TypingServices typing = new TypingServices(refusals::add);

    @Test
    void aFieldReadsBackAsTypedWhileItsValueHolds() {
        EStructuralFeature cost = NetworkPackage.Literals.ARC__COST;
        assertEquals("1", typing.fieldText(small.arc(), cost));
        typing.typeField(small.arc(), cost, "2.50");
        assertEquals("2.50", typing.fieldText(small.arc(), cost));
        small.arc().setCost(1);
        assertEquals("1", typing.fieldText(small.arc(), cost));
    }

    @Test
    void labelsAreEditedInPlace() {
        Rivalry rivalry = small.c1().getRivalries().get(0);
        typing.typeNodeId(small.plant(), "São Paulo & {0}");
        typing.typeCarrierId(small.c1(), "Rail");
        typing.typeCost(small.arc(), "2,5");
        typing.typeSensitivity(rivalry, "0.75");
        assertEquals("São Paulo & {0}", small.plant().getId());
        assertEquals("Rail", small.c1().getId());
        assertEquals(2.5, small.arc().getCost());
        assertEquals(0.75, rivalry.getCrossPriceSensitivity());
        assertEquals(List.of(), refusals);
    }

    @Test
    void checkBoxesAndEmptiedCellsAreTaken() {
        typing.typeField(small.arc(), NetworkPackage.Literals.ARC__TWO_WAY, false);
        assertFalse(small.arc().isTwoWay());
        PlantPeriod row = ScenarioEdits.addPeriod(small.scenario().getPlants().get(0));
        typing.typeCell(row, StandIn.column("capacity"), "0");
        assertTrue(row.isSetCapacity());
        typing.typeCell(row, StandIn.column("capacity"), "");
        assertFalse(row.isSetCapacity());
    }

    @Test
    void aRefusalNamesElementFeatureAndCause() throws InputException {
        byte[] before = FreightFiles.toBytes(small.scenario());
        typing.typeCost(small.arc(), "cheap");
        typing.typeNodeId(small.plant(), "n2");
        typing.typeCarrierId(small.c1(), "");
        typing.typeCell(small.scenario().getPlants().get(0), StandIn.column("node"), "nowhere");
        assertEquals(4, refusals.size());
        assertEquals("Arc n1-n2, cost: \"cheap\" is not a number.", refusals.get(0));
        assertArrayEquals(before, FreightFiles.toBytes(small.scenario()));
    }
}
