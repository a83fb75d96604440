package org.haulberg.figures.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Collectors;
import org.haulberg.figures.Units;
import org.haulberg.figures.WorkedExample;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.junit.jupiter.api.Test;

/** The numbers are those of the manual's worked example, or are worked out by hand beside the test. */
class TenderExplanationsTest {
    @Test
    void saysWhyALaneHasItsRate() {
        Explanation lane = explainer(WorkedExample.game()).lane(0, 0, 0);
        assertEquals("From plant Mill to market Town, Jul 2027", lane.title());
        assertSays(
                lane,
                "It carries 100 t/month at a mean rate of 16.10 EUR/t.",
                "An open tender among its 2 carriers would pay 12.13 EUR/t",
                "tenders 41.92 t/month without carrier Rail, and pays 21.60 EUR/t",
                "1 t/month more would be worth 11 EUR");
    }

    @Test
    void saysWhyACarrierIsLeftOut() {
        Explainer explainer = explainer(WorkedExample.game());
        assertSays(
                explainer.carrier(WorkedExample.RAIL, 0),
                "It uses 100.0% of its fleet of 50 t/month. Its fleet is full in Jul 2027.",
                "leaves it out of tenders on Mill to Town (41.92 t/month)");
        assertSays(explainer.carrier(WorkedExample.ROAD, 0), "no fleet limit");
        assertSays(explainer.overview(), "41.9% of the freight is tendered without", "11 EUR for carrier Rail");
    }

    @Test
    void saysWhyAMarketIsNotServedFromAnotherPlant() {
        // Road alone is paid its ceiling of 1.8 times 20, and the idle plant's goods cost 5 to make.
        Explainer explainer =
                explainer(WorkedExample.game().plant("Works", 100, 5, 0).laneCost("Works", "Town", "Road", 20));
        assertSays(
                explainer.market(0, 0),
                "One more unit would cost about 21.60 EUR/t to deliver.",
                "From plant Works it would cost 41 EUR/t (goods 5.00, freight 36.00).");
        assertSays(explainer.plant(1, 0), "would arrive 19.40 EUR/t dearer");
        assertSays(
                explainer.lane(1, 0, 0),
                "Only carrier Road bids",
                "80.0% above a cost of 20 EUR/t",
                "against 21.60 EUR/t");
    }

    @Test
    void tellsOwnersEmptyFleetsAndMissingLanesApart() {
        Explainer explainer = explainer(WorkedExample.game()
                .carrier("Barge", 1)
                .fleet("Barge", 0)
                .carrier("Van", 1)
                .owner("Van", "Road")
                .plant("Works", 100, 5, 0)
                .plant("Shed", 0, 0, 0)
                .plant("Island", 100, 0, 0)
                .laneCost("Works", "Town", "Road", 20)
                .laneCost("Works", "Town", "Van", 20)
                .laneCost("Works", "Town", "Barge", 1)
                .laneCost("Shed", "Town", "Road", 1));
        assertSays(explainer.lane(1, 0, 0), "All bidders belong to Road", "It has no fleet in this period.");
        assertSays(explainer.market(0, 0), "Plant Shed can have no goods yet.");
        assertSays(explainer.lane(3, 0, 0), "No carrier serves this lane.");
        assertSays(explainer.carrier(3, 0), "does not bid against carrier Road");
    }

    private static Explainer explainer(GameBuilder builder) {
        Game game = builder.build();
        return new Explainer(WorkedExample.result(game), new Words(game, new Units("EUR", "t", "month"), Map.of()));
    }

    private static void assertSays(Explanation explanation, String... parts) {
        String text = explanation.paragraphs().stream()
                .map(Explanation.Paragraph::text)
                .collect(Collectors.joining("\n"));
        for (String part : parts) {
            assertTrue(text.contains(part), () -> part + " in\n" + text);
        }
    }
}
