package org.haulberg.fit.history;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.haulberg.figures.Format;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.fit.Section;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;

/** Tells what each carrier hauled and was paid, the margin that the fit gives it, and how much of that is assumed. */
final class CarrierAccount {
    private final History history;
    private final PooledLanes pool;
    private final FittedCosts costs;
    private final double[] volume;
    private final double[] spend;
    private final double[] profit;
    private final double[] spendAlone;

    CarrierAccount(History history, PooledLanes pool, FittedCosts costs) {
        this.history = history;
        this.pool = pool;
        this.costs = costs;
        int carriers = history.rows().carriers().size();
        volume = new double[carriers];
        spend = new double[carriers];
        profit = new double[carriers];
        spendAlone = new double[carriers];
        for (int bid = 0; bid < pool.bids().count(); bid++) {
            int carrier = pool.bids().carrier(bid);
            volume[carrier] += pool.volume(bid);
            spend[carrier] += pool.spend(bid);
            profit[carrier] += costs.profit(bid);
            spendAlone[carrier] += pool.isAlone(bid) ? pool.spend(bid) : 0;
        }
    }

    Section section(double maxMarkup) {
        long alone =
                IntStream.range(0, pool.bids().count()).filter(pool::isAlone).count();
        String sole = Numbers.percent(DoubleStream.of(spendAlone).sum() / pool.spend())
                + " of the spend is on lanes with one carrier";
        return new Section(
                "Carriers",
                List.of(
                        "Under the fit, the carriers keep " + Numbers.percent(costs.margin())
                                + " of the spend as margin.",
                        alone == 0
                                ? sole + "."
                                : sole + " (" + Numbers.fixed(alone, 0) + " of "
                                        + Numbers.count(pool.bids().laneCount(), "lane") + "). There the margin of "
                                        + Numbers.percent(maxMarkup / (1 + maxMarkup))
                                        + " is only the assumed ceiling: the history says nothing about it."),
                List.of(table()));
    }

    private Table table() {
        List<Integer> order = IntStream.range(0, spend.length)
                .boxed()
                .sorted(Comparator.comparingDouble(carrier -> -spend[carrier]))
                .toList();
        Units units = history.units();
        return new TableBuilder()
                .text("carrier", "Carrier", row -> history.rows().carriers().get(order.get(row)))
                .number("volume", "Volume", units.quantity(), row -> volume[order.get(row)])
                .number("spend", "Spend", units.money(), row -> spend[order.get(row)])
                .number("rate", "Mean rate", null, row -> spend[order.get(row)] / volume[order.get(row)])
                .format(Format.PRICE)
                .number("margin", "Margin", null, row -> profit[order.get(row)] / spend[order.get(row)])
                .format(Format.SHARE)
                .number(
                        "alone",
                        "Spend as sole carrier",
                        null,
                        row -> spendAlone[order.get(row)] / spend[order.get(row)])
                .format(Format.SHARE)
                .build("carriers_in_history", "Carriers in the history", order.size());
    }
}
