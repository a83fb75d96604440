package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.MarketFigures;
import org.haulberg.figures.catalogue.PlantFigures;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.figures.explain.Explanation;
import org.haulberg.figures.explain.Explanation.Paragraph;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.report.chart.DifferenceCharts;
import org.haulberg.ui.internal.session.Focus;
import org.haulberg.ui.internal.table.ChangeText;

/** Says how the main figures of the selected elements differ from the baseline's: a site's in one period, a player's over the horizon. */
record BaselineChanges(Totals before, Totals now, Units units, int period) {

    private static final int MOST_OF_A_KIND = 3;

    Explanation about(Focus focus) {
        var paragraphs = new ArrayList<Paragraph>();
        if (period < before.game().periods().count()) {
            paragraphs.addAll(
                    each("Market ", focus.markets(), Game::markets, MarketFigures.PRICE, MarketFigures.DEMAND));
            paragraphs.addAll(
                    each("Plant ", focus.plants(), Game::plants, PlantFigures.PRODUCTION, PlantFigures.STOCK));
        }
        paragraphs.addAll(
                each("Carrier ", focus.carriers(), Game::carriers, CarrierFigures.NPV, CarrierFigures.MARGIN));
        if (paragraphs.isEmpty()) {
            paragraphs.add(new Paragraph("Shipper", sentence(ShipperFigures.NPV, 0, 0)));
        }
        return new Explanation("Against the baseline", paragraphs);
    }

    private List<Paragraph> each(
            String noun, Set<String> ids, Function<Game, Indexed> kind, Figure first, Figure second) {
        return ids.stream()
                .limit(MOST_OF_A_KIND)
                .map(id -> {
                    int earlier = kind.apply(before.game()).indexOf(id);
                    int index = kind.apply(now.game()).indexOf(id);
                    return new Paragraph(
                            noun + id,
                            earlier < 0
                                    ? "The baseline does not have it."
                                    : sentence(first, earlier, index) + ' ' + sentence(second, earlier, index));
                })
                .toList();
    }

    private String sentence(Figure figure, int earlier, int index) {
        double from = figure.value(before, earlier, period);
        double to = figure.value(now, index, period);
        double change = DifferenceCharts.difference(from, to);
        if (Double.isNaN(change)) {
            return "";
        }
        return figure.label()
                + (change == 0
                        ? " stays at " + figure.text(to, units) + '.'
                        : (change > 0 ? " rises from " : " falls from ")
                                + figure.format().text(from) + " to " + figure.text(to, units) + " ("
                                + ChangeText.of(change, figure.format()) + ").");
    }
}
