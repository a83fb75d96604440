package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts.CarrierAccount;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;

/** Explains the parts of one result in plain words. Elements are given by their index in the result's game. */
public final class Explainer {
    private final Facts facts;
    private final Words words;
    private final Game game;

    /** Explains {@code result} in the given words. */
    public Explainer(Result result, Words words) {
        facts = new Facts(result);
        this.words = words;
        game = result.game();
    }

    /** Explains a market in a period. */
    public Explanation market(int market, int period) {
        return new MarketExplanation(facts, words, market, period).explain();
    }

    /** Explains a plant in a period. */
    public Explanation plant(int plant, int period) {
        return new PlantExplanation(facts, words, plant, period).explain();
    }

    /** Explains who hauls on a lane in a period, at which rate and by which route. */
    public Explanation lane(int plant, int market, int period) {
        return new Explanation(
                Words.title("from " + words.plant(plant) + " to " + words.market(market), period),
                facts.carriers()
                        .mapToObj(carrier -> new Paragraph(
                                Words.capital(words.carrier(carrier)), onLane(plant, market, carrier, period)))
                        .toList());
    }

    /** Explains a carrier's earnings, and its place in the market in a period. */
    public Explanation carrier(int carrier, int period) {
        CarrierAccount account = facts.result().accounts().carriers().get(carrier);
        double all = facts.result().accounts().carriers().stream()
                .mapToDouble(CarrierAccount::hauled)
                .sum();
        var earnings = new ArrayList<>(List.of("Over the horizon it hauls " + words.quantity(account.hauled())
                + (all > 0 ? ", " + Numbers.percent(account.hauled() / all) + " of all freight," : "")
                + " for an NPV of "
                + words.money(account.npv()) + "."));
        if (account.losingLanePeriods() > 0) {
            earnings.add("That includes a loss of " + words.money(account.loss())
                    + " where it hauls below its route cost, since all demand must be carried.");
        }
        long out = lanes((plant, market) -> facts.pricedOut(plant, market, carrier, period));
        long barred = lanes((plant, market) -> !facts.reaches(plant, market, carrier, period));
        String lanes = "In this period it hauls on "
                + Numbers.amount(lanes((plant, market) -> facts.hauls(plant, market, carrier, period))) + " of "
                + Words.count((long) game.plants().count() * game.markets().count(), "lane") + "."
                + (out == 0 ? "" : " Rivals price it out of " + Numbers.amount(out) + ".")
                + (barred == 0 ? "" : " It has no route on " + Numbers.amount(barred) + ".");
        return new Explanation(
                Words.title(words.carrier(carrier), period),
                List.of(Paragraph.of("Earnings", earnings), new Paragraph("Lanes", lanes)));
    }

    /** Explains the traffic on an arc in a period. */
    public Explanation arc(int arc, int period) {
        var paragraphs = new ArrayList<Paragraph>();
        String from = words.node(game.nodes().id(game.arcs().from(arc)));
        String to = words.node(game.nodes().id(game.arcs().to(arc)));
        for (boolean forward : new boolean[] {true, false}) {
            List<String> loads = facts.carriers()
                    .filter(carrier -> facts.result().arcFlows().volume(arc, forward, carrier, period) > 0)
                    .mapToObj(carrier -> words.carrier(carrier) + " hauls "
                            + words.flow(facts.result().arcFlows().volume(arc, forward, carrier, period)))
                    .toList();
            if (forward || game.arcs().twoWay(arc)) {
                paragraphs.add(new Paragraph(
                        forward ? from + " to " + to : to + " to " + from,
                        loads.isEmpty()
                                ? "Nothing: it is on no carrier's cheapest route for a lane that has freight."
                                : Words.capital(Words.list(loads)) + "."));
            }
        }
        return new Explanation(Words.title("arc " + game.arcs().id(arc), period), paragraphs);
    }

