package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.catalogue.PlantFigures;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Equilibrium;

/** Explains what a plant makes in one period, and what more capacity or stock is worth, under any rule. */
record PlantOutput(Facts facts, Words words, int plant, int period) {
    List<Paragraph> explain() {
        return List.of(Paragraph.of("Production", production()), Paragraph.of("One unit more", oneMore()));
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
            sentences.add("Under the paper's convention, what is sold in the first period comes out of no stock.");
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
        double always = facts.value(PlantFigures.CAPACITY_WORTH, plant);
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
}
