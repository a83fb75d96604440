package org.haulberg.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.study.whatif.LaneShift;
import org.haulberg.study.whatif.PlanDifference;
import org.haulberg.study.whatif.PlanDifference.CarrierShift;
import org.haulberg.study.whatif.PlanDifference.PlantShift;

/** What lies behind a what-if's figures: competition that ends, plants that close, and fleets that are full. */
record WhatIfReasons(PlanDifference difference, Phrases words) {
    private static final int MOST_NAMED = 3;

    /** A fleet is named if the volume tendered without it changes by this share of all sales. */
    private static final double LEAST_LEFT_OUT = 0.03;

    private static final double FULL = 0.999;

    /** A merger also makes it cheap to leave a sister carrier out, so fleets then explain nothing. */
    List<String> all() {
        return Stream.of(merger().or(this::fleet), fullFleets(), dearerGainers(), closedPlants())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> merger() {
        List<LaneShift> lanes =
                difference.lanes().stream().filter(LaneShift::losesRivalry).toList();
        double share =
                lanes.stream().mapToDouble(lane -> lane.volume().before()).sum()
                        / difference.volume().before();
        return lanes.isEmpty() || !difference.after().tender()
                ? Optional.empty()
                : Optional.of("The merged carriers no longer bid against each other on "
                        + Numbers.count(lanes.size(), "lane") + " that carried "
                        + Phrases.part(share) + " of the volume.");
    }

    private Optional<String> closedPlants() {
        List<PlantShift> closed = difference.plants().stream()
                .filter(plant ->
                        Double.isNaN(plant.volume().after()) && plant.volume().before() > 0)
                .toList();
        if (closed.isEmpty()) {
            return Optional.empty();
        }
        double made =
                closed.stream().mapToDouble(plant -> plant.volume().before()).sum();
        double taken = made
                + difference.plants().stream()
                        .mapToDouble(plant -> plant.volume().fromNothing().change())
                        .sum();
        String who = closed.size() > MOST_NAMED
                ? "The " + Numbers.count(closed.size(), "plant") + " that close"
                : (closed.size() == 1 ? "Plant " : "Plants ")
                        + Phrases.and(closed.stream().map(PlantShift::id).toList());
        String share = taken < (1 - FULL) * made ? "none" : taken > FULL * made ? "all" : Numbers.percent(taken / made);
        boolean full = taken <= FULL * made
                && difference.after().plants().stream().allMatch(plant -> plant.volume() >= FULL * plant.capacity());
        return Optional.of(Phrases.sentence(who + " made " + words.flow(made) + ". The other plants take over " + share
                + " of that" + (full ? ", and can make no more" : "")));
    }

    /** The fleet that moves the rates most, by being left out of more tenders or of fewer. */
    private Optional<String> fleet() {
        double direction =
                difference.rate().moves() ? Math.signum(difference.rate().change()) : 0;
        double least = LEAST_LEFT_OUT * difference.volume().before();
        return difference.carriers().stream()
                .filter(carrier -> direction * carrier.leftOut().change() > least)
                .max(Comparator.comparingDouble(
                        carrier -> direction * carrier.leftOut().change()))
                .map(carrier ->
                        carrier.id() + (direction > 0 ? "'s fleet runs short: it" : "'s fleet is less short: it")
                                + " is left out of tenders for "
                                + volume(carrier.leftOut().after()) + ", against "
                                + volume(carrier.leftOut().before())
                                + " before. Such loads have fewer bidders, and cost more.");
    }

    /** Why sales are lost, where no carrier has room for them. */
    private Optional<String> fullFleets() {
        return Optional.of("Every carrier's fleet is full, so no more can be shipped.")
                .filter(sentence -> difference.volume().moves()
                        && difference.volume().change() < 0
                        && difference.after().carriers().stream().anyMatch(carrier -> carrier.volume() > 0)
                        && difference.after().carriers().stream().allMatch(carrier -> carrier.fleetUse() >= FULL));
    }

    private Optional<String> dearerGainers() {
        if (!difference.after().tender() || !difference.differsInCostsOnly()) {
            return Optional.empty();
        }
        List<String> dearer = difference.dearerCarriers();
        List<String> gainers = difference.carriers().stream()
                .filter(carrier -> carrier.npv().moves() && carrier.npv().change() > 0)
                .map(CarrierShift::id)
                .filter(dearer::contains)
                .toList();
        if (gainers.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                (gainers.size() > MOST_NAMED ? Numbers.count(gainers.size(), "carrier") : Phrases.and(gainers))
                        + (gainers.size() == 1 ? " earns more although its" : " earn more although their")
                        + " costs rise: a load is paid at the next best bid or, without one, at a markup on the winner's own cost, so margins can grow with costs.");
    }

    private String volume(double volume) {
        return volume > 0 ? words.flow(volume) : "nothing";
    }
}
