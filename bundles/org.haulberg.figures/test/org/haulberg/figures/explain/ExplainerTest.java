package org.haulberg.figures.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.haulberg.figures.Units;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.SolverException;
import org.haulberg.solver.testkit.RandomGames;
import org.junit.jupiter.api.Test;

/** What the explanations claim is checked against solving the changed game. */
class ExplainerTest {
    private static final int SMALL = 0;
    private static final int LARGE = 1;
    private static final int TOWN = 0;
    private static final int ISLAND = 1;

    @Test
    void namesThePlantThatHoldsAMarketBack() throws SolverException {
        String text = text(explainer(Solving.solve(game(60).build())).market(TOWN, 0));
        assertContains("What holds it back: The capacity of plant Smallville.", text);
        assertContains("would take 50.0% of any further sales", text);
        assertContains("These balance", text);
    }

    @Test
    void blamesNoPlantWhenCapacityIsAmple() throws SolverException {
        Explainer explainer = explainer(Solving.solve(game(5000).build()));
        assertContains("No plant's capacity does.", text(explainer.market(TOWN, 0)));
        assertContains("More capacity is worth nothing here", text(explainer.plant(SMALL, 0)));
        assertContains("Bottlenecks: None", text(explainer.overview()));
    }

    @Test
    void valuesCapacityAsSolvingAgainDoes() throws SolverException {
        Result base = Solving.solve(game(60).build());
        String text = text(explainer(base).plant(SMALL, 2));
        double once = npv(game(60).capacity("small", 2, 60.5)) - npv(game(60).capacity("small", 2, 59.5));
        double always = npv(game(60.5)) - npv(game(59.5));
        assertEquals(
                once,
                number("add about ([\\d,.]+) EUR to the shipper's NPV if done in this period", text),
                0.01 * once);
        assertEquals(always, number("about ([\\d,.]+) EUR if done in every period", text), 0.01 * always);
        assertContains("It is at its capacity in every period.", text);
        assertContains("Its capacity holds back market town", text);
    }

    @Test
    void valuesStockAsSolvingAgainDoes() throws SolverException {
        String text = text(
                explainer(Solving.solve(game(60).stock("small", 1, 0).build())).plant(SMALL, 0));
        double gain = (npv(game(60).stock("small", 2, 0)) - npv(game(60))) / 2;
        assertEquals(gain, number("present value of ([\\d,.]+) EUR", text), 0.01 * gain);
    }

    @Test
    void callsSurplusStockABurden() throws SolverException {
        Result result = Solving.solve(game(5000).stock("large", 100_000, 0).build());
        assertContains("Stock is a burden", text(explainer(result).plant(LARGE, 0)));
    }

    @Test
    void tellsACarrierThatIsPricedOutFromOneWithoutARoute() throws SolverException {
        Explainer explainer = explainer(Solving.solve(game(60).build()));
        String market = text(explainer.market(TOWN, 0));
        assertContains("Carrier cheap hauls 100.0%.", market);
        assertContains("Carrier dear is priced out: it hauls nothing here.", market);
        assertContains("Carrier barred has no route here.", market);
        assertContains(
                "Carrier dear: It is priced out by its rivals. Its cheapest route, Smallville > town, costs 500 EUR/t.",
                text(explainer.lane(SMALL, TOWN, 0)));
        assertContains(
                "hauls on 0 of 4 lanes. Rivals price it out of 2. It has no route on 2.",
                text(explainer.carrier(1, 0)));
        assertContains("Nothing is ever hauled by carrier dear and carrier barred.", text(explainer.overview()));
    }

    @Test
    void blamesPriceSensitivityWhenTheRouteIsCheap() throws SolverException {
        Result result = Solving.solve(game(60).carrier("touchy", 2000, 0.9).build());
        assertContains(
                "That is no more than carrier cheap pays, but its own price sensitivity is higher: 2,000 against 20.",
                text(explainer(result).lane(SMALL, TOWN, 0)));
    }

