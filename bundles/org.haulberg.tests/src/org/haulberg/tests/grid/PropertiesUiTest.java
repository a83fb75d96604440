package org.haulberg.tests.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.ui.grid.internal.form.FieldForm;
import org.haulberg.ui.grid.internal.form.FieldGroup;
import org.haulberg.ui.grid.internal.form.FormField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Properties form follows the selection, and edits all of it. */
class PropertiesUiTest extends GridFixture {
    private FieldForm form;

    @BeforeEach
    void createForm() {
        form = new FieldForm(window, session, true, () -> FieldGroup.of(session.scenario(), session.selection()));
        window.layout();
        settle();
    }

    @Test
    void aHugeSelectionIsCountedAndItsValuesAreShownOnRequest() {
        List<Node> nodes = scenario.getNetwork().getNodes();
        session.edit(
                "Add Arcs",
                () -> IntStream.range(0, 1999)
                        .forEach(k -> ScenarioEdits.connect(scenario, nodes.get(0), nodes.get(2))));
        select(scenario.getNetwork().getArcs());
        assertTrue(form.field(NetworkPackage.Literals.ARC__COST).isEmpty());
        Link link = (Link) ((Composite) form.control()).getChildren()[0];
        assertTrue(link.getVisible() && link.getText().startsWith("2,001 elements"), link.getText());

        link.notifyListeners(SWT.Selection, new Event());
        enter(NetworkPackage.Literals.ARC__COST, "7");
        assertEquals(List.of(7.0), costs().stream().distinct().toList());
    }

    @Test
    void withNothingSelectedItEditsTheHorizon() {
        enter(HorizonPackage.Literals.HORIZON__DISCOUNT_RATE, "5%");
        assertEquals(0.05, scenario.getHorizon().getDiscountRate());
    }

    @Test
    void aNodeShowsItsPlantWithUnitsAndHelp() {
        select(scenario.getNetwork().getNodes().subList(0, 1));
        FormField cost =
                form.field(ScenarioPackage.Literals.PLANT__PRODUCTION_COST).orElseThrow();
        assertEquals("20", ((Text) cost.control()).getText());
        assertEquals("EUR/t", cost.unit());
        assertEquals("The cost of making one unit (theta).", cost.explanation());
        assertTrue(form.field(ScenarioPackage.Literals.MARKET__NODE).isEmpty());
    }

    @Test
    void oneValueGoesToAllSelectedElementsAsOneUndoStep() {
        select(scenario.getNetwork().getArcs());
        assertEquals("(various)", text(NetworkPackage.Literals.ARC__COST).getMessage());
        assertFalse(text(NetworkPackage.Literals.ARC__ID).isEnabled());
        enter(NetworkPackage.Literals.ARC__COST, "4");
        assertEquals(List.of(4.0, 4.0), costs());
        undo();
        assertEquals(List.of(5.0, 2.0), costs());
        assertEquals("", text(NetworkPackage.Literals.ARC__COST).getText());
    }

    @Test
    void typingGoesToTheElementItWasMeantFor() {
        select(scenario.getNetwork().getArcs().subList(0, 1));
        text(NetworkPackage.Literals.ARC__COST).setText("8");
        select(scenario.getNetwork().getArcs().subList(1, 2));
        assertEquals(List.of(8.0, 2.0), costs());
        assertEquals("2", text(NetworkPackage.Literals.ARC__COST).getText());
    }

    @Test
    void aTakenIdIsRefusedUnderItsField() {
        select(scenario.getCarriers().subList(0, 1));
        enter(CarriersPackage.Literals.CARRIER__ID, "c2");
        assertEquals(
                "Another carrier has the id \"c2\".",
                form.field(CarriersPackage.Literals.CARRIER__ID).orElseThrow().explanation());
        assertFalse(history.canUndo());
    }

    private void select(List<? extends EObject> elements) {
        session.select(elements, this);
        settle();
    }

    private Text text(EStructuralFeature feature) {
        return (Text) form.field(feature).orElseThrow().control();
    }

    private void enter(EStructuralFeature feature, String value) {
        text(feature).setText(value);
        text(feature).notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }
}
