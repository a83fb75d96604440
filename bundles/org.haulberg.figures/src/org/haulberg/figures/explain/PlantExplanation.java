package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.ResponsePath;

/** Explains a plant in one period: what it makes, what more capacity or stock is worth, and whom it holds back. */
record PlantExplanation(Facts facts, Words words, int plant, int period) {

    Explanation explain() {
        return new Explanation(
                Words.title(words.plant(plant), period),
                List.of(
                        Paragraph.of("Production", production()),
                        Paragraph.of("One unit more", oneMore()),
                        Paragraph.of("Markets", markets()),
                        Paragraph.of("Carriers", carriers())));
    }

    private List<String> production() {
        Equilibrium plan = facts.result().equilibrium();
        double capacity = facts.game().plants().capacity(plant, period);
        double made = plan.production(plant, period);
        String makes = capacity == 0
                ? "It has no capacity in this period"
                : "It makes " + words.flow(made) + " (" + Numbers.percent(made / capacity) + " of its capacity)";
        var sentences = new ArrayList<>(List.of(makes + ", ships " + words.flow(plan.shipped(plant, period))
                + " and ends the period with " + words.quantity(plan.stock(plant, period)) + " in stock."));
        if (facts.game().periods().span(period) == 0) {
            sentences.add("Under the paper's convention, what is sold in period 0 comes out of no stock.");
        }
        List<Integer> full = facts.periods()
                .filter(other -> facts.atCapacity(plant, other))
                .boxed()
                .toList();
        sentences.add(
                full.isEmpty()
                        ? "It never reaches its capacity."
                        : "It is at its capacity in " + words.periods(full) + ".");
        return sentences;
    }

    private List<String> oneMore() {
        if (facts.result().shadowPrices().isEmpty()) {
            return List.of("This solver does not say what capacity and stock are worth; the certified solver does.");
        }
        var sentences = new ArrayList<String>();
        double now = facts.capacityValue(plant, period);
        double always = facts.capacityValue(plant);
        if (always == 0) {
            sentences.add("More capacity is worth nothing here, in any period.");
        } else {
            sentences.add("Raising its capacity by " + words.unitOfFlow() + " would add "
                    + (now == 0 ? "nothing" : "about " + words.money(now))
                    + " to the shipper's NPV if done in this period, and about "
                    + words.money(always) + " if done in every period.");
        }
        double stock = facts.result().shadowPrices().orElseThrow().stockValue(plant, period);
        sentences.add(
                stock < -1e-9
                        ? "Stock is a burden: one more unit would take " + words.money(-stock) + " from the NPV."
                        : "One more unit in stock has a present value of " + words.money(stock) + ".");
        return sentences;
    }

    private List<String> markets() {
        var sentences = new ArrayList<String>();
        List<String> served = facts.markets()
                .filter(market -> facts.laneVolume(plant, market, period) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(market -> -facts.laneVolume(plant, market, period)))
                .map(market -> words.market(market) + " (" + words.flow(facts.laneVolume(plant, market, period)) + ")")
                .toList();
        if (!served.isEmpty()) {
            sentences.add("It supplies " + Words.list(served) + ".");
        } else if (facts.markets()
                .anyMatch(market -> facts.carriers().anyMatch(c -> facts.reaches(plant, market, c, period)))) {
            sentences.add("The carriers take nothing from it in this period.");
        } else {
            sentences.add("No carrier has a route from it to any market.");
        }
        if (facts.capacityValue(plant, period) > 0) {
            ResponsePath path = new CarrierResponse(facts.game()).path();
            List<String> held = facts.markets()
                    .filter(market -> Margin.along(path, facts.result(), market, period)
                            .filter(margin -> margin.drawsOn(plant))
                            .isPresent())
                    .mapToObj(words::market)
                    .toList();
            if (!held.isEmpty()) {
                sentences.add("Its capacity holds back " + Words.list(held)
                        + ", because the carriers would take part of any further sales from here.");
            }
        }
        return sentences;
    }

    private List<String> carriers() {
        var sentences = new ArrayList<String>();
        facts.carriers().forEach(carrier -> {
            List<String> lost = facts.markets()
                    .filter(market -> facts.pricedOut(plant, market, carrier, period))
                    .mapToObj(words::market)
                    .toList();
            if (!lost.isEmpty()) {
                sentences.add(Words.capital(words.carrier(carrier)) + " is priced out of the "
                        + (lost.size() == 1 ? "lane" : "lanes") + " to " + Words.list(lost) + ".");
            }
        });
        if (sentences.isEmpty() && facts.markets().anyMatch(market -> facts.laneVolume(plant, market, period) > 0)) {
            sentences.add("None is priced out of a lane that starts here.");
        }
        return sentences;
    }
}
