package org.haulberg.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.sirius.internal.SmallScenario;
import org.junit.jupiter.api.Test;

/** What the Properties view shows. */
class FieldServicesTest {
    private final SmallScenario small = SmallScenario.create();
    private final FieldServices fields = new FieldServices();

    @Test
    void anAmpersandInAHeadingIsNoMnemonic() {
        small.c1().setId("Rail & Road");
        assertEquals("Carrier Rail && Road", fields.groupTitle(small.c1()));
    }

    @Test
    void elementsWithoutAShapeComeWithOneThatHasIt() {
        ScenarioEdits.addMarket(small.scenario(), small.plant());
        Tariff tariff = ScenarioEdits.addTariff(small.c1(), small.arc());
        assertEquals("Node n1\nPlant n1\nMarket n1", fields.tooltip(small.plant()));
        assertEquals(List.of(small.arc(), tariff), fields.withCompanions(small.arc()));
        assertTrue(fields.withCompanions(small.scenario())
                .contains(small.scenario().getHorizon()));
    }

    @Test
    void everyFieldOfEveryElementHasOneWidgetAndHelp() {
        ScenarioEdits.addTariff(small.c1(), small.arc());
        EcoreUtil.<EObject>getAllContents(List.of(small.scenario())).forEachRemaining(element -> {
            assertTrue(fields.isInScenario(element));
            for (EStructuralFeature field : fields.fields(element)) {
                var widgets = Stream.of(
                        fields.isLine(field), fields.isProse(field), fields.isFlag(field), fields.isChoice(field));
                assertEquals(1, widgets.filter(shown -> shown).count(), field.getName());
                assertFalse(fields.fieldHelp(field).isEmpty(), field.getName());
            }
        });
        assertFalse(fields.isInScenario(EcorePackage.Literals.ECLASS));
    }

    @Test
    void valuesReadAsInTheFile() {
        small.scenario().setMoneyUnit("EUR");
        small.scenario().setQuantityUnit("t");
        assertEquals("Cost (EUR/t)", fields.fieldLabel(small.arc(), NetworkPackage.Literals.ARC__COST));
        assertTrue(fields.fieldFlag(small.arc(), NetworkPackage.Literals.ARC__TWO_WAY));
        assertEquals(List.of("periods", "paper"), fields.choices(HorizonPackage.Literals.HORIZON__CONVENTION));
    }
}
