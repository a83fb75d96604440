package org.haulberg.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.report.WhatIfFindings.Topic;
import org.haulberg.study.whatif.Diversion;
import org.haulberg.study.whatif.LaneShift;
import org.haulberg.study.whatif.PassThrough;
import org.haulberg.study.whatif.PlanDifference;
import org.haulberg.study.whatif.PlanDifference.MarketShift;
import org.haulberg.study.whatif.Shift;

/** The sentences that follow a what-if's answer: rates, diversion, pass-through, the largest moves and concentration. */
record WhatIfDetails(PlanDifference difference, Phrases words) {
    private static final int MOST_NAMED = 3;
    private static final int MOST_DIVERSIONS = 2;
    private static final double LEAST_SHARE = 0.005;

    Map<Topic, List<String>> byTopic() {
        Map<Topic, List<String>> topics = new EnumMap<>(Topic.class);
        if (difference.lanes().stream().anyMatch(LaneShift::moves)
                || difference.price().moves()
                || difference.passThrough().isPresent()) {
            topics.put(Topic.CARRIERS, carriers());
            topics.put(Topic.MOVES, moves());
        }
        if (difference.hhi().moves() || !topics.isEmpty()) {
            topics.put(Topic.COMPETITION, competition());
        }
        return Collections.unmodifiableMap(topics);
    }

    private List<String> carriers() {
        List<String> sentences = new ArrayList<>();
        if (!Double.isNaN(difference.rate().change())) {
            sentences.add("The mean freight rate " + words.priceMove(difference.rate()) + ".");
        }
        difference.passThrough().ifPresent(passed -> sentences.add(passThrough(passed)));
        difference.diversions().stream().limit(MOST_DIVERSIONS).forEach(each -> sentences.add(diversion(each)));
        return sentences;
    }

    private String passThrough(PassThrough passed) {
        List<String> costs = new ArrayList<>();
        if (passed.carrierCosts() != 0) {
            costs.add("the carriers' costs " + (passed.carrierCosts() > 0 ? "rise" : "fall") + " by "
                    + words.size(passed.carrierCosts()));
        }
        if (passed.productionCosts() != 0) {
            costs.add("production costs " + (passed.productionCosts() > 0 ? "rise" : "fall") + " by "
                    + words.size(passed.productionCosts()));
        }
        List<String> reach = new ArrayList<>();
        if (passed.carrierCosts() != 0) {
            String bill = difference.serviceCost().change() == 0
                    ? "the shipper's freight bill"
                    : "the shipper's freight and service cost";
            reach.add(passedOn(bill, passed.rates(), passed.toShipper()));
        }
        if (difference.hasRevenue()) {
            reach.add(passedOn("the buyers' bill", passed.prices(), passed.toBuyers()));
        }
        return "At the volumes before the change, " + Phrases.and(costs) + "."
                + (reach.isEmpty() ? "" : " At those volumes, " + String.join(", and ", reach) + "." + remark(passed));
    }

    private String remark(PassThrough passed) {
        if (!difference.differsInCostsOnly()) {
            return " This includes what the other changes do.";
        }
        double margins = difference.carriers().stream()
                .mapToDouble(carrier -> carrier.npv().change())
                .sum();
        return difference.after().tender()
                        && margins * passed.rates() > 0
                        && passed.productionCosts() == 0
                        && passed.toShipper() > 1 + LEAST_SHARE
                ? " More than all of it is passed on because the carriers' margins "
                        + (passed.rates() > 0 ? "widen" : "narrow") + " too."
                : "";
    }

    private String passedOn(String bill, double amount, double share) {
        if (Math.abs(share) < LEAST_SHARE) {
            return "none of it reaches " + bill;
        }
        return bill + (amount > 0 ? " rises" : " falls") + " by " + words.size(amount)
                + (share > 0 && Double.isFinite(share) ? " (" + Numbers.percent(share) + " passed on)" : " instead");
    }

