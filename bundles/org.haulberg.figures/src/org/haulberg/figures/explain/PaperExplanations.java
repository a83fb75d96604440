package org.haulberg.figures.explain;

import java.util.List;
import java.util.function.BiPredicate;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Game;

/** Explains a result under the paper's rule, where the carriers post rates and choose the plants. */
record PaperExplanations(Facts facts, Words words) implements RuleExplanations {
    @Override
    public List<Paragraph> market(int market, int period) {
        return new PaperMarket(facts, words, market, period).explain();
    }

    @Override
    public List<Paragraph> plant(int plant, int period) {
        return new PaperPlant(facts, words, plant, period).explain();
    }

    @Override
    public List<Paragraph> lane(int plant, int market, int period) {
        return facts.carriers()
                .mapToObj(carrier ->
                        new Paragraph(Words.capital(words.carrier(carrier)), onLane(plant, market, carrier, period)))
                .toList();
    }

    @Override
    public List<Paragraph> carrier(int carrier, int period) {
        Game game = facts.game();
        long out = lanes((plant, market) -> facts.pricedOut(plant, market, carrier, period));
        long barred = lanes((plant, market) -> !facts.reaches(plant, market, carrier, period));
        String lanes = "In this period it hauls on "
                + Numbers.amount(lanes((plant, market) -> facts.hauls(plant, market, carrier, period))) + " of "
                + Numbers.count((long) game.plants().count() * game.markets().count(), "lane") + "."
                + (out == 0 ? "" : " Rivals price it out of " + Numbers.amount(out) + ".")
                + (barred == 0 ? "" : " It has no route on " + Numbers.amount(barred) + ".");
        return List.of(new Paragraph("Lanes", lanes));
    }

    @Override
    public List<Paragraph> overview() {
        return List.of(Paragraph.of("Losses", facts.result().warnings()));
    }

    private String onLane(int plant, int market, int carrier, int period) {
        if (!facts.reaches(plant, market, carrier, period)) {
            return "It has no route.";
        }
        String route = words.route(plant, market, carrier, period);
        if (facts.hauls(plant, market, carrier, period)) {
            return "It hauls " + words.flow(facts.result().equilibrium().volume(plant, market, carrier, period))
                    + " at "
                    + words.price(facts.result().equilibrium().rate(plant, market, carrier, period))
                    + (facts.haulsAtALoss(plant, market, carrier, period) ? ", which is below cost. " : ". ") + route;
        }
        return facts.pricedOut(plant, market, carrier, period)
                ? "It is priced out by its rivals. " + route + handicap(plant, market, carrier, period)
                : "It hauls nothing here. " + route;
    }

    /** A carrier with a cheap route can still be priced out, if its volume falls faster with its rate than a rival's. */
    private String handicap(int plant, int market, int carrier, int period) {
        double own = facts.game().carriers().ownPriceSensitivity(carrier);
        return facts.carriers()
                .filter(rival -> facts.hauls(plant, market, rival, period)
                        && facts.game().carriers().ownPriceSensitivity(rival) < own
                        && facts.routeCost(plant, market, rival, period)
                                >= facts.routeCost(plant, market, carrier, period))
                .mapToObj(rival -> " That is no more than " + words.carrier(rival)
                        + " pays, but its own price sensitivity is higher: " + Numbers.amount(own) + " against "
                        + Numbers.amount(facts.game().carriers().ownPriceSensitivity(rival)) + ".")
                .findFirst()
                .orElse("");
    }

    private long lanes(BiPredicate<Integer, Integer> counts) {
        return facts.plants()
                .mapToLong(plant -> facts.markets()
                        .filter(market -> counts.test(plant, market))
                        .count())
                .sum();
    }
}
