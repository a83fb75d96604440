package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Carriers;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Lanes;
import org.haulberg.game.RestrictedTender;

/** Explains a result under the tender rule, where the shipper chooses its lanes and the carriers bid for each load. */
record TenderExplanations(Facts facts, Words words) implements RuleExplanations {
    @Override
    public List<Paragraph> market(int market, int period) {
        return new TenderMarket(facts, words, market, period).explain();
    }

    @Override
    public List<Paragraph> plant(int plant, int period) {
        return List.of(
                new Paragraph("What limits it", limit(plant, period)), Paragraph.of("Markets", markets(plant, period)));
    }

    @Override
    public List<Paragraph> lane(int plant, int market, int period) {
        int lane = facts.game().lanes().find(plant, market);
        if (lane < 0) {
            return List.of(new Paragraph("Rate", "No carrier serves this lane."));
        }
        var paragraphs = new ArrayList<>(new TenderLane(facts, words, lane, period).explain());
        if (facts.valued() && facts.result().equilibrium().laneVolume(lane, period) == 0) {
            paragraphs.add(1, new Paragraph("Why it is idle", idle(lane, period)));
        }
        return paragraphs;
    }

    @Override
    public List<Paragraph> carrier(int carrier, int period) {
        return new TenderCarrier(facts, words, carrier, period).explain();
    }

    @Override
    public List<Paragraph> overview() {
        Lanes lanes = facts.game().lanes();
        Equilibrium plan = facts.result().equilibrium();
        double all = 0;
        double captive = 0;
        for (int lane = 0; lane < lanes.count(); lane++) {
            if (!plan.uses(lane)) {
                continue;
            }
            for (int period = 0; period < facts.game().periods().count(); period++) {
                double volume = plan.laneVolume(lane, period);
                all += volume;
                captive += volume > 0 && hasOneOwner(lane, period) ? volume : 0;
            }
        }
        double restricted =
                plan.tenders().stream().mapToDouble(RestrictedTender::volume).sum();
        var sentences = new ArrayList<String>();
        if (captive > 0) {
            sentences.add(
                    Numbers.percent(captive / all)
                            + " of the freight moves on lanes that only one owner serves, where its markup alone limits the rate.");
        }
        if (restricted > 0) {
            sentences.add(
                    Numbers.percent(restricted / all)
                            + " of the freight is tendered without a carrier whose fleet is short, and so among fewer bidders.");
        }
        return List.of(Paragraph.of("Competition", sentences));
    }

    private boolean hasOneOwner(int lane, int period) {
        Lanes lanes = facts.game().lanes();
        Carriers carriers = facts.game().carriers();
        int owner = -1;
        for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
            if (Double.isFinite(lanes.cost(bid, period)) && carriers.fleet(lanes.carrier(bid), period) > 0) {
                if (owner >= 0 && owner != carriers.owner(lanes.carrier(bid))) {
                    return false;
                }
                owner = carriers.owner(lanes.carrier(bid));
            }
        }
        return true;
    }

    private String idle(int lane, int period) {
        int market = facts.game().lanes().market(lane);
        DeliveredCost cost = DeliveredCost.of(facts, lane, period);
        if (!Double.isFinite(cost.total())) {
            return Double.isFinite(cost.goods()) ? "" : "The plant can have no goods yet.";
        }
        String unit = "A unit delivered this way would cost " + cost.text(words);
        if (!facts.sells(market, period)) {
            return unit + ", and the market buys nothing in this period.";
        }
        return unit + ", against " + words.price(new TenderMarket(facts, words, market, period).marginalCost())
                + (facts.game().sourcing().isFixed(market, period)
                        ? " from the plants that the market's fixed sourcing names."
                        : " from the market's best plant.");
    }

    private String limit(int plant, int period) {
        double capacity = facts.game().plants().capacity(plant, period);
        if (!facts.valued() || capacity == 0) {
            return "";
        }
        String cost = words.price(facts.game().plants().productionCost(plant, period));
        if (facts.scarce(plant, period)) {
            return "Its capacity. A unit is worth "
                    + words.price(facts.goodsValue(plant, period).orElseThrow()) + " there, and costs " + cost
                    + " to make.";
        }
        if (facts.atCapacity(plant, period)) {
            return "It is at its capacity, but more would earn nothing.";
        }
        boolean ships = facts.result().equilibrium().shipped(plant, period) > 0;
        return "Not its capacity: at a production cost of " + cost + ", " + (ships ? "further goods" : "its goods")
                + " would not pay on any lane that it may use.";
    }

    private List<String> markets(int plant, int period) {
        Lanes lanes = facts.game().lanes();
        Equilibrium plan = facts.result().equilibrium();
        int[] own = IntStream.range(0, lanes.count())
                .filter(lane -> lanes.plant(lane) == plant)
                .toArray();
        if (own.length == 0) {
            return List.of("No carrier serves a lane from it.");
        }
        List<String> served = Facts.largestFirst(
                        Arrays.stream(own).filter(lane -> plan.laneVolume(lane, period) > 0),
                        lane -> plan.laneVolume(lane, period))
                .mapToObj(lane ->
                        words.market(lanes.market(lane)) + " (" + words.flow(plan.laneVolume(lane, period)) + ")")
                .toList();
        var sentences = new ArrayList<>(List.of(
                served.isEmpty()
                        ? "It supplies no market in this period."
                        : "It supplies " + Words.list(served) + "."));
        if (facts.valued()) {
            IntToDoubleFunction excess =
                    lane -> DeliveredCost.of(facts, lane, period).total()
                            - new TenderMarket(facts, words, lanes.market(lane), period).marginalCost();
            IntStream rivalled = Arrays.stream(own)
                    .filter(lane -> plan.laneVolume(lane, period) == 0
                            && facts.sells(lanes.market(lane), period)
                            && !facts.game().sourcing().isFixed(lanes.market(lane), period)
                            && Double.isFinite(
                                    DeliveredCost.of(facts, lane, period).total()));
            Facts.largestFirst(rivalled, lane -> -excess.applyAsDouble(lane))
                    .findFirst()
                    .ifPresent(lane -> sentences.add("It comes nearest to winning " + words.market(lanes.market(lane))
                            + ", where its goods would arrive " + words.price(Math.max(0, excess.applyAsDouble(lane)))
                            + " dearer than those of the best plant."));
        }
        return sentences;
    }
}
