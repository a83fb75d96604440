package org.haulberg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.study.whatif.BackwardsResult;
import org.haulberg.study.whatif.Bridge;
import org.haulberg.study.whatif.CompensatingSaving;
import org.haulberg.study.whatif.PlanDifference;
import org.haulberg.study.whatif.PlanDifference.CarrierShift;
import org.haulberg.study.whatif.Shift;

/**
 * What a change does, in plain sentences, for a what-if and for a study's variant alike.
 *
 * @param caveats what a reader must know first; usually nothing
 * @param lead    the answer: what the shipper gains or loses, why, and who else does
 * @param details the sentences on each topic that has any
 */
public record WhatIfFindings(List<String> caveats, List<String> lead, Map<Topic, List<String>> details) {
    private static final int MOST_NAMED = 3;

    /** A cause below this share of all causes' sizes is not named. */
    private static final double LEAST_CAUSE = 0.03;

    /** What the details are about. */
    public enum Topic {
        CARRIERS,
        MOVES,
        COMPETITION
    }

    /** The findings of a difference, with a merger's compensating saving if it is known. */
    public static WhatIfFindings of(
            PlanDifference difference, OptionalDouble saving, List<String> caveats, Units units) {
        var words = new Phrases(units);
        List<String> lead = new ArrayList<>(List.of(verdict(difference, words)));
        if (difference.shipper().change() != 0) {
            lead.add(causes(difference, words));
        }
        if (!difference.hasRevenue() && difference.volume().moves()) {
            lead.add("The scenario has no selling prices, so this counts costs only, and not what the goods earn.");
        }
        freight(difference, words).ifPresent(lead::add);
        lead.addAll(new WhatIfReasons(difference, words).all());
        others(difference, words).ifPresent(lead::add);
        saving.ifPresent(share -> lead.add(saving(share)));
        backwards(difference).ifPresent(lead::add);
        return new WhatIfFindings(
                List.copyOf(caveats), List.copyOf(lead), new WhatIfDetails(difference, words).byTopic());
    }

    /** The sentences on a topic. */
    public List<String> about(Topic topic) {
        return details.getOrDefault(topic, List.of());
    }

    /** All sentences, the most important first. */
    public List<String> all() {
        return Stream.concat(Stream.of(caveats, lead), details.values().stream())
                .flatMap(List::stream)
                .toList();
    }

    private static String verdict(PlanDifference difference, Phrases words) {
        Shift npv = difference.shipper();
        boolean costsOnly = !difference.hasRevenue();
        Shift shown = costsOnly ? new Shift(0 - npv.before(), 0 - npv.after()) : npv;
        String figure = costsOnly ? "its total cost " : "its NPV ";
        if (npv.change() == 0) {
            return "The shipper neither gains nor loses: " + figure + "stays at " + words.money(shown.before()) + ".";
        }
        String verdict = "The shipper " + (npv.change() > 0 ? "gains " : "loses ") + words.size(npv.change());
        return verdict + ": " + figure + words.moneyMove(shown) + ".";
    }

    /** Service cost is in the bridge's rates and carrier mix, but on no invoice. */
    private static Optional<String> freight(PlanDifference difference, Phrases words) {
        double service = difference.serviceCost().change();
        boolean weighed =
                Math.abs(service) > LEAST_CAUSE * Math.abs(difference.shipper().change())
                        && difference.shipper().change() != 0;
        if (!weighed && !difference.freight().moves()) {
            return Optional.empty();
        }
        return Optional.of("Its freight bill " + words.moneyMove(difference.freight()) + "."
                + (weighed
                        ? " The causes also count " + words.size(service) + (service > 0 ? " more" : " less")
                                + " service cost: what the shipper's preferences among carriers are worth, which is not paid in cash."
                        : ""));
    }

    private static String causes(PlanDifference difference, Phrases words) {
        Bridge bridge = difference.bridge();
        double all = Arrays.stream(Bridge.Cause.values())
                .mapToDouble(cause -> Math.abs(bridge.amount(cause)))
                .sum();
        boolean gains = difference.shipper().change() > 0;
        List<String> with = new ArrayList<>();
        List<String> against = new ArrayList<>();
        Arrays.stream(Bridge.Cause.values())
                .filter(cause -> Math.abs(bridge.amount(cause)) >= LEAST_CAUSE * all)
                .sorted(Comparator.comparingDouble(cause -> -Math.abs(bridge.amount(cause))))
                .forEachOrdered(cause -> (bridge.amount(cause) > 0 == gains ? with : against)
                        .add(cause(cause, bridge.amount(cause) > 0, difference) + " ("
                                + words.size(bridge.amount(cause)) + ")"));
        return "The " + (gains ? "gain" : "loss") + " comes from "
                + (with.isEmpty() ? "many small causes" : Phrases.and(with))
                + (against.isEmpty() ? "" : ", and is partly offset by " + Phrases.and(against)) + ".";
    }

