package org.haulberg.model.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.TenderScenario;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.ScenarioPackage;
import org.junit.jupiter.api.Test;

/** Edits of the tender rule's rows and columns. */
class TenderEditsTest extends TenderScenario {
    @Test
    void lanesAndSharesGoWithWhatTheyName() {
        ScenarioEdits.addSourcingShare(mill, town, 1);
        ScenarioEdits.delete(List.of(rail));
        assertEquals(
                List.of(road),
                scenario.getLaneCosts().stream().map(LaneCost::getCarrier).toList());
        ScenarioEdits.delete(List.of(town.getNode()));
        assertEquals(List.of(), scenario.getLaneCosts());
        assertEquals(List.of(), scenario.getSourcingShares());
    }

    @Test
    void aRenamedCarrierKeepsTheCarriersThatItOwns() {
        rail.setOwner("Road");
        ScenarioEdits.rename(road, "Trucks");
        assertEquals("Trucks", rail.getOwner());
    }

    @Test
    void anEmptyCellIsNoLimitOrTheDefault() throws EditRefusedException {
        type(rail, "max_markup", "25%");
        assertEquals(0.25, rail.getMaxMarkup());
        type(rail, "max_markup", "");
        type(rail, "fleet", " ");
        assertEquals(0.8, rail.getMaxMarkup());
        assertFalse(rail.isSetFleet());
        type(rail, "fleet", "0");
        assertTrue(rail.isSetFleet());
    }

    @Test
    void aClosedLaneKeepsItsCost() throws EditRefusedException {
        LaneCost row = scenario.getLaneCosts().get(0);
        type(row, "cost", "Closed");
        assertTrue(row.isClosed());
        assertEquals(10, row.getCost());
        type(row, "cost", "10");
        assertFalse(row.isClosed());
    }

    @Test
    void choicesAndDatesAreTakenAsPeopleTypeThem() throws EditRefusedException {
        type(town, "demand_curve", "Fixed price");
        assertEquals(CurveKind.FIXED_PRICE, town.getDemandCurve());
        type(scenario.getHorizon(), "start_date", "Jul 2027");
        assertEquals(LocalDate.of(2027, 7, 1), scenario.getHorizon().getStartDate());
        assertThrows(EditRefusedException.class, () -> type(scenario.getHorizon(), "start_date", "01/02/2027"));
        assertThrows(EditRefusedException.class, () -> type(scenario, "market_rule", "auction"));
    }

    @Test
    void aChangedValueLosesItsMarkAsAssumed() throws EditRefusedException {
        Assumed.mark(mill, ScenarioPackage.Literals.PLANT__CAPACITY);
        Assumed.mark(mill, ScenarioPackage.Literals.PLANT__PRODUCTION_COST);
        assertEquals("capacity production_cost", mill.getAssumed());
        type(mill, "capacity", "123");
        assertEquals("[plants.production_cost]", Assumed.columns(mill).toString());
    }

    private void type(EObject row, String column, String text) throws EditRefusedException {
        new TextEdits(scenario)
                .prepare(
                        row,
                        ScenarioTable.of(row.eClass())
                                .column(column)
                                .orElseThrow()
                                .feature(),
                        text)
                .run();
    }
}
