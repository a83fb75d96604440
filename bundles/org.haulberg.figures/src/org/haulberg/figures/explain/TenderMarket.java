package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Lanes;
import org.haulberg.game.Markets;
import org.haulberg.game.Sourcing;

/** Explains a market in one period under the tender rule: what it buys, why from these plants, and at which rates. */
record TenderMarket(Facts facts, Words words, int market, int period) {
    private static final int MOST_LANES = 3;
    /** Delivered costs this near to each other are equal, within a solver's accuracy. */
    private static final double TIE = 1e-3;

    List<Paragraph> explain() {
        if (markets().potentialDemand(market, period) == 0) {
            return List.of(new Paragraph("Sales", "It has no demand in this period, so it buys nothing."));
        }
        if (lanes().noneMatch(this::isOpen)) {
            return List.of(new Paragraph(
                    "Sales", "No carrier can reach it from any plant in this period, so it buys nothing."));
        }
        var paragraphs = new ArrayList<>(List.of(
                new Paragraph("Sales", sales()),
                new Paragraph("Why so much", facts.valued() ? quantity() : ""),
                Paragraph.of("Why these plants", sourcing())));
        used().limit(MOST_LANES).forEach(lane -> {
            var explained = new TenderLane(facts, words, lane, period);
            var sentences = new ArrayList<>(explained.rate());
            sentences.addAll(explained.leftOut());
            paragraphs.add(Paragraph.of("The lane from " + plant(lane), sentences));
        });
        return paragraphs;
    }

    /** The least that one more unit costs the shipper here; with fixed sourcing, the mean over its plants. */
    double marginalCost() {
        Sourcing fixed = facts.game().sourcing();
        if (!fixed.isFixed(market, period)) {
            return lanes().mapToDouble(lane -> delivered(lane).total()).min().orElse(Double.POSITIVE_INFINITY);
        }
        double mean = 0;
        for (int plant : fixed.plants(market, period)) {
            int lane = facts.game().lanes().find(plant, market);
            mean += fixed.share(plant, market, period)
                    * (lane < 0 ? Double.POSITIVE_INFINITY : delivered(lane).total());
        }
        return mean;
    }

    private String sales() {
        double demand = plan().demand(market, period);
        if (!facts.sells(market, period)) {
            return "It buys nothing.";
        }
        double price = plan().price(market, period);
        List<String> sources = used().mapToObj(
                        lane -> plant(lane) + " (" + Numbers.percent(plan().laneVolume(lane, period) / demand) + ")")
                .toList();
        return "It buys " + words.flow(demand) + (price == 0 ? "" : " at " + words.price(price))
                + ". The goods come from " + Words.list(sources) + ".";
    }

    private String quantity() {
        double cost = marginalCost();
        double potential = markets().potentialDemand(market, period);
        double demand = plan().demand(market, period);
        if (!Double.isFinite(cost)) {
            return "No goods can be brought here in this period.";
        }
        String unit = "One more unit would cost about " + words.price(cost) + " to deliver";
        boolean sells = facts.sells(market, period);
        boolean all = demand >= (1 - 1e-6) * potential;
        String price = words.price(markets().price(market, period));
        String balance = ", which is what it would add to revenue, once the price has fallen for all units.";
        return switch (markets().curve(market)) {
            case FIXED_QUANTITY -> "Its quantity is fixed. " + unit + ".";
            case FIXED_PRICE ->
                !sells
                        ? unit + ", which its price of " + price + " does not cover."
                        : all
                                ? "It gets all that it will take. " + unit + ", against its price of " + price + "."
                                : "It would take " + words.flow(potential) + ". " + unit
                                        + ", which uses up its price: goods or fleets are"
                                        + " scarce, and earn as much elsewhere.";
            case LINEAR ->
                !sells
                        ? unit + ", and demand ends at a price of "
                                + words.price(markets().priceFor(market, period, 0)) + "."
                        : all
                                ? "The goods are a burden, so it gets all that it will take for nothing."
                                : unit + balance;
            case CONSTANT_ELASTICITY ->
                unit + balance + " Its elasticity is "
                        + Numbers.amount(markets().elasticity(market)) + ".";
        };
    }

    private List<String> sourcing() {
        boolean fixed = facts.game().sourcing().isFixed(market, period);
        var sentences = new ArrayList<String>();
        if (fixed) {
            sentences.add("Its sourcing is fixed in the scenario.");
        } else if (lanes().filter(this::isOpen).count() == 1) {
            return List.of(
                    "Only " + plant(lanes().filter(this::isOpen).findFirst().orElseThrow()) + " has a lane to it.");
        }
        if (!facts.valued()) {
            sentences.add("Without a proof, it is not known what the goods are worth at each plant.");
            return sentences;
        }
        List<String> taken = used().limit(MOST_LANES).mapToObj(this::offer).toList();
        if (!taken.isEmpty()) {
            sentences.add((fixed ? "A unit costs " : "The shipper delivers from where a unit costs least: ")
                    + Words.list(taken) + ".");
        }
        double dearest =
                used().mapToDouble(lane -> delivered(lane).total()).max().orElse(Double.NaN);
        int[] others = Facts.largestFirst(
                        lanes().filter(lane -> !carries(lane) && isOpen(lane)),
                        lane -> -delivered(lane).total())
                .limit(MOST_LANES)
                .toArray();
        for (int lane : others) {
            DeliveredCost cost = delivered(lane);
            if (!Double.isFinite(cost.total())) {
                sentences.add(Words.capital(plant(lane)) + " can have no goods yet.");
            } else {
                sentences.add("From " + plant(lane) + " it would cost " + cost.text(words)
                        + (Math.abs(cost.total() - dearest) <= TIE * Math.abs(dearest)
                                ? ", which is about as good."
                                : "."));
            }
        }
        if (!fixed && used().anyMatch(lane -> facts.scarce(facts.game().lanes().plant(lane), period))) {
            sentences.add(
                    "Where a plant is at its capacity, goods count at what they would earn elsewhere, which is more than they cost to make.");
        }
        return sentences;
    }

    private String offer(int lane) {
        return delivered(lane).text(words) + " from " + plant(lane);
    }

    private DeliveredCost delivered(int lane) {
        return DeliveredCost.of(facts, lane, period);
    }

    /** The lanes that carry its goods, the busiest first. */
    private IntStream used() {
        return Facts.largestFirst(lanes().filter(this::carries), lane -> plan().laneVolume(lane, period));
    }

    private boolean carries(int lane) {
        return plan().laneVolume(lane, period) > 1e-6 * plan().demand(market, period);
    }

    private boolean isOpen(int lane) {
        Lanes lanes = facts.game().lanes();
        return IntStream.range(lanes.firstBid(lane), lanes.firstBid(lane + 1))
                .anyMatch(bid -> Double.isFinite(lanes.cost(bid, period))
                        && facts.game().carriers().fleet(lanes.carrier(bid), period) > 0);
    }

    private IntStream lanes() {
        return IntStream.range(
                facts.game().lanes().firstLane(market), facts.game().lanes().firstLane(market + 1));
    }

    private String plant(int lane) {
        return words.plant(facts.game().lanes().plant(lane));
    }

    private Markets markets() {
        return facts.game().markets();
    }

    private Equilibrium plan() {
        return facts.result().equilibrium();
    }
}