    @Test
    void saysWhyAMarketBuysNothing() throws SolverException {
        assertContains(
                "No carrier has a route to it",
                text(explainer(Solving.solve(game(60).build())).market(ISLAND, 0)));
        String starved = text(explainer(Solving.solve(game(0).build())).market(TOWN, 0));
        assertContains("It buys nothing", starved);
        assertContains("The capacity of plant Smallville.", starved);
    }

    @Test
    void claimsNoValuesWithoutShadowPrices() throws SolverException {
        Result full = Solving.solve(game(60).build());
        Explainer explainer = explainer(new Result(Solution.of(full.equilibrium()), full.run(), full.residuals()));
        assertContains("Perhaps the capacity of plant Smallville", text(explainer.market(TOWN, 0)));
        assertContains("This solver does not say", text(explainer.plant(SMALL, 0)));
        assertContains("has not been ruled out", text(explainer.overview()));
    }

    @Test
    void hasWordsForEveryElementOfHardGames() throws SolverException {
        for (int seed = 0; seed < 12; seed++) {
            Game game = seed == 0 ? RandomGames.paper(seed) : RandomGames.hard(seed);
            Explainer explainer = explainer(Solving.solve(game));
            for (int period = 0; period < game.periods().count(); period++) {
                for (int plant = 0; plant < game.plants().count(); plant++) {
                    for (int market = 0; market < game.markets().count(); market++) {
                        String text = text(explainer.market(market, period))
                                + text(explainer.plant(plant, period))
                                + text(explainer.lane(plant, market, period));
                        assertFalse(
                                Pattern.compile("–|null|NaN|Infinity| \\.")
                                        .matcher(text)
                                        .find(),
                                text);
                    }
                }
            }
        }
    }

    @Test
    void joinsPeriodsAndShortensLists() {
        var words = new Words(game(1).build(), Units.NONE, Map.of());
        assertEquals("period 1", words.periods(List.of(1)));
        assertEquals("periods 0 and 2", words.periods(List.of(0, 2)));
        assertEquals("periods 1 to 2", words.periods(List.of(1, 2)));
        assertEquals("a, b, c, d, e and 2 more", Words.list(List.of("a", "b", "c", "d", "e", "f", "g")));
    }

    /** Two plants equally far from a town, so that the carriers split its demand evenly; and an island. */
    private static GameBuilder game(double smallCapacity) {
        return Game.over(Periods.of(0, 6, 2, 0.01))
                .node("small", true)
                .node("large", true)
                .node("town", true)
                .node("island", true)
                .arc("a", "small", "town", false, 5)
                .arc("b", "large", "town", false, 5)
                .carrier("cheap", 20, 1)
                .carrier("dear", 20, 100)
                .carrier("barred", 20, 1)
                .arcCost("a", "barred", GameBuilder.CLOSED)
                .arcCost("b", "barred", GameBuilder.CLOSED)
                .plant("small", smallCapacity, 10, 1)
                .plant("large", 5000, 10, 1)
                .market("town", 2, 1000)
                .market("island", 2, 1000);
    }

    private static double npv(GameBuilder game) throws SolverException {
        return Solving.solve(game.build()).accounts().shipper().npv();
    }

    private static Explainer explainer(Result result) {
        return new Explainer(
                result, new Words(result.game(), new Units("EUR", "t", "week"), Map.of("small", "Smallville")));
    }

    private static String text(Explanation explanation) {
        return explanation.paragraphs().stream()
                .map(paragraph -> paragraph.heading() + ": " + paragraph.text())
                .collect(Collectors.joining("\n"));
    }

    private static double number(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertTrue(matcher.find(), text);
        return Double.parseDouble(matcher.group(1).replace(",", ""));
    }

    private static void assertContains(String expected, String text) {
        assertTrue(text.contains(expected), () -> "Expected \"" + expected + "\" in:\n" + text);
    }
}
