package org.haulberg.game.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Accounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
    private static final String UNITS = "1,1;1e-6,1;100,1;1,1e-6;1e6,1e6";

    private final Game game = Plans.awkward().build();
    private final Equilibrium good = Plans.selling(game, 0.4).build();

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.01, 0.4, 1})
    void passesTheCarriersAnswerToAnyDemand(double share) {
        Verification verification = Verifier.verify(Plans.selling(game, share).build());
        assertEquals(List.of(), verification.faults());
        assertTrue(verification.residuals().stream().allMatch(residual -> residual.size() < 1e-12));
        assertEquals(0, verification.deviationGain(0), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "price|market demand|market C, period 1",
                "demand|all demand carried|market C, period 1",
                "rate|lane demand|plant B, market C, carrier red, period 1",
                "volume|lane demand|plant B, market C, carrier red, period 1",
                "production|stock balance|plant A, period 2",
                "stock|stock balance|plant A, period 2"
            })
    void findsEachKindOfValueSlightlyOffInAnyUnit(String kind, String condition, String place) {
        for (String units : UNITS.split(";")) {
            String[] factors = units.split(",");
            Game scaled = Plans.awkward(Double.parseDouble(factors[0]), Double.parseDouble(factors[1]))
                    .build();
            Equilibrium right = Plans.selling(scaled, 0.4).build();
            assertEquals(Map.of(), failures(right), units);
            assertEquals(place, failures(corrupt(right, kind, 1.0002)).get(condition), units);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"price", "demand", "rate", "volume", "production", "stock"})
    void tellsOnlyOfAValueThatIsNotFinite(String kind) {
        for (double factor : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            List<String> faults = Verifier.verify(corrupt(good, kind, factor)).faults();
            assertEquals(1, faults.size());
            assertTrue(faults.get(0).matches("\"finite numbers\" fails at .*period [12]: .*"), faults.get(0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"price", "demand", "rate", "volume"})
    void findsNegativeValues(String kind) {
        assertTrue(failures(corrupt(good, kind, -1)).get("signs").contains("market C"));
    }

    @Test
    void findsBrokenPlantLimits() {
        assertEquals(
                Map.of("production within capacity", "plant A, period 1"),
                failuresIn(Plans.awkward().capacity("A", 1, good.production(0, 1) - 0.1)));
        assertEquals(
                Map.of("closing stock", "plant A, period 2"),
                failuresIn(Plans.awkward().stock("A", 100, 100.1)));
        Equilibrium borrowed = Plans.copy(good, game)
                .plant(1, 0, good.production(1, 0) - 1, -1)
                .plant(1, 1, good.production(1, 1) + 1, 0)
                .build();
        assertEquals(Map.of("stock not negative", "plant B, period 0"), failures(borrowed));
    }

    @Test
    void findsFreightWithoutARoute() {
        Map<String, String> failures = failuresIn(Plans.awkward().arcCost("bc", "red", 2, GameBuilder.CLOSED));
        assertEquals(Map.of("no freight without a route", "plant B, market C, carrier red, period 2"), failures);
    }

    @Test
    void findsAnIdleLaneThatIsWorthEntering() {
        assertEquals(0, good.volume(1, 2, 0, 0));
        Map<String, String> failures = failuresIn(Plans.awkward().arcCost("bd", "red", 0, 1));
        assertEquals("plant B, market D, carrier red, period 0", failures.get("carrier equilibrium"));
        assertEquals("market D, carrier red, period 0", failures.get("carrier deviation"));
    }

    @Test
    void holdsLanesToTheirListedRoutesAndKeepsOutOfClosedNodes() {
        assertFalse(failuresIn(Plans.awkward().route(List.of("A", "D", "B"))).isEmpty());
        assertFalse(failuresIn(Plans.awkward().node("A", true)).isEmpty());
        Game listed = Plans.awkward().route(List.of("B", "A", "D")).build();
        assertEquals(Map.of(), failures(Plans.selling(listed, 0.4).build()));
    }

    @Test
    void findsAnEquilibriumThatIsNotTheVariationalOne() {
        // With one lane each, no carrier can deviate alone; only the shared multiplier tells.
        Game single = Game.over(Periods.of(0, 1, 1, 0))
                .carrier("red", 10, 1)
                .carrier("blue", 10, 1)
                .plant("A", 100, 0, 0)
                .market("A", 1, 100)
                .build();
        Equilibrium uneven = Equilibrium.builder(single)
                .market(0, 0, 50, 50)
                .plant(0, 0, 50, 0)
                .lane(0, 0, 0, 0, 7, 30)
                .lane(0, 0, 1, 0, 8, 20)
                .build();
        assertEquals(Map.of("carrier equilibrium", "plant A, market A, carrier blue, period 0"), failures(uneven));
    }

    @Test
    void pricesADeviation() {
        // Hauling 40 and 0 at rates of 6 and 10 earns 240; 20 and 20 at a rate of 8 earn 320.
        Game twins = Game.over(Periods.of(0, 1, 1, 0))
                .arc("ab", "A", "B", true, 0)
                .carrier("red", 10, 1)
                .plant("A", 100, 0, 0)
                .plant("B", 100, 0, 0)
                .market("A", 1, 100)
                .build();
        Equilibrium lopsided = Equilibrium.builder(twins)
                .market(0, 0, 60, 40)
                .plant(0, 0, 40, 0)
                .lane(0, 0, 0, 0, 6, 40)
                .lane(1, 0, 0, 0, 10, 0)
                .build();
        assertEquals(80, Verifier.verify(lopsided).deviationGain(0), 1e-9);
    }

    @Test
    void checksClaimedNpvsAndBounds() {
        Accounts accounts = Accounts.of(good);
        double npv = accounts.shipper().npv();
        double[] carriers = {
            accounts.carriers().get(0).npv(), accounts.carriers().get(1).npv()
        };
        Verification base = Verifier.verify(good);
        assertTrue(base.withClaimedNpvs(npv, carriers).withClaimedBound(npv).passed());
        assertFalse(base.withClaimedNpvs(npv * 1.00001, carriers).passed());
        assertFalse(base.withClaimedNpvs(Double.NaN, carriers).passed());
        assertFalse(base.withClaimedBound(npv * 0.99999).passed());
        carriers[1] += 1e-5 * npv;
        assertTrue(base.withClaimedNpvs(npv, carriers).faults().get(0).contains("at carrier blue"));
    }

    @Test
    void givesTheSameFiguresOnAnyNumberOfThreads() {
        Random random = new Random(1);
        GameBuilder large =
                Game.over(Periods.of(0, 100, 1, 0.01)).carrier("red", 15, 1).carrier("blue", 17, 2);
        for (int node = 0; node < 200; node++) {
            large.market("n" + node, 1 + random.nextDouble(), 1000 + random.nextInt(4000));
            large.arc("a" + node, "n" + node, "n" + random.nextInt(node + 1), true, 9 * random.nextDouble());
            large.arc("b" + node, "n" + node, "n" + random.nextInt(200), false, 9 * random.nextDouble());
        }
        large.plant("n0", 1e9, 1, 1).plant("n7", 1e9, 1, 1).plant("n99", 1e9, 1, 1);
        Equilibrium plan = Plans.selling(large.build(), 0.3).build();
        Verification alone = Verifier.verify(plan, 1);
        Verification together = Verifier.verify(plan, 4);
        assertTrue(alone.passed());
        assertEquals(alone.residuals(), together.residuals());
        assertEquals(alone.shipperNpv(), together.shipperNpv());
    }

    private Map<String, String> failuresIn(GameBuilder other) {
        return failures(Plans.copy(good, other.build()).build());
    }

    private static Map<String, String> failures(Equilibrium claim) {
        Map<String, String> places = new TreeMap<>();
        Verifier.verify(claim).residuals().stream()
                .filter(residual -> residual.size() > Verifier.TOLERANCE)
                .forEach(residual -> places.put(residual.condition(), residual.place()));
        return places;
    }

    private static Equilibrium corrupt(Equilibrium right, String kind, double factor) {
        Equilibrium.Builder wrong = Plans.copy(right, right.game());
        return (switch (kind) {
                    case "price" -> wrong.market(1, 1, factor * right.price(1, 1), right.demand(1, 1));
                    case "demand" -> wrong.market(1, 1, right.price(1, 1), factor * right.demand(1, 1));
                    case "rate" -> wrong.lane(1, 1, 0, 1, factor * right.rate(1, 1, 0, 1), right.volume(1, 1, 0, 1));
                    case "volume" -> wrong.lane(1, 1, 0, 1, right.rate(1, 1, 0, 1), factor * right.volume(1, 1, 0, 1));
                    case "production" -> wrong.plant(0, 2, factor * right.production(0, 2), right.stock(0, 2));
                    default -> wrong.plant(0, 2, right.production(0, 2), factor * right.stock(0, 2));
                })
                .build();
    }
}
