package org.haulberg.model.effects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.TenderScenario;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.MarketPeriod;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The offer to scale the periods as their own value was. */
class PeriodScalingTest extends TenderScenario {
    private static final Predicate<EObject> ALL = row -> true;

    private final PeriodScaling scaling = PeriodScaling.of(scenario);

    @BeforeEach
    void replaceBothPeriods() {
        scenario.getHorizon().setStartDate(LocalDate.of(2027, 7, 1));
        ScenarioEdits.addPeriod(town).setPotentialDemand(80);
        ScenarioEdits.addPeriod(town).setPotentialDemand(120);
    }

    @Test
    void severalChangesAddUpToOneFactor() {
        setDemand(200);
        setDemand(300);
        assertEquals(
                Optional.of("Market Town: the new potential demand has no effect, as every period replaces it."),
                scaling.offer(ALL));

        scaling.accept(ALL);

        assertEquals(List.of(240.0, 360.0), demands());
        assertEquals(Optional.empty(), scaling.offer(ALL));
        setDemand(150);
        assertEquals(OptionalDouble.of(0.5), scaling.factor(ALL));
    }

    @Test
    void theOfferEndsWithAnUndoOrAnEditOfThePeriods() {
        setDemand(300);
        town.setPotentialDemand(100);
        assertEquals(Optional.empty(), scaling.offer(ALL));

        setDemand(300);
        town.getPeriods().get(0).setPotentialDemand(240);
        scaling.accept(ALL);
        assertEquals(List.of(240.0, 120.0), demands());
    }

    @Test
    void aClosedPeriodStaysClosed() {
        LaneCost july = ScenarioEdits.addLaneCost(mill, town, rail, 7);
        july.setPeriod(0);
        july.setClosed(true);
        LaneCost august = ScenarioEdits.addLaneCost(mill, town, rail, 20);
        august.setPeriod(1);

        scaling.watch(
                ScenarioTable.LANE_COSTS,
                ScenarioTable.LANE_COSTS.rows(scenario),
                () -> scenario.getLaneCosts().get(0).setCost(11));
        scaling.accept(ALL);

        assertEquals(22, august.getCost());
        assertTrue(july.isClosed());
    }

    private void setDemand(double demand) {
        scaling.watch(ScenarioTable.MARKETS, List.of(town), () -> town.setPotentialDemand(demand));
    }

    private List<Double> demands() {
        return town.getPeriods().stream().map(MarketPeriod::getPotentialDemand).toList();
    }
}
