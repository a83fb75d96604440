package org.haulberg.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.SourcingShare;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.sirius.internal.SmallScenario;
import org.junit.jupiter.api.Test;

/** Cells and new lines in the tables. */
class TableServicesTest {
    private final SmallScenario small = SmallScenario.create();
    private final TableServices tables = new TableServices();

    @Test
    void aCellOfAPeriodIsEmptyUntilItReplacesAValue() {
        Plant plant = small.scenario().getPlants().get(0);
        PlantPeriod row = tables.addPlantPeriod(plant);
        assertEquals("5000", tables.cellText(plant, StandIn.column("capacity")));
        assertEquals("", tables.cellText(row, StandIn.column("capacity")));
        assertTrue(tables.hasCell(row, StandIn.column("capacity")));
        assertFalse(tables.hasCell(row, StandIn.column("initialStock")));
        assertEquals(List.of(plant, plant), List.of(tables.cellOwner(plant), tables.cellOwner(row)));
    }

    @Test
    void periodsCanBeAddedUntilTheHorizonIsFull() {
        Market market = small.scenario().getMarkets().get(0);
        IntStream.range(0, 11).forEach(period -> tables.addMarketPeriod(market));
        assertTrue(tables.hasFreePeriod(market));
        tables.addMarketPeriod(market);
        assertFalse(tables.hasFreePeriod(market));
        assertEquals(List.of(), small.errors());
    }

    @Test
    void plantsFillFreeNodesBeforeANodeIsAdded() {
        List<String> nodes = Stream.generate(() -> Ids.of(tables.addPlantLine(small.scenario())))
                .limit(3)
                .toList();
        assertEquals(List.of("n2", "n3", "n4"), nodes);
    }

    @Test
    void newLinesAreValid() {
        Market market = tables.addMarketLine(small.scenario());
        assertSame(small.plant(), market.getNode());
        assertEquals(0, tables.addMarketPeriod(market).getPeriod());
        assertEquals(1, tables.addMarketPeriod(market).getPeriod());
        assertEquals(
                0, tables.addPlantPeriod(small.scenario().getPlants().get(0)).getPeriod());
        assertEquals(List.of(), small.errors());
    }

    @Test
    void tariffsTakeEachArcOnceAndThenPeriods() {
        List<String> added = Stream.generate(() -> Labels.of(tables.addTariffLine(small.c1())))
                .limit(3)
                .toList();
        assertEquals(
                List.of(
                        "tariff of c1 on arc n1-n2",
                        "tariff of c1 on arc n2-n3",
                        "tariff of c1 on arc n1-n2 in period 0"),
                added);
        assertEquals(List.of(), small.errors());
        assertTrue(tables.hasArcs(small.c1()));
        assertFalse(tables.hasArcs(ScenarioEdits.newScenario(null)));
    }

    @Test
    void aCarriersTariffsDoNotCountAsItsPeriods() {
        small.scenario().setMarketRule(RuleKind.TENDER);
        tables.addTariffLine(small.c1());
        IntStream.range(0, 11).forEach(period -> tables.addCarrierPeriod(small.c1()));
        assertTrue(tables.hasFreePeriod(small.c1()));
        assertSame(small.c1(), tables.cellOwner(tables.addCarrierPeriod(small.c1())));
        assertFalse(tables.hasFreePeriod(small.c1()));
    }

    @Test
    void theTenderRulesCellsTakeWhatIsTyped() {
        small.scenario().setMarketRule(RuleKind.TENDER);
        var typing = new TypingServices(refusal -> fail(refusal));
        typing.typeCell(small.c2(), StandIn.column("owner"), "c1");
        typing.typeCell(small.c2(), StandIn.column("fleet"), "250");
        Market market = small.scenario().getMarkets().get(0);
        typing.typeCell(market, StandIn.column("demandCurve"), "fixed-price");
        assertEquals("c1", small.c2().getOwner());
        assertEquals(250, small.c2().getFleet());
        assertEquals("fixed-price", tables.cellText(market, StandIn.column("demandCurve")));
        assertEquals("c2\nOwner: c1", new CompetitionServices().carrierLabel(small.c2()));
        assertEquals("c1\nOwner: c1", new CompetitionServices().carrierLabel(small.c1()));
    }

    @Test
    void aNewLaneCostIsClosedUntilItsCostIsTyped() {
        LaneCost row = tables.addLaneCostLine(small.scenario());
        assertEquals("closed", tables.cellText(row, StandIn.column("cost")));
        new TypingServices(refusal -> fail(refusal)).typeCell(row, StandIn.column("cost"), "12.5");
        assertFalse(row.isClosed());
        assertEquals(12.5, row.getCost());
        assertFalse(tables.hasLanes(ScenarioEdits.newScenario(null)));
    }

    @Test
    void aNewShareTakesAFreeLaneAndWhatIsLeft() {
        Plant second = tables.addPlantLine(small.scenario());
        tables.addSourcingShareLine(small.scenario()).setShare(0.7);
        SourcingShare rest = tables.addSourcingShareLine(small.scenario());
        assertSame(second, rest.getPlant());
        assertEquals(0.3, rest.getShare());
    }

    @Test
    void aRouteWithoutStopsYetCanBeSaved() throws InputException {
        Route route = tables.addRouteLine(small.scenario());
        assertEquals(List.of(route), tables.routes(small.scenario()));
        var saved = new ByteArrayInputStream(FreightFiles.toBytes(small.scenario()));
        assertEquals(1, tables.routes(FreightFiles.read(saved, "small.freight")).size());
    }
}
