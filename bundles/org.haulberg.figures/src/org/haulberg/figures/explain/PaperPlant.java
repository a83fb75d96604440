package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.ResponsePath;

/** Explains a plant in one period: under the paper's rule, whom it supplies and whom it holds back. */
record PaperPlant(Facts facts, Words words, int plant, int period) {

    List<Paragraph> explain() {
        return List.of(Paragraph.of("Markets", markets()), Paragraph.of("Carriers", carriers()));
    }

    private List<String> markets() {
        var sentences = new ArrayList<String>();
        List<String> served = facts.markets()
                .filter(market -> facts.laneVolume(plant, market, period) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(market -> -facts.laneVolume(plant, market, period)))
                .map(market -> words.market(market) + " (" + words.flow(facts.laneVolume(plant, market, period)) + ")")
                .toList();
        if (!served.isEmpty()) {
            sentences.add("It supplies " + Words.list(served) + ".");
        } else if (facts.markets()
                .anyMatch(market -> facts.carriers().anyMatch(c -> facts.reaches(plant, market, c, period)))) {
            sentences.add("The carriers take nothing from it in this period.");
        } else {
            sentences.add("No carrier has a route from it to any market.");
        }
        if (facts.capacityValue(plant, period) > 0) {
            ResponsePath path = new CarrierResponse(facts.game()).path();
            List<String> held = facts.markets()
                    .filter(market -> MarginalSale.along(path, facts.result(), market, period)
                            .filter(margin -> margin.drawsOn(plant))
                            .isPresent())
                    .mapToObj(words::market)
                    .toList();
            if (!held.isEmpty()) {
                sentences.add("Its capacity holds back " + Words.list(held)
                        + ", because the carriers would take part of any further sales from here.");
            }
        }
        return sentences;
    }

    private List<String> carriers() {
        var sentences = new ArrayList<String>();
        facts.carriers().forEach(carrier -> {
            List<String> lost = facts.markets()
                    .filter(market -> facts.pricedOut(plant, market, carrier, period))
                    .mapToObj(words::market)
                    .toList();
            if (!lost.isEmpty()) {
                sentences.add(Words.capital(words.carrier(carrier)) + " is priced out of the "
                        + (lost.size() == 1 ? "lane" : "lanes") + " to " + Words.list(lost) + ".");
            }
        });
        if (sentences.isEmpty() && facts.markets().anyMatch(market -> facts.laneVolume(plant, market, period) > 0)) {
            sentences.add("None is priced out of a lane that starts here.");
        }
        return sentences;
    }
}