    /** Tells what stands out over the whole horizon. */
    public Explanation overview() {
        return new Explanation(
                "The whole plan",
                List.of(
                        Paragraph.of("Bottlenecks", bottlenecks()),
                        Paragraph.of("Left out", leftOut()),
                        Paragraph.of("Losses", facts.result().warnings()),
                        new Paragraph(
                                "Caution",
                                facts.result().status() == Status.OPTIMAL
                                        ? ""
                                        : "The plan is an equilibrium, but a better one for the shipper has not been ruled out."),
                        new Paragraph(
                                "More",
                                "Select a market, a plant, a carrier or an arc; or a plant and a market, for their lane.")));
    }

    private List<String> bottlenecks() {
        List<Integer> scarce = facts.plants()
                .filter(plant -> facts.periods().anyMatch(period -> facts.scarce(plant, period)))
                .boxed()
                .sorted(Comparator.comparingDouble(plant -> -facts.capacityValue(plant)))
                .toList();
        if (scarce.isEmpty()) {
            return List.of("None: more capacity would earn nothing at any plant.");
        }
        if (facts.result().shadowPrices().isEmpty()) {
            return List.of("Capacity is used in full at "
                    + Words.list(scarce.stream().map(words::plant).toList()) + ".");
        }
        return List.of("Raising capacity by " + words.unitOfFlow() + " in every period would add about "
                + Words.list(scarce.stream()
                        .map(plant -> words.money(facts.capacityValue(plant)) + " at " + words.plant(plant))
                        .toList())
                + " to the shipper's NPV.");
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
        List<String> carriers = facts.carriers()
                .filter(carrier -> facts.periods()
                        .allMatch(period -> lanes((plant, market) -> facts.hauls(plant, market, carrier, period)) == 0))
                .mapToObj(words::carrier)
                .toList();
        if (!carriers.isEmpty()) {
            sentences.add("Nothing is ever hauled by " + Words.list(carriers) + ".");
        }
        return sentences;
    }

    private String onLane(int plant, int market, int carrier, int period) {
        if (!facts.reaches(plant, market, carrier, period)) {
            return "It has no route.";
        }
        List<String> stops = game.routing().stops(plant, market, carrier, period).stream()
                .map(node -> words.node(game.nodes().id(node)))
                .toList();
        String way = stops.size() > 8 ? "over " + Words.count(stops.size() - 1L, "arc") : String.join(" > ", stops);
        String route = stops.size() < 2
                ? "The market is at the plant, so the route costs nothing."
                : "Its cheapest route, " + way + ", costs "
                        + words.price(facts.routeCost(plant, market, carrier, period)) + ".";
        if (facts.hauls(plant, market, carrier, period)) {
            return "It hauls " + words.flow(facts.result().equilibrium().volume(plant, market, carrier, period))
                    + " at "
                    + words.price(facts.result().equilibrium().rate(plant, market, carrier, period))
                    + (facts.haulsAtALoss(plant, market, carrier, period) ? ", which is below cost. " : ". ") + route;
        }
        return facts.pricedOut(plant, market, carrier, period)
                ? "It is priced out by its rivals. " + route + handicap(plant, market, carrier, period)
                : "It hauls nothing here. " + route;
    }

    /** A carrier with a cheap route can still be priced out, if its volume falls faster with its rate than a rival's. */
    private String handicap(int plant, int market, int carrier, int period) {
        double own = game.carriers().ownPriceSensitivity(carrier);
        return facts.carriers()
                .filter(rival -> facts.hauls(plant, market, rival, period)
                        && game.carriers().ownPriceSensitivity(rival) < own
                        && facts.routeCost(plant, market, rival, period)
                                >= facts.routeCost(plant, market, carrier, period))
                .mapToObj(rival -> " That is no more than " + words.carrier(rival)
                        + " pays, but its own price sensitivity is higher: " + Numbers.amount(own) + " against "
                        + Numbers.amount(game.carriers().ownPriceSensitivity(rival)) + ".")
                .findFirst()
                .orElse("");
    }

    private long lanes(BiPredicate<Integer, Integer> counts) {
        return facts.plants()
                .mapToLong(plant -> facts.markets()
                        .filter(market -> counts.test(plant, market))
                        .count())
                .sum();
    }
}
