package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.report.chart.DifferenceCharts;

/**
 * A player's NPV, or one of its other figures. Costs are negative, so that the parts of an NPV add up.
 *
 * @param label the player or the figure
 * @param figure what the value is
 * @param carrier the carrier's index in the game; {@link #SHIPPER}; or {@link #GONE} for one that only the earlier result has
 * @param value the figure's value
 * @param change the change from the earlier result; NaN without one
 * @param parts a player's figures: the parts of its NPV, then the others
 */
record SummaryLine(String label, Figure figure, int carrier, double value, double change, List<SummaryLine> parts) {

    static final int SHIPPER = -1;
    static final int GONE = -2;

    /** Of more carriers than this, those with the most revenue are listed. */
    static final int MOST_CARRIERS = 30;

    /** Returns the shipper's line and the carriers'. {@code before} may be null; its carriers are matched by id. */
    static List<SummaryLine> of(Totals now, Totals before, Units units) {
        var lines = new ArrayList<SummaryLine>();
        lines.add(new Player(Subject.SHIPPER, now, 0, before, 0, units).line("Shipper", ShipperFigures.NPV, SHIPPER));
        var carriers = now.game().carriers();
        for (int carrier : largest(now)) {
            String id = carriers.id(carrier);
            int earlier = before == null ? -1 : before.game().carriers().indexOf(id);
            lines.add(new Player(Subject.CARRIER, now, carrier, before, earlier, units)
                    .line(id, CarrierFigures.NPV, carrier));
        }
        for (int earlier : before == null ? List.<Integer>of() : largest(before)) {
            String id = before.game().carriers().id(earlier);
            if (carriers.indexOf(id) < 0) {
                lines.add(new Player(Subject.CARRIER, now, -1, before, earlier, units)
                        .line(id + " (gone)", CarrierFigures.NPV, GONE));
            }
        }
        return lines;
    }

    /** Tells whether this is an NPV or a part of one, of which more is better for its player. */
    boolean isMoney() {
        return !parts.isEmpty() || figure.sign() != 0;
    }

    private static List<Integer> largest(Totals totals) {
        return IntStream.range(0, totals.game().carriers().count())
                .boxed()
                .sorted(Comparator.comparingDouble(carrier -> -CarrierFigures.REVENUE.value(totals, carrier)))
                .limit(MOST_CARRIERS)
                .sorted()
                .toList();
    }

    /** A player's place in each of the two results; -1 where it is missing, and so has no money. */
    private record Player(Subject subject, Totals now, int index, Totals before, int earlier, Units units) {

        SummaryLine line(String name, Figure npv, int carrier) {
            List<SummaryLine> parts = subject.figures(Output.REPORT, now.game().rule()).stream()
                    .filter(figure -> figure != npv)
                    .sorted(Comparator.comparing(figure -> figure.sign() == 0))
                    .map(figure -> line(
                            figure.sign() == 0 ? Units.label(figure.label(), figure.unit(units)) : figure.label(),
                            figure,
                            carrier,
                            List.of()))
                    .filter(part -> !Double.isNaN(part.value()))
                    .toList();
            return line(name, npv, carrier, parts);
        }

        private SummaryLine line(String label, Figure figure, int carrier, List<SummaryLine> parts) {
            double missing = figure.sign() != 0 || !parts.isEmpty() ? 0 : Double.NaN;
            double sign = figure.sign() < 0 ? -1 : 1;
            double value = index < 0 ? missing : sign * figure.value(now, index) + 0.0;
            double change = before == null
                    ? Double.NaN
                    : DifferenceCharts.difference(earlier < 0 ? missing : sign * figure.value(before, earlier), value);
            return new SummaryLine(label, figure, carrier, value, change, parts);
        }
    }
}
