package org.haulberg.report.internal.html;

import java.util.Arrays;
import java.util.List;
import org.haulberg.figures.Format;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.LaneFigures;
import org.haulberg.figures.catalogue.MarketFigures;
import org.haulberg.figures.catalogue.PlantFigures;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.result.Residual;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.FigureTables;
import org.haulberg.io.table.display.TableBuilder;

/** The tables of a solve's report. They hold the catalogue's totals and put the largest first, so they stay short. */
record SolveTables(FigureTables figures) {
    Table carriers() {
        return ranked(Subject.CARRIER, "Carriers, by volume", CarrierFigures.HAULED);
    }

    Table plants() {
        return ranked(Subject.PLANT, "Plants, by volume", PlantFigures.TOTAL_SHIPPED);
    }

    Table markets() {
        return ranked(Subject.MARKET, "Markets, by volume", MarketFigures.SOLD);
    }

    Table lanes() {
        Totals totals = figures.totals();
        int[] lanes = busyLanes();
        TableBuilder table = figures.ids(Subject.LANE, row -> lanes[row]);
        for (Figure figure : figures.figures(Subject.LANE)) {
            table.figure(figure, figures.units(), row -> figure.value(totals, lanes[row]));
        }
        return table.text(
                        "largest",
                        "Largest carrier",
                        row -> totals.game()
                                .carriers()
                                .id(totals.lanes().carrier(totals.freight().largestBid(lanes[row]))))
                .build("lanes", "Lanes, by volume", lanes.length);
    }

    Table checks() {
        List<Residual> residuals = figures.totals().result().residuals();
        return new TableBuilder()
                .text("condition", "Condition", row -> residuals.get(row).condition())
                .number(
                        "residual",
                        "Largest relative violation",
                        "",
                        row -> residuals.get(row).size())
                .format(Format.RATIO)
                .text("place", "Where", row -> residuals.get(row).place())
                .build("checks", "What the verifier checked", residuals.size());
    }

    /** The lanes that carry anything, the busiest first. */
    int[] busyLanes() {
        return Arrays.stream(figures.ranked(Subject.LANE, LaneFigures.HAULED))
                .filter(lane -> figures.totals().freight().laneVolume(lane) > 0)
                .toArray();
    }

    private Table ranked(Subject subject, String title, Figure size) {
        return figures.of(subject, title, figures.ranked(subject, size));
    }
}
