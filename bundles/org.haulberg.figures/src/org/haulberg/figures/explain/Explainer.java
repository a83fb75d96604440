package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.game.result.Result;
import org.haulberg.model.scenario.Scenario;

/**
 * Explains the parts of one result in plain words, for the command line, reports and the workbench alike. Elements are
 * given by their index in the result's game.
 */
public final class Explainer {
    private static final int MOST_EXPLAINED = 4;

    private final Facts facts;
    private final Words words;
    private final Game game;
    private final RuleExplanations rule;

    /** Explains a result with its scenario's units and names. */
    public Explainer(Result result, Scenario scenario) {
        this(new Totals(result), scenario);
    }

    /** Explains a result whose sums are at hand. */
    public Explainer(Totals totals, Scenario scenario) {
        this(totals, Words.of(totals.game(), scenario));
    }

    /** Explains {@code result} in the given words. */
    public Explainer(Result result, Words words) {
        this(new Totals(result), words);
    }

    private Explainer(Totals totals, Words words) {
        facts = new Facts(totals);
        this.words = words;
        game = totals.game();
        rule = switch (game.rule()) {
            case PAPER -> new PaperExplanations(facts, words);
            case TENDER -> new TenderExplanations(facts, words);
        };
    }

    /**
     * Explains a selection, given by ids that the game has: the lane if there is one plant and one market, then the
     * first few of each kind. With nothing selected, it gives the overview.
     */
    public List<Explanation> about(
            Collection<String> plants,
            Collection<String> markets,
            Collection<String> carriers,
            Collection<String> arcs,
            int period) {
        var answers = new ArrayList<Explanation>();
        if (plants.size() == 1 && markets.size() == 1) {
            answers.add(lane(
                    game.plants().indexOf(plants.iterator().next()),
                    game.markets().indexOf(markets.iterator().next()),
                    period));
        }
        first(game.markets(), markets).forEach(market -> answers.add(market(market, period)));
        first(game.plants(), plants).forEach(plant -> answers.add(plant(plant, period)));
        first(game.carriers(), carriers).forEach(carrier -> answers.add(carrier(carrier, period)));
        first(game.arcs(), arcs).forEach(arc -> answers.add(arc(arc, period)));
        return answers.isEmpty() ? List.of(overview()) : answers;
    }

    /** Tells what stands out over the whole horizon. */
    public Explanation overview() {
        return new Explanation("The whole plan", new Overview(facts, words).paragraphs(rule.overview()));
    }

    /** Tells what limits the plan in one period. */
    public Explanation limits(int period) {
        return new Explanation(words.title("limits", period), List.of(new Overview(facts, words).bottlenecks(period)));
    }

    /** Explains a market in a period. */
    public Explanation market(int market, int period) {
        return new Explanation(words.title(words.market(market), period), rule.market(market, period));
    }

    /** Explains a plant in a period. */
    public Explanation plant(int plant, int period) {
        var paragraphs = new ArrayList<>(new PlantOutput(facts, words, plant, period).explain());
        paragraphs.addAll(rule.plant(plant, period));
        return new Explanation(words.title(words.plant(plant), period), paragraphs);
    }

    /** Explains who hauls on a lane in a period, and at which rate. */
    public Explanation lane(int plant, int market, int period) {
        return new Explanation(
                words.title("from " + words.plant(plant) + " to " + words.market(market), period),
                rule.lane(plant, market, period));
    }

    /** Explains a carrier's earnings, and its place in the market in a period. */
    public Explanation carrier(int carrier, int period) {
        var paragraphs = new ArrayList<>(List.of(Paragraph.of("Earnings", earnings(carrier))));
        paragraphs.addAll(rule.carrier(carrier, period));
        return new Explanation(words.title(words.carrier(carrier), period), paragraphs);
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
        return new Explanation(words.title("arc " + game.arcs().id(arc), period), paragraphs);
    }

    private List<String> earnings(int carrier) {
        double hauled = facts.value(CarrierFigures.HAULED, carrier);
        if (hauled == 0 && facts.value(CarrierFigures.REVENUE, carrier) == 0) {
            return List.of("Over the horizon it hauls nothing.");
        }
        double margin = facts.value(CarrierFigures.MARGIN, carrier);
        var sentences = new ArrayList<>(List.of("Over the horizon it hauls " + words.quantity(hauled) + ", "
                + Numbers.percent(facts.value(CarrierFigures.SHARE, carrier)) + " of all freight, at a mean rate of "
                + words.price(facts.value(CarrierFigures.MEAN_RATE, carrier)) + ", for an NPV of "
                + words.money(facts.value(CarrierFigures.NPV, carrier))
                + (Double.isFinite(margin) ? ", a margin of " + Numbers.percent(margin) + "." : ".")));
        if (facts.value(CarrierFigures.LOSS, carrier) > 0) {
            sentences.add("That includes a loss of " + words.money(facts.value(CarrierFigures.LOSS, carrier))
                    + " where it hauls below its route cost, since all demand must be carried.");
        }
        return sentences;
    }

    private static IntStream first(Indexed elements, Collection<String> ids) {
        return ids.stream().limit(MOST_EXPLAINED).mapToInt(elements::indexOf);
    }
}
