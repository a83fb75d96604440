package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Carriers;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Lanes;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.TenderAward;

/** Explains a lane in one period under the tender rule: why it has its rate, who wins its loads, and who is left out. */
record TenderLane(Facts facts, Words words, int lane, int period) {
    private static final int MOST_BIDDERS = 6;
    private static final int MOST_TENDERS = 3;

    List<Paragraph> explain() {
        var paragraphs = new ArrayList<>(List.of(Paragraph.of("Rate", rate()), Paragraph.of("Left out", leftOut())));
        int[] bids = Facts.largestFirst(bids(), bid -> -lanes().cost(bid, period) * lanes().serviceFactor(bid, period))
                .toArray();
        for (int bid : Arrays.copyOf(bids, Math.min(bids.length, MOST_BIDDERS))) {
            paragraphs.add(new Paragraph(Words.capital(words.carrier(lanes().carrier(bid))), bidder(bid)));
        }
        if (bids.length > MOST_BIDDERS) {
            paragraphs.add(new Paragraph(
                    "Others", Numbers.count(bids.length - MOST_BIDDERS, "dearer carrier") + " can serve it too."));
        }
        return paragraphs;
    }

    /** What the lane carries at which rate, and what competition leaves of that rate. */
    List<String> rate() {
        if (bids().noneMatch(this::hasFleet)) {
            return List.of(
                    bids().findAny().isEmpty()
                            ? "No carrier can serve it in this period."
                            : "No carrier that can serve it has any fleet in this period.");
        }
        double volume = plan().laneVolume(lane, period);
        var sentences = new ArrayList<String>();
        if (volume > 0) {
            double paid = bids().filter(bid -> plan().volume(bid, period) > 0)
                    .mapToDouble(bid -> plan().volume(bid, period) * plan().rate(bid, period))
                    .sum();
            sentences.add(
                    "It carries " + words.flow(volume) + " at a mean rate of " + words.price(paid / volume) + ".");
        } else {
            sentences.add("It carries nothing in this period.");
        }
        TenderAward open = TenderAward.without(facts.game(), lane, period, absent());
        List<Integer> bidders =
                bids().filter(this::hasFleet).map(lanes()::carrier).boxed().toList();
        double cost = IntStream.range(0, open.size()).mapToDouble(open::ownCost).sum();
        double margin = open.totalPaid() - cost;
        Carriers carriers = facts.game().carriers();
        String rate = words.price(open.totalPaid());
        if (bidders.stream().allMatch(carrier -> carriers.ceiling(carrier) == 1)) {
            sentences.add(
                    "No carrier here adds a markup, so an open tender pays just the winners' cost of " + rate + ".");
        } else if (bidders.stream().map(carriers::owner).distinct().count() == 1) {
            sentences.add((bidders.size() == 1
                            ? "Only " + words.carrier(bidders.get(0)) + " bids"
                            : "All bidders belong to " + carriers.ownerId(carriers.owner(bidders.get(0))))
                    + ", so no rival holds the rate down: it is the ceiling of " + rate + ", "
                    + Numbers.percent(carriers.ceiling(bidders.get(0)) - 1) + " above a cost of " + words.price(cost)
                    + ".");
        } else {
            sentences.add(
                    "An open tender among its " + Numbers.count(bidders.size(), "carrier")
                            + (isAllOpen() ? " pays " : " would pay ") + rate + ": "
                            + words.price(cost) + " is the winners' own cost, and " + words.price(margin)
                            + " their margin, since the winner of a load charges what the best bid of another owner allows, up to its ceiling.");
        }
        double service = open.totalWeighed() - open.totalPaid();
        if (Math.abs(service) > 1e-4 * open.totalPaid()) {
            sentences.add("The carriers' service " + (service > 0 ? "costs the shipper a further " : "is worth ")
                    + words.price(Math.abs(service)) + (service > 0 ? "." : " to the shipper."));
        }
        return sentences;
    }

    /** The tenders from which the shipper leaves out a carrier that has a fleet. */
    List<String> leftOut() {
        var sentences = new ArrayList<String>();
        Set<Integer> named = new LinkedHashSet<>();
        List<RestrictedTender> tenders = plan().tenders(lane, period).stream()
                .filter(tender -> tender.volume() > 0 && !spared(tender).isEmpty())
                .sorted(Comparator.comparingDouble(tender -> -tender.volume()))
                .limit(MOST_TENDERS)
                .toList();
        for (RestrictedTender tender : tenders) {
            double part = tender.volume() / plan().laneVolume(lane, period);
            named.addAll(spared(tender));
            sentences.add("The shipper tenders " + (part > 1 - 1e-6 ? "all of it" : words.flow(tender.volume()))
                    + " without "
                    + Words.list(spared(tender).stream().map(words::carrier).toList()) + ", and pays "
                    + words.price(TenderAward.without(facts.game(), lane, period, tender.without())
                            .totalPaid()) + " for that.");
        }
        for (int carrier : named) {
            if (facts.fleetFull(carrier, period)) {
                double value = facts.fleetValue(carrier, period);
                sentences.add("The fleet of " + words.carrier(carrier) + " is full"
                        + (value > 0 && facts.valued()
                                ? ", so it is kept for the tenders where it saves most; " + words.unitOfFlow()
                                        + " more would be worth " + words.money(value) + "."
                                : "."));
            }
        }
        return sentences;
    }

    private String bidder(int bid) {
        int carrier = lanes().carrier(bid);
        double volume = plan().volume(bid, period);
        double all = plan().laneVolume(lane, period);
        double factor = lanes().serviceFactor(bid, period);
        String cost = " " + words.route(lanes().plant(lane), lanes().market(lane), carrier, period)
                + (factor == 1 ? "" : " Its bids are weighed by a service factor of " + Numbers.amount(factor) + ".");
        if (!hasFleet(bid)) {
            return "It has no fleet in this period." + cost;
        }
        if (volume > 1e-6 * all) {
            return "It wins " + Numbers.percent(volume / all) + " of the loads, at "
                    + words.price(plan().rate(bid, period)) + "." + cost;
        }
        double share = TenderAward.without(facts.game(), lane, period, absent()).share(bid - lanes().firstBid(lane));
        if (share <= 1e-6) {
            return "It is too dear to win loads here." + cost;
        }
        return (all > 0 ? "It is left out, though it" : "It") + " would win " + Numbers.percent(share)
                + " of an open tender." + cost;
    }

    /** Whether the lane carries something, and every carrier with a fleet is invited to all of it. */
    private boolean isAllOpen() {
        return plan().laneVolume(lane, period) > 0
                && plan().tenders(lane, period).stream()
                        .allMatch(tender -> spared(tender).isEmpty());
    }

    /** Those left out of a tender that could have bid. */
    private List<Integer> spared(RestrictedTender tender) {
        return bids().filter(this::hasFleet)
                .map(lanes()::carrier)
                .filter(tender.without()::contains)
                .boxed()
                .toList();
    }

    private List<Integer> absent() {
        return bids().filter(bid -> !hasFleet(bid))
                .map(lanes()::carrier)
                .boxed()
                .toList();
    }

    /** The bids of the carriers to which the lane is open in this period. */
    private IntStream bids() {
        return IntStream.range(lanes().firstBid(lane), lanes().firstBid(lane + 1))
                .filter(bid -> Double.isFinite(lanes().cost(bid, period)));
    }

    private boolean hasFleet(int bid) {
        return facts.game().carriers().fleet(lanes().carrier(bid), period) > 0;
    }

    private Lanes lanes() {
        return facts.game().lanes();
    }

    private Equilibrium plan() {
        return facts.result().equilibrium();
    }
}
