package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.util.Arrays;
import org.haulberg.cli.support.Columns;
import org.haulberg.figures.Format;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.LaneFigures;
import org.haulberg.figures.catalogue.MarketFigures;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.PlantFigures;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.figures.explain.Words;
import org.haulberg.game.MarketRule;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.FigureTables;

/** A result on one screen: what is known about it, who earns what, and totals by plant and market. */
final class Summary {
    private static final int MOST_SHOWN_IN_FULL = 15;
    private static final int SHOWN_OF_MANY = 10;
    private static final int WIDTH = 120;

    private final Result result;
    private final Totals totals;
    private final Units units;
    private final FigureTables figures;
    private final PrintWriter out;

    Summary(Result result, Units units, PrintWriter out) {
        this.result = result;
        this.units = units;
        this.out = out;
        totals = new Totals(result);
        figures = new FigureTables(totals, units, Output.TERMINAL);
    }

    void print() {
        out.println();
        claims();
        out.println();
        Table shipper = figures.shipper();
        Columns.of(shipper, shipper.rowCount()).print(out);
        out.println();
        largest(Subject.CARRIER, CarrierFigures.HAULED);
        largest(Subject.PLANT, PlantFigures.TOTAL_SHIPPED);
        largest(Subject.MARKET, MarketFigures.SOLD);
        if (result.game().rule() == MarketRule.TENDER) {
            busiestLanes();
        }
        Periods periods = result.game().periods();
        String horizon = periods.date(0).isEmpty() ? "the horizon" : Words.stretch(periods, 0, periods.count() - 1);
        out.println("Money is in present value; quantities are totals over " + horizon + ".");
        out.println("For each period, lane and route, use --out DIR, --json FILE or --report FILE.html.");
    }

    private void claims() {
        double worst = 0;
        for (Residual residual : result.residuals()) {
            worst = Math.max(worst, residual.size());
        }
        String proof = "not proved optimal: this solver gives no bound";
        if (result.gap().isPresent()) {
            String gap = Numbers.ratio(result.gap().getAsDouble());
            proof = result.status() == Status.OPTIMAL
                    ? "proved to a relative gap of " + gap
                    : "not proved optimal: the gap is " + gap + ", above "
                            + Numbers.ratio(result.run().targetGap());
        }
        out.println("Status       " + result.status().key() + " (" + proof + ")");
        out.println("Equilibrium  verified (largest residual " + Numbers.ratio(worst) + ")");
        if (result.game().rule() != MarketRule.PAPER) {
            out.println("Market rule  " + result.game().rule().key());
        }
        out.println("Shipper NPV  " + money(ShipperFigures.NPV.value(totals, 0)));
        if (result.upperBound().isPresent()) {
            out.println("Upper bound  " + money(result.upperBound().getAsDouble()));
        }
        out.println("Solver       " + result.run().id() + ", "
                + Numbers.seconds(result.run().seconds()));
    }

    private String money(double amount) {
        return Units.after(Format.AMOUNT.column(amount).apply(amount), Columns.printable(units.money()));
    }

    /** All of a few elements, in order, or else those with the largest size. */
    private void largest(Subject subject, Figure size) {
        int count = subject.count(totals);
        int[] order = new int[count];
        Arrays.setAll(order, element -> element);
        order = count > MOST_SHOWN_IN_FULL ? figures.ranked(subject, size) : order;
        print(
                subject,
                size,
                order,
                count > MOST_SHOWN_IN_FULL ? SHOWN_OF_MANY : count,
                subject.idNames().get(0));
    }

    private void busiestLanes() {
        int[] order = figures.ranked(Subject.LANE, LaneFigures.HAULED);
        int used = 0;
        while (used < order.length && LaneFigures.HAULED.value(totals, order[used]) > 0) {
            used++;
        }
        print(
                Subject.LANE,
                LaneFigures.HAULED,
                Arrays.copyOf(order, used),
                used > SHOWN_OF_MANY ? SHOWN_OF_MANY / 2 : used,
                "lane");
    }

    private void print(Subject subject, Figure size, int[] order, int shown, String noun) {
        if (shown == 0) {
            return;
        }
        Columns.of(figures.of(subject, "", order), shown).print(out, WIDTH);
        if (shown < order.length) {
            double rest = 0;
            for (int rank = shown; rank < order.length; rank++) {
                rest += size.value(totals, order[rank]);
            }
            out.println("  and " + Numbers.count(order.length - shown, "smaller " + noun) + ", with "
                    + Columns.printable(size.text(rest, units)) + " together");
        }
        out.println();
    }
}
