package org.haulberg.io.internal.result;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haulberg.figures.Format;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Carriers;
import org.haulberg.game.MarketRule;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.FigureTables;
import org.haulberg.io.table.display.TableBuilder;

/** The tables of how a solve ended: its status, who earns what, and what the verifier found. */
public record OutcomeTables(FigureTables figures) {
    public Table summary() {
        Totals totals = figures.totals();
        Result result = totals.result();
        TableBuilder table = new TableBuilder()
                .text("status", "Status", row -> result.status().key())
                .help("optimal if the gap that was asked for is proved, else feasible. Both are verified equilibria.")
                .number(
                        "shipper_npv",
                        "Shipper NPV",
                        figures.units().money(),
                        row -> ShipperFigures.NPV.value(totals, 0))
                .help("The shipper's net present value.");
        for (Figure figure : figures.figures(Subject.PROOF)) {
            table.figure(figure, figures.units(), row -> figure.value(totals, 0));
        }
        table.text("solver", "Solver", row -> result.run().id())
                .help("The solver's id.")
                .number("seconds", "Seconds", "s", row -> result.run().seconds())
                .format(Format.MIXED)
                .help("The time spent routing and solving.")
                .whole("format_version", "Format version", row -> ResultWriter.version(result.game()))
                .help("The version of the layout of these tables.")
                .text("warnings", "Warnings", row -> String.join(" ", result.warnings()))
                .help("What should not be overlooked.");
        if (result.game().rule() != MarketRule.PAPER) {
            table.text("market_rule", "Market rule", row -> result.game().rule().key())
                    .help("How rates and volumes come about.");
        }
        return table.build("summary", "Summary", 1);
    }

    /** A figure that both the shipper and the carriers have is one column. */
    public Table players() {
        Totals totals = figures.totals();
        Carriers carriers = totals.game().carriers();
        Map<String, Figure> ofShipper = byColumn(Subject.SHIPPER);
        Map<String, Figure> ofCarrier = byColumn(Subject.CARRIER);
        Set<String> columns = new LinkedHashSet<>(ReleasedOrder.PLAYER_COLUMNS);
        columns.addAll(ofShipper.keySet());
        columns.addAll(ofCarrier.keySet());
        TableBuilder table = new TableBuilder()
                .text("player", "Player", row -> row == 0 ? "shipper" : carriers.id(row - 1))
                .help("The word shipper, or a carrier's id.")
                .text("role", "Role", row -> row == 0 ? "shipper" : "carrier")
                .help("shipper or carrier.");
        for (String column : columns) {
            table.figure(ofShipper.getOrDefault(column, ofCarrier.get(column)), figures.units(), row -> {
                Figure figure = (row == 0 ? ofShipper : ofCarrier).get(column);
                return figure == null ? Double.NaN : figure.value(totals, Math.max(0, row - 1));
            });
        }
        return table.build("players", "Players", 1 + carriers.count());
    }

    public Table checks() {
        List<Residual> residuals = figures.totals().result().residuals();
        return new TableBuilder()
                .text("condition", "Condition", row -> residuals.get(row).condition())
                .help("A condition of the game that the verifier checked.")
                .number("residual", "Residual", "", row -> residuals.get(row).size())
                .format(Format.RATIO)
                .help("Its largest violation, relative to the size of its terms.")
                .text("place", "Place", row -> residuals.get(row).place())
                .help("Where that is.")
                .build("checks", "Checks", residuals.size());
    }

    private Map<String, Figure> byColumn(Subject subject) {
        Map<String, Figure> columns = new LinkedHashMap<>();
        figures.figures(subject).forEach(figure -> columns.put(figure.column(), figure));
        return columns;
    }
}
