package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.result.Status;

/** What stands out in a result: who earns what, what limits the plan, and who is left out of it. */
record Overview(Facts facts, Words words) {
    List<Paragraph> paragraphs(List<Paragraph> ofRule) {
        var paragraphs = new ArrayList<>(List.of(
                Paragraph.of("Shipper", shipper()),
                Paragraph.of("Carriers", carriers()),
                bottlenecks(facts.periods().toArray())));
        paragraphs.addAll(ofRule);
        paragraphs.add(Paragraph.of("Left out", leftOut()));
        if (facts.result().status() != Status.OPTIMAL) {
            paragraphs.add(new Paragraph(
                    "Caution", "The plan is an equilibrium, but a better one for the shipper has not been ruled out."));
        }
        return paragraphs;
    }

    /** The plants and fleets that hold the plan back in one period, or in all. */
    Paragraph bottlenecks(int... periods) {
        boolean valued = facts.result().shadowPrices().isPresent();
        String raised = " by " + words.unitOfFlow() + (periods.length > 1 ? " in every period" : "")
                + " would raise the shipper's NPV by about ";
        IntToDoubleFunction capacity = plant -> Arrays.stream(periods)
                .mapToDouble(period -> facts.capacityValue(plant, period))
                .sum();
        IntToDoubleFunction fleet = carrier -> Arrays.stream(periods)
                .mapToDouble(period -> facts.fleetValue(carrier, period))
                .sum();
        List<String> plants = Facts.largestFirst(
                        facts.plants()
                                .filter(plant ->
                                        Arrays.stream(periods).anyMatch(period -> facts.scarce(plant, period))),
                        capacity)
                .mapToObj(plant ->
                        (valued ? words.money(capacity.applyAsDouble(plant)) + " at " : "") + words.plant(plant))
                .toList();
        List<String> fleets = Facts.largestFirst(
                        facts.carriers()
                                .filter(carrier ->
                                        Arrays.stream(periods).anyMatch(period -> facts.fleetFull(carrier, period)))
                                .filter(carrier -> !valued || fleet.applyAsDouble(carrier) > 0),
                        fleet)
                .mapToObj(carrier ->
                        (valued ? words.money(fleet.applyAsDouble(carrier)) + " for " : "") + words.carrier(carrier))
                .toList();
        var sentences = new ArrayList<String>();
        if (!plants.isEmpty()) {
            sentences.add(
                    valued
                            ? "Increasing capacity" + raised + Words.list(plants) + "."
                            : "Capacity is used in full at " + Words.list(plants) + ".");
        }
        if (!fleets.isEmpty()) {
            sentences.add(
                    valued
                            ? "Increasing a fleet" + raised + Words.list(fleets) + "."
                            : "The fleet is used in full by " + Words.list(fleets) + ".");
        }
        return Paragraph.of(
                "Bottlenecks",
                sentences.isEmpty() ? List.of("None: more capacity would earn nothing at any plant.") : sentences);
    }

    private List<String> shipper() {
        double revenue = facts.value(ShipperFigures.REVENUE, 0);
        double npv = facts.value(ShipperFigures.NPV, 0);
        double whole = revenue > 0 ? revenue : -npv;
        List<String> parts = Subject.SHIPPER.figures(Output.REPORT, facts.game().rule()).stream()
                .filter(cost -> cost.sign() < 0 && Math.abs(facts.value(cost, 0)) > 1e-6 * whole)
                .map(cost -> cost.label().toLowerCase(Locale.ROOT) + " ("
                        + Numbers.percent(facts.value(cost, 0) / whole) + ")")
                .toList();
        if (revenue <= 0) {
            return List.of(
                    npv < 0
                            ? "It earns no revenue, so its NPV is minus its cost of " + words.money(-npv)
                                    + ", which is " + Words.list(parts) + "."
                            : "It earns no revenue.");
        }
        String earns = "Its NPV is " + words.money(npv) + ", from revenue of " + words.money(revenue) + ".";
        return parts.isEmpty()
                ? List.of(earns)
                : List.of(earns, "Its costs, as parts of that revenue, are " + Words.list(parts) + ".");
    }

    private List<String> carriers() {
        List<String> shares = Facts.largestFirst(
                        facts.carriers().filter(carrier -> facts.value(CarrierFigures.HAULED, carrier) > 0),
                        carrier -> facts.value(CarrierFigures.HAULED, carrier))
                .mapToObj(carrier -> facts.game().carriers().id(carrier) + " "
                        + Numbers.percent(facts.value(CarrierFigures.SHARE, carrier)))
                .toList();
        if (shares.isEmpty()) {
            return List.of();
        }
        double earned = facts.carriers()
                .mapToDouble(carrier -> facts.value(CarrierFigures.NPV, carrier))
                .sum();
        double paid = facts.value(ShipperFigures.FREIGHT_COST, 0);
        return List.of(
                "The mean rate is " + words.price(facts.value(ShipperFigures.MEAN_RATE, 0))
                        + (paid > 0
                                ? ", and the carriers keep " + Numbers.percent(earned / paid)
                                        + " of what they are paid."
                                : "."),
                "Shares of the freight: " + Words.list(shares) + ".");
    }

    private List<String> leftOut() {
        var sentences = new ArrayList<String>();
        List<String> markets = facts.markets()
                .filter(market -> facts.periods().noneMatch(period -> facts.sells(market, period)))
                .mapToObj(words::market)
                .toList();
        if (!markets.isEmpty()) {
            sentences.add("Nothing is ever sold in " + Words.list(markets) + ".");
        }
        List<String> plants = facts.plants()
                .filter(plant -> facts.periods()
                        .allMatch(period -> facts.result().equilibrium().shipped(plant, period) == 0))
                .mapToObj(words::plant)
                .toList();
        if (!plants.isEmpty()) {
            sentences.add("Nothing ever leaves " + Words.list(plants) + ".");
        }
        List<String> carriers = facts.carriers()
                .filter(carrier -> !(facts.value(CarrierFigures.SHARE, carrier) > 1e-9)
                        && facts.value(CarrierFigures.NPV, carrier) == 0)
                .mapToObj(words::carrier)
                .toList();
        if (!carriers.isEmpty()) {
            sentences.add("Nothing is ever hauled by " + Words.list(carriers) + ".");
        }
        return sentences;
    }
}