    private static String cause(Bridge.Cause cause, boolean helps, PlanDifference difference) {
        return switch (cause) {
            case PRICES -> helps ? "higher selling prices" : "lower selling prices";
            case VOLUME -> volume(difference);
            case RATES -> helps ? "lower freight rates" : "higher freight rates";
            case CARRIER_MIX -> helps ? "a shift to cheaper carriers" : "a shift to dearer carriers";
            case SOURCING -> helps ? "supply over cheaper lanes" : "supply over dearer lanes";
            case PRODUCTION -> helps ? "cheaper production" : "dearer production";
            case STOCK -> helps ? "a lower cost of stock" : "a higher cost of stock";
        };
    }

    private static String volume(PlanDifference difference) {
        if (!difference.volume().moves()) {
            return "where and when goods are sold";
        }
        boolean more = difference.volume().change() > 0;
        if (difference.hasRevenue()) {
            return more ? "more sales" : "lost sales";
        }
        return more ? "delivering more" : "delivering less";
    }

    private static Optional<String> others(PlanDifference difference, Phrases words) {
        List<CarrierShift> carriers = difference.carriers().stream()
                .filter(carrier -> carrier.npv().fromNothing().change() != 0)
                .sorted(Comparator.comparingDouble(
                        carrier -> -Math.abs(carrier.npv().fromNothing().change())))
                .toList();
        int named = carriers.size() == MOST_NAMED + 1 ? carriers.size() : Math.min(MOST_NAMED, carriers.size());
        List<String> fates = new ArrayList<>();
        carriers.subList(0, named).forEach(carrier -> fates.add(fate(carrier, words)));
        if (named < carriers.size()) {
            double rest = carriers.stream()
                    .skip(named)
                    .mapToDouble(carrier -> carrier.npv().fromNothing().change())
                    .sum();
            fates.add(Numbers.count(carriers.size() - named, "other carrier") + " together "
                    + (rest > 0 ? "gain " : "lose ") + words.size(rest));
        }
        String buyers = difference
                .buyers()
                .filter(surplus -> surplus.change() != 0)
                .map(surplus -> "Buyers " + (surplus.change() > 0 ? "gain " : "lose ") + words.size(surplus.change())
                        + Phrases.share(surplus) + ".")
                .orElse("");
        return Optional.of(((fates.isEmpty() ? "" : Phrases.and(fates) + ". ") + buyers).strip())
                .filter(text -> !text.isEmpty());
    }

    private static String fate(CarrierShift carrier, Phrases words) {
        Shift npv = carrier.npv();
        double gain = npv.fromNothing().change();
        if (Double.isNaN(npv.before())) {
            return carrier.id() + " enters and " + (gain < 0 ? "loses " : "earns ") + words.size(gain);
        }
        if (Double.isNaN(npv.after())) {
            return carrier.id() + " leaves and " + (gain > 0 ? "saves " : "gives up ") + words.size(gain);
        }
        return carrier.id() + (gain > 0 ? " gains " : " loses ") + words.size(gain) + Phrases.share(npv);
    }

    private static String saving(double share) {
        if (share == CompensatingSaving.NEVER_ENOUGH) {
            return "No saving of the merged carriers would make up for it: even if they hauled for nothing, the shipper would be worse off.";
        }
        return share == 0
                ? "The merged carriers need no cost saving to leave the shipper as well off as before."
                : "To leave the shipper no worse off, the merged carriers' costs would have to fall by "
                        + Numbers.percent(share) + ".";
    }

    private static Optional<String> backwards(PlanDifference difference) {
        List<BackwardsResult> kinds = difference.backwards();
        if (difference.after().tender()) {
            return Optional.of(
                            "The shipper's result runs against the change in costs. A carrier whose fleet is full does not raise its bids, so a higher"
                                    + " cost leaves it the loads that suit it best, which can help the shipper a little. This is a limit of the tender rule.")
                    .filter(sentence -> kinds.equals(List.of(BackwardsResult.COSTS)));
        }
        String reasons = kinds.stream()
                .map(kind -> switch (kind) {
                    case COSTS ->
                        " Rates follow from the volumes that carriers must haul, and not from their costs, so a change in costs only moves freight between carriers and plants.";
                    case CARRIERS ->
                        " All demand must be carried, and a carrier can haul more only at a lower rate: so fewer carriers lower the rates, and more carriers raise them.";
                    case PLANTS ->
                        " The carriers choose the plant, not the shipper: more plants spread the freight over more lanes at higher rates, and a plant with few goods holds back every market.";
                })
                .collect(Collectors.joining());
        return Optional.of("This result is backwards, and comes from the paper's rule rather than from the market."
                        + reasons
                        + " For an answer to act on, use the tender rule: set the scenario's market_rule to tender.")
                .filter(sentence -> !kinds.isEmpty());
    }
}
