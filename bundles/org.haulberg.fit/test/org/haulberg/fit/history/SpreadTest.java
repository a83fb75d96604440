package org.haulberg.fit.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.Random;
import org.haulberg.fit.Imported;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.scenario.ScenarioPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected spreads and margins are those with which the tenders were played, load by load. */
class SpreadTest extends HistoryCase {
    private static boolean isAssumed(Imported fit) {
        return Assumed.isMarked(fit.scenario(), ScenarioPackage.Literals.SCENARIO__COST_SPREAD);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.15, 0.25})
    void theScatterAndTheMarginBothShowTheSpread(double spread) throws Exception {
        PlayedHistory played = new PlayedHistory(1, spread, 6000);
        History history = read(played.csv());
        Imported byScatter = history.fit(FitOptions.DEFAULT);
        assertEquals(spread, byScatter.scenario().getCostSpread(), 0.05 * spread);
        assertFalse(isAssumed(byScatter));
        Imported byMargin = history.fit(options(NONE, OptionalDouble.of(played.margin()), NONE));
        assertEquals(spread, byMargin.scenario().getCostSpread(), 0.05 * spread);
    }

    /** A true 95% interval holds the truth fewer than 87 times in 100 with a chance below 0.05%. */
    @Test
    void theIntervalHoldsTheTruthAsOftenAsItClaims() throws Exception {
        int held = 0;
        for (int seed = 0; seed < 100; seed++) {
            History.Rows rows = read(new PlayedHistory(seed, 0.15, 600).csv()).rows();
            RateScatter.Estimate estimate =
                    RateScatter.estimate(rows, row -> true, new int[rows.dates().size()], 0.8);
            held += estimate.low() <= 0.15 && 0.15 <= estimate.high() ? 1 : 0;
            assertTrue(estimate.high() < 1.3 * estimate.low());
        }
        assertTrue(held >= 87, held + " of 100");
    }

    @Test
    void fuelAndLoadSizeAreNotTakenForCompetition() throws Exception {
        Imported fit =
                fit(new PlayedHistory(2, 0.1, 6000, (month, size) -> (1 + 0.03 * month) * Math.pow(size, -0.15)).csv());
        assertEquals(0.1, fit.scenario().getCostSpread(), 0.01);
        assertTells(fit, "Load size and month explain");
    }

    @Test
    void anImplausibleEstimateGivesWayToTheDefault() throws Exception {
        Random noise = new Random(3);
        Imported wild = fit(new PlayedHistory(3, 0.2, 3000, (month, size) -> Math.exp(noise.nextGaussian())).csv());
        assertTells(wild, "That is implausible, and was not used: above 0.5", "so 0.1 was assumed");
        Imported contract = fit(PlayedHistory.HEADER + "2026-01-05,P,M,a,10,100\n2026-01-06,P,M,b,20,240\n".repeat(40));
        assertTells(contract, "set by contract");
        Imported few = fit(new PlayedHistory(3, 0.2, 20).csv());
        assertTells(few, "Too few loads");
        for (Imported fit : new Imported[] {wild, contract, few}) {
            assertEquals(0.1, fit.scenario().getCostSpread());
            assertTrue(isAssumed(fit));
        }
    }

    /** A carrier that is alone earns 0.8 on a cost of 1, which is 44.4% of what it is paid. */
    @Test
    void refusesAMarginThatNoSpreadGives() {
        assertRefused(
                "the margin lies from 44.4% to 44.4%; set a lower ceiling",
                () -> read(PlayedHistory.HEADER + "2026-01-05,P,M,a,10,100\n")
                        .fit(options(NONE, OptionalDouble.of(0.1), NONE)));
    }
}
