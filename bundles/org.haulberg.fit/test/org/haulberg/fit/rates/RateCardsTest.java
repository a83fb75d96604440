package org.haulberg.fit.rates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.haulberg.fit.Imported;
import org.haulberg.fit.TableChoices;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.run.Solving;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected rates are the cells of the cards. */
class RateCardsTest {
    private static final String CARD = "Origin,Destination,Carrier,Rate (EUR/t)\nP,A,c1,4\nP,A,c2,9\nP,B,c2,6\n";
    private static final String BANDS =
            "From,To,Carrier,Weight band,Days,Price\nP,A,c1,light,2,9\nP,A,c1,heavy,2,4\nP,B,c1,heavy,3,6\n";

    @TempDir
    private Path temp;

    private Imported read(String card, TableChoices choices, RateOptions options, Scenario base)
            throws IOException, InputException {
        return RateCards.read(
                Files.writeString(temp.resolve("card.csv"), card), choices, options, Optional.ofNullable(base));
    }

    private Imported read(String card, Scenario base) throws IOException, InputException {
        return read(card, TableChoices.DETECT, RateOptions.DEFAULT, base);
    }

    private static String costs(Imported imported) {
        return imported.scenario().getLaneCosts().stream()
                .map(row -> Ids.of(row.getPlant()) + Ids.of(row.getMarket()) + " " + Ids.of(row.getCarrier()) + " "
                        + row.getCost())
                .collect(Collectors.joining(", "));
    }

    private static void assertHas(String phrase, Object text) {
        assertTrue(text.toString().contains(phrase), text::toString);
    }

    @Test
    void carriersChargeExactlyTheirQuotes() throws Exception {
        Scenario scenario = read(CARD, null).scenario();
        assertEquals("EUR t", scenario.getMoneyUnit() + " " + scenario.getQuantityUnit());
        Equilibrium plan = Solving.solve(Games.of(scenario)).equilibrium();
        assertEquals(4, plan.rate(0, 0, 0, 0), 1e-9);
        assertEquals(0, plan.volume(0, 0, 1, 0), 1e-9);
        assertEquals(6, plan.rate(0, 1, 1, 0), 1e-9);
    }

    @Test
    void readsAMatrixEitherWayRound() throws Exception {
        assertEquals("PA card 4.0, QB card 6.5", costs(read("Rates\n;A;B\nP;4;-\nQ;;6,5\n", null)));
        assertEquals("PA card 4.0, PB card 6.0", costs(read("Market,P\nA,4\nB,6\n", null)));
        assertEquals(
                "PA c1 1.0, PA c2 1.0, PB c2 6.0",
                costs(read(",P\nA,1\n", read(CARD, null).scenario())));
    }

    @Test
    void severalRatesNeedAChoice() throws Exception {
        String message =
                assertThrows(InputException.class, () -> read(BANDS, null)).getMessage();
        assertHas(
                "2 rates from 'P' to 'A' by 'c1', in rows 2, 3. Such rows differ in 'Weight band' ('light', 'heavy'). Keep",
                message);
        TableChoices heavy =
                new TableChoices(Map.of(), Map.of("weight band", "heavy"), Optional.empty(), ReadOptions.DETECT);
        assertEquals("PA c1 4.0, PB c1 6.0", costs(read(BANDS, heavy, RateOptions.DEFAULT, null)));
        RateOptions mean = new RateOptions(Optional.empty(), Optional.of(RateOptions.Several.MEAN), false);
        assertEquals("PA c1 6.5, PB c1 6.0", costs(read(BANDS, TableChoices.DETECT, mean, null)));
    }

    @Test
    void addsToAScenarioAndTellsWhatElseThatChanges() throws Exception {
        RateOptions asCosts = new RateOptions(Optional.empty(), Optional.empty(), true);
        Scenario base = read(CARD, TableChoices.DETECT, asCosts, null).scenario();
        assertEquals(0.8, base.getCarriers().get(1).getMaxMarkup());
        Imported added = read("from,to,carrier,rate\np,A,C2,3\nQ,A,c3,1\nP,B,c3,ask\n", base);
        assertEquals("PA c1 4.0, PA c2 3.0, PB c2 6.0, QA c3 1.0", costs(added));
        assertEquals(0.8, base.getCarriers().get(0).getMaxMarkup());
        assertEquals(0, base.getPlants().get(1).getCapacity());
        assertHas("cost_spread was changed from 0.1 to 0", added.warnings());
        assertHas("The max_markup of 'c2' was set to 0", added.warnings());
        assertHas("Added 1 plant that the scenario lacked, with a capacity of 0: 'Q'", added.warnings());
        assertHas("'ask' is not a number", added.warnings());
    }

    @Test
    void refusesWhatWouldBeMisread() throws Exception {
        assertHas(
                "several columns: 'Rate standard', 'Rate express'",
                assertThrows(InputException.class, () -> read("From,To,Rate standard,Rate express\nP,A,2,3\n", null)));
        Scenario euros = read(CARD, null).scenario();
        assertHas(
                "The rates are in USD",
                assertThrows(InputException.class, () -> read(CARD.replace("EUR", "USD"), euros)));
        assertHas(
                "recognised for rate",
                assertThrows(InputException.class, () -> read("From,To,Rate per mile\nP,A,2\n", null)));
        assertHas(
                "row 2, column Rate: error: A rate cannot",
                assertThrows(InputException.class, () -> read("From,To,Rate\nP,A,-2\n", null)));
    }

    @Test
    void theMarginsOfAMatrixAreNoPlaces() throws Exception {
        Imported card = read("Plant,A,B,Supply\nP,4,6,350\nDemand,325,300\nTotal,4,6\n", null);
        assertEquals("PA card 4.0, PB card 6.0", costs(card));
        assertHas("'Supply', 'Demand', 'Total' was taken for no place", card.warnings());
        assertEquals("PA card 4.0, PB card 6.0", costs(read("A,B,Plant\n4,6,P\n", null)));
    }

    @Test
    void readsLanesRegionsAndUnitsInCells() throws Exception {
        assertEquals("PA c 4.0", costs(read("Lane,Carrier,Rate\nP -> A,c,4 EUR/t\nTotal,,4 EUR/t\n", null)));
        assertEquals(
                "PA, ME d 6.0, PA, OR c 4.0",
                costs(read("From,Dest City,Dest State,Carrier,Rate\nP,A,OR,c,4\nP,A,ME,d,6\n", null)));
    }

    @Test
    void ratesOnTwoBasesAreRefused() {
        assertHas(
                "This row is in 'per load'",
                assertThrows(
                                InputException.class,
                                () -> read("From,To,Rate,Rate Basis\nP,A,30,per ton\nP,B,900,per load\n", null))
                        .getMessage());
    }
}