    private String diversion(Diversion diversion) {
        String loss = diversion.carrier() + "'s volume falls by " + words.flow(diversion.lost());
        if (diversion.shares().isEmpty()) {
            return loss + ", and no other carrier hauls more.";
        }
        Map.Entry<String, Double> first =
                diversion.shares().entrySet().iterator().next();
        if (first.getValue() > Phrases.WHOLE) {
            return loss + ". All of that goes to " + first.getKey() + ".";
        }
        List<String> parts = new ArrayList<>();
        double others = 0;
        for (Map.Entry<String, Double> rival : diversion.shares().entrySet()) {
            if (parts.size() < MOST_NAMED && rival.getValue() >= LEAST_SHARE) {
                parts.add(
                        Numbers.percent(rival.getValue()) + (parts.isEmpty() ? " goes to " : " to ") + rival.getKey());
            } else {
                others += rival.getValue();
            }
        }
        if (others >= LEAST_SHARE) {
            parts.add(Numbers.percent(others) + (parts.isEmpty() ? " goes" : "") + " to other carriers");
        }
        if (diversion.notShipped() >= LEAST_SHARE) {
            parts.add(Numbers.percent(diversion.notShipped()) + " is not shipped at all");
        }
        return loss + ". Of that, " + Phrases.and(parts) + ".";
    }

    private List<String> moves() {
        List<String> sentences = new ArrayList<>();
        sentences.add("The volume sold " + words.flowMove(difference.volume())
                + (difference.price().moves() ? ", and the mean price " + words.priceMove(difference.price()) : "")
                + ".");
        difference.lanes().stream()
                .filter(LaneShift::moves)
                .findFirst()
                .ifPresent(lane -> sentences.add("The lane that moves most is " + lane.name() + ": "
                        + move(lane.volume(), "rate", lane.rate()) + "."));
        Optional<MarketShift> market = difference.markets().stream()
                .filter(each -> each.volume().moves() || each.price().moves())
                .findFirst();
        market.ifPresent(each -> sentences.add("The market that moves most is " + each.id() + ": "
                + move(each.volume(), "price", each.price()) + "."));
        return sentences;
    }

    private String move(Shift volume, String name, Shift price) {
        return "its volume " + words.flowMove(volume)
                + (price.moves() ? ", and its " + name + " " + words.priceMove(price) : "");
    }

    private List<String> competition() {
        List<String> sentences = new ArrayList<>();
        Shift hhi = difference.hhi();
        if (!Double.isNaN(hhi.change())) {
            String after = Numbers.fixed(hhi.after(), 0);
            sentences.add("Concentration on the mean lane (HHI; 10,000 is a monopoly) "
                    + (Math.abs(hhi.change()) < 1
                            ? "stays at " + after
                            : (hhi.change() > 0 ? "rises" : "falls") + " from " + Numbers.fixed(hhi.before(), 0)
                                    + " to " + after)
                    + ".");
        }
        List<LaneShift> captive = difference.lanes().stream()
                .filter(lane -> !lane.captiveAfter().isEmpty())
                .toList();
        long before = difference.lanes().stream()
                .filter(lane -> !lane.captiveBefore().isEmpty())
                .count();
        if (captive.isEmpty()) {
            sentences.add("No lane in use is left captive to one owner"
                    + (before == 0 ? "" : ", against " + Numbers.amount(before) + " before") + ".");
        } else {
            double share =
                    captive.stream().mapToDouble(lane -> lane.volume().after()).sum()
                            / difference.volume().after();
            List<String> newly = captive.stream()
                    .filter(LaneShift::becomesCaptive)
                    .map(LaneShift::name)
                    .toList();
            sentences.add(Numbers.count(captive.size(), "lane") + " with " + Phrases.part(share) + " of the volume "
                    + (captive.size() == 1 ? "is" : "are")
                    + " captive to one owner, "
                    + (before == captive.size() && newly.isEmpty()
                            ? "as"
                            : "against " + (before == 0 ? "none" : Numbers.amount(before)))
                    + " before."
                    + (newly.isEmpty()
                            ? ""
                            : " Newly captive: "
                                    + String.join(", ", newly.subList(0, Math.min(MOST_NAMED, newly.size())))
                                    + (newly.size() > MOST_NAMED
                                            ? " and " + Numbers.amount(newly.size() - MOST_NAMED) + " more."
                                            : ".")));
        }
        return sentences;
    }
}
