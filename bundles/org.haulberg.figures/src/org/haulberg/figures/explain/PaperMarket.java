package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.result.Status;

/** Explains a market in one period under the paper's rule: what it buys, what holds it back, and which carriers are priced out. */
record PaperMarket(Facts facts, Words words, int market, int period) {

    List<Paragraph> explain() {
        Optional<MarginalSale> margin = MarginalSale.of(facts.result(), market, period);
        return List.of(
                Paragraph.of("Sales", sales()),
                Paragraph.of("What holds it back", margin.map(this::limits).orElse(List.of())),
                Paragraph.of("One unit more", margin.map(this::oneMore).orElse(List.of())),
                Paragraph.of("Carriers", carriers()));
    }

    private List<String> sales() {
        double potential = facts.game().markets().potentialDemand(market, period);
        if (potential == 0) {
            return List.of("It has no potential demand in this period, so it buys nothing.");
        }
        if (facts.carriers().noneMatch(this::reaches)) {
            return List.of("No carrier has a route to it from any plant, so it buys nothing.");
        }
        double price = facts.result().equilibrium().price(market, period);
        if (!facts.sells(market, period)) {
            return List.of(
                    "It buys nothing: the shipper asks " + words.price(price) + ", the price at which demand ends.");
        }
        double demand = facts.result().equilibrium().demand(market, period);
        List<String> sources = facts.plants()
                .filter(plant -> facts.laneVolume(plant, market, period) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(plant -> -facts.laneVolume(plant, market, period)))
                .map(plant -> words.plant(plant) + " ("
                        + Numbers.percent(facts.laneVolume(plant, market, period) / demand) + ")")
                .toList();
        String bought = "It buys " + words.flow(demand) + " at " + words.price(price) + ", "
                + Numbers.percent(demand / potential) + " of its potential demand.";
        return sources.isEmpty()
                ? List.of(bought)
                : List.of(bought, "The goods come from " + Words.list(sources) + ".");
    }

    private List<String> limits(MarginalSale margin) {
        List<Integer> scarce = facts.plants()
                .filter(plant -> margin.drawsOn(plant) && facts.scarce(plant, period))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        plant -> -margin.shares()[plant] * facts.capacityValue(plant, period)))
                .toList();
        if (scarce.isEmpty()) {
            return List.of("No plant's capacity does."
                    + (proved() ? " Selling more would take a lower price, and would not pay." : ""));
        }
        boolean valued = facts.result().shadowPrices().isPresent();
        int first = scarce.get(0);
        var sentences = new ArrayList<String>();
        sentences.add(
                valued
                        ? "The capacity of " + words.plant(first) + "."
                        : "Perhaps the capacity of " + words.plant(first) + ", which is used in full.");
        sentences.add("The carriers, who choose the plants, would take " + Numbers.percent(margin.shares()[first])
                + " of any further sales from there.");
        if (valued) {
            sentences.add("Raising that capacity by " + words.unitOfFlow() + " in this period would add about "
                    + words.money(facts.capacityValue(first, period)) + " to the shipper's NPV.");
        }
        if (scarce.size() > 1) {
            sentences.add("Capacity is also used in full at "
                    + Words.list(scarce.stream().skip(1).map(words::plant).toList()) + ".");
        }
        return sentences;
    }

    private List<String> oneMore(MarginalSale margin) {
        String start = "It would change revenue by " + words.money(margin.revenue()) + " and the freight bill by "
                + words.money(margin.freight());
        if (facts.result().shadowPrices().isEmpty()) {
            return List.of(start + ".", "This solver does not say what the goods are worth at the plants.");
        }
        if (facts.game().periods().span(period) == 0) {
            return List.of(
                    start + ".",
                    "Under the paper's convention, what is sold in the first period comes out of no stock.");
        }
        double goods = facts.plants()
                .mapToDouble(plant ->
                        margin.shares()[plant] * facts.goodsValue(plant, period).orElse(0))
                .sum();
        double gain = margin.revenue() - margin.freight() - goods;
        double scale = Math.abs(margin.revenue()) + Math.abs(margin.freight()) + Math.abs(goods);
        String verdict;
        if (Math.abs(gain) <= 2e-3 * scale) {
            verdict = "These balance, so the shipper gains nothing by selling more.";
        } else if (gain < 0) {
            verdict = "The shipper would lose " + words.money(-gain) + " on it.";
        } else {
            verdict = "That would leave " + words.money(gain)
                    + (proved()
                            ? ", but the plan is at a limit, where giving up goods costs more than extra goods earn."
                            : ", so the solver may have stopped short of the best plan.");
        }
        return List.of(start + ", and use goods worth " + words.money(goods) + " at the plants.", verdict);
    }

    private List<String> carriers() {
        var sentences = new ArrayList<String>();
        if (facts.sells(market, period)) {
            facts.carriers()
                    .forEach(carrier -> sentences.add(Words.capital(words.carrier(carrier)) + ' ' + role(carrier)));
        }
        return sentences;
    }

    private String role(int carrier) {
        if (!reaches(carrier)) {
            return "has no route here.";
        }
        List<Integer> lost = facts.plants()
                .filter(plant -> facts.pricedOut(plant, market, carrier, period))
                .boxed()
                .toList();
        double volume = facts.plants()
                .filter(plant -> facts.hauls(plant, market, carrier, period))
                .mapToDouble(plant -> facts.result().equilibrium().volume(plant, market, carrier, period))
                .sum();
        if (volume == 0) {
            int nearest = facts.plants()
                    .boxed()
                    .min(Comparator.comparingDouble(plant -> facts.routeCost(plant, market, carrier, period)))
                    .orElseThrow();
            return "is priced out: it hauls nothing here. Its cheapest route, from " + words.plant(nearest) + ", costs "
                    + words.price(facts.routeCost(nearest, market, carrier, period)) + ".";
        }
        String share =
                "hauls " + Numbers.percent(volume / facts.result().equilibrium().demand(market, period));
        if (facts.plants().anyMatch(plant -> facts.haulsAtALoss(plant, market, carrier, period))) {
            share += ", some of it below cost, since all demand must be carried";
        }
        return lost.isEmpty()
                ? share + "."
                : share + ", but is priced out of the " + (lost.size() == 1 ? "lane" : "lanes") + " from "
                        + Words.list(lost.stream().map(words::plant).toList()) + ".";
    }

    private boolean proved() {
        return facts.result().status() == Status.OPTIMAL;
    }

    private boolean reaches(int carrier) {
        return facts.plants().anyMatch(plant -> facts.reaches(plant, market, carrier, period));
    }
}
