package org.haulberg.game;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The carriers' answer, against figures worked out by hand and against its own path. */
class CarrierResponseTest {
    private static GameBuilder twoLanes() {
        return Game.over(Periods.of(0, 1, 1, 0))
                .arc("short", "near", "town", false, 5)
                .arc("long", "far", "town", false, 25)
                .carrier("red", 10, 1)
                .plant("near", 1, 1, 1)
                .plant("far", 1, 1, 1)
                .market("town", 2, 3000);
    }

    private static double[] shipments(Game game, double demand) {
        return new CarrierResponse(game).answer(0, 0, demand, Equilibrium.builder(game));
    }

    @Test
    void theDearerLaneOpensOnceItsMarginMatchesTheCheaperOnes() {
        // With one carrier, D - 2v - γK is the same on all lanes in use: the near one leads by γ·20/2 = 100.
        Game game = twoLanes().build();

        assertArrayEquals(new double[] {80, 0}, shipments(game, 80), 1e-9);
        assertArrayEquals(new double[] {550, 450}, shipments(game, 1000), 1e-9);
    }

    @Test
    void demandStaysBetweenZeroAndThePotential() {
        Game game = twoLanes().build();

        assertArrayEquals(new double[] {0, 0}, shipments(game, -5));
        assertArrayEquals(new double[] {1550, 1450}, shipments(game, 9000), 1e-9);
    }

    @Test
    void aMarketThatNobodyReachesBuysNothingAtTheChokePrice() {
        Game game = twoLanes().market("island", 4, 1000).build();
        Equilibrium.Builder values = Equilibrium.builder(game);
        new CarrierResponse(game).answer(1, 0, 500, values);
        Equilibrium answer = values.build();

        assertEquals(0, answer.demand(1, 0));
        assertEquals(250, answer.price(1, 0));
        assertEquals(100, answer.rate(0, 1, 0, 0), 1e-12);
    }

    @Test
    void thePathsBillIsTheSumOfRatesTimesVolumesOnEveryPiece() {
        Game game = twoLanes()
                .carrier("blue", 11, 3)
                .carrier("green", 12, 0.5)
                .rivalry("red", "blue", 2)
                .rivalry("blue", "green", 1)
                .rivalry("green", "red", 1.5)
                .build();
        CarrierResponse response = new CarrierResponse(game);
        ResponsePath path = response.path();
        path.start(0, 0);
        int pieces = 0;
        while (path.next()) {
            double half = path.length() / 2;
            Equilibrium.Builder values = Equilibrium.builder(game);
            response.answer(0, 0, path.demand() + path.demandSlope() * half, values);
            Equilibrium answer = values.build();
            double bill = 0;
            for (int lane = 0; lane < 6; lane++) {
                bill += answer.rate(lane / 3, 0, lane % 3, 0) * answer.volume(lane / 3, 0, lane % 3, 0);
            }
            assertEquals(bill, path.bill() + (path.billSlope() + path.billCurvature() * half) * half, 1e-10 * bill);
            pieces++;
        }
        assertTrue(pieces >= 4);
    }
}
