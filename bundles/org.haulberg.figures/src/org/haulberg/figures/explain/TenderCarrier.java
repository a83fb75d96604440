package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Carriers;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Lanes;
import org.haulberg.game.RestrictedTender;

/** Explains a carrier in one period under the tender rule: where it wins, what its fleet limits, and where it is left out. */
record TenderCarrier(Facts facts, Words words, int carrier, int period) {
    List<Paragraph> explain() {
        return List.of(
                Paragraph.of("Lanes", lanesServed()),
                Paragraph.of("Fleet", fleet()),
                Paragraph.of("Left out", leftOut()),
                new Paragraph("Owner", owner()));
    }

    private List<String> lanesServed() {
        Lanes lanes = facts.game().lanes();
        Equilibrium plan = facts.result().equilibrium();
        int[] bids = IntStream.range(0, lanes.bidCount())
                .filter(bid -> lanes.carrier(bid) == carrier && Double.isFinite(lanes.cost(bid, period)))
                .toArray();
        if (bids.length == 0) {
            return List.of("It can serve no lane in this period.");
        }
        int[] busy = Arrays.stream(bids)
                .filter(bid -> plan.laneVolume(lanes.lane(bid), period) > 0)
                .toArray();
        String open = "In this period it can serve " + Numbers.count(bids.length, "lane");
        if (busy.length == 0) {
            return List.of(open + ", but the shipper sends nothing there.");
        }
        List<String> won = Facts.largestFirst(
                        Arrays.stream(busy)
                                .filter(bid ->
                                        plan.volume(bid, period) > 1e-6 * plan.laneVolume(lanes.lane(bid), period)),
                        bid -> plan.volume(bid, period))
                .mapToObj(bid -> words.lane(lanes.lane(bid)) + " (" + words.flow(plan.volume(bid, period)) + " at "
                        + words.price(plan.rate(bid, period)) + ")")
                .toList();
        String used = open + ", and the shipper uses " + Numbers.amount(busy.length) + ".";
        if (won.isEmpty()) {
            boolean invited = facts.game().carriers().fleet(carrier, period) > 0
                    && excluding().isEmpty();
            return List.of(
                    used, invited ? "It wins no loads, because its rivals' costs are lower." : "It wins no loads.");
        }
        return List.of(used, "It wins loads on " + Words.list(won) + ".");
    }

    private List<String> fleet() {
        double fleet = facts.game().carriers().fleet(carrier, period);
        var sentences = new ArrayList<String>();
        if (fleet == Double.POSITIVE_INFINITY) {
            sentences.add("It has no fleet limit in this period, so it is invited to every tender.");
        } else if (fleet == 0) {
            sentences.add("It has no fleet in this period, so it takes part in no tender.");
        } else {
            sentences.add("It uses "
                    + Numbers.percent(CarrierFigures.FLEET_USE_IN_PERIOD.value(facts.totals(), carrier, period))
                    + " of its fleet of " + words.flow(fleet) + ".");
        }
        List<Integer> full = facts.periods()
                .filter(other -> facts.fleetFull(carrier, other))
                .boxed()
                .toList();
        if (!full.isEmpty()) {
            sentences.add("Its fleet is full in " + words.periods(full) + ".");
        }
        double always = facts.value(CarrierFigures.FLEET_WORTH, carrier);
        if (!full.isEmpty() && always > 0) {
            double now = facts.fleetValue(carrier, period);
            sentences.add("Raising it by " + words.unitOfFlow() + " would add "
                    + (now == 0 ? "nothing" : "about " + words.money(now))
                    + " to the shipper's NPV"
                    + (facts.game().periods().count() == 1
                            ? "."
                            : " if done in this period, and about " + words.money(always)
                                    + " if done in every period."));
        } else if (Double.isFinite(always)) {
            sentences.add("A larger fleet would be worth nothing to the shipper.");
        }
        return sentences;
    }

    private List<String> leftOut() {
        Map<Integer, Double> volumes = excluding();
        if (volumes.isEmpty() || facts.game().carriers().fleet(carrier, period) == 0) {
            return List.of();
        }
        List<String> lanes = Facts.largestFirst(volumes.keySet().stream().mapToInt(Integer::intValue), volumes::get)
                .mapToObj(lane -> words.lane(lane) + " (" + words.flow(volumes.get(lane)) + ")")
                .toList();
        String where = "The shipper leaves it out of tenders on " + Words.list(lanes) + ".";
        return facts.fleetFull(carrier, period)
                ? List.of(
                        where,
                        "It would win more than its fleet can haul"
                                + (facts.valued()
                                        ? ", so the fleet is kept for the tenders where it saves most."
                                        : "."))
                : List.of(where);
    }

    private String owner() {
        Carriers carriers = facts.game().carriers();
        List<String> siblings = facts.carriers()
                .filter(other -> other != carrier && carriers.owner(other) == carriers.owner(carrier))
                .mapToObj(words::carrier)
                .toList();
        return siblings.isEmpty()
                ? ""
                : "It belongs to " + carriers.ownerId(carriers.owner(carrier)) + ", and so does not bid against "
                        + Words.list(siblings) + ".";
    }

    /** The volume that is tendered without it, by lane. */
    private Map<Integer, Double> excluding() {
        Map<Integer, Double> volumes = new TreeMap<>();
        for (RestrictedTender tender : facts.result().equilibrium().tenders()) {
            if (tender.period() == period
                    && tender.volume() > 0
                    && tender.without().contains(carrier)) {
                volumes.merge(tender.lane(), tender.volume(), Double::sum);
            }
        }
        return volumes;
    }
}
