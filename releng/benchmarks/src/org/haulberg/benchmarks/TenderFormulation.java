package org.haulberg.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.benchmarks.QuadraticProgram.Column;
import org.haulberg.benchmarks.QuadraticProgram.Row;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.Markets;
import org.haulberg.game.Plants;
import org.haulberg.game.TenderAward;

/**
 * The tender rule as one sparse program, whose minimum is minus the shipper's NPV. It has a column for each lane, list of
 * bidders and period, and for each demand, production and stock; and a row for each market, stock balance and limited
 * fleet in a period. Routes and awards are worked out here, so they cost a peer nothing.
 */
final class TenderFormulation {
    private final Game game;
    private final List<Row> rows = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final int[] marketRows;
    private final int[] stockRows;
    private final int[] fleetRows;

    private TenderFormulation(Game game) {
        this.game = game;
        marketRows = new int[game.markets().count()];
        stockRows = new int[game.plants().count()];
        fleetRows = new int[game.carriers().count()];
    }

    /** Refuses fixed sourcing and constant elasticity, which the benchmarks do not compare. */
    static QuadraticProgram of(Game game) {
        if (!game.sourcing().isEmpty()) {
            throw new IllegalArgumentException("The peers take no fixed sourcing. Leave them out with --no-baseline.");
        }
        var formulation = new TenderFormulation(game);
        for (int period = 0; period < game.periods().count(); period++) {
            formulation.addMarkets(period);
            formulation.addPlants(period);
            formulation.addFleets(period);
            for (int lane = 0; lane < game.lanes().count(); lane++) {
                formulation.addTenders(lane, period);
            }
        }
        return new QuadraticProgram(formulation.rows, formulation.columns);
    }

    private void addMarkets(int period) {
        Markets markets = game.markets();
        double weight = game.periods().weight(period);
        for (int market = 0; market < markets.count(); market++) {
            marketRows[market] = addRow(0, false);
            int[] row = {marketRows[market]};
            double[] factor = {-1};
            double most = markets.potentialDemand(market, period);
            double cost = -weight * markets.price(market, period);
            double slope = weight / markets.priceSensitivity(market);
            columns.add(
                    switch (markets.curve(market)) {
                        case LINEAR -> new Column(0, most, -slope * most, 2 * slope, row, factor);
                        case FIXED_PRICE -> new Column(0, most, cost, 0, row, factor);
                        case FIXED_QUANTITY -> new Column(most, most, cost, 0, row, factor);
                        case CONSTANT_ELASTICITY ->
                            throw new IllegalArgumentException(
                                    "The peers take no constant elasticity. Leave them out with --no-baseline.");
                    });
        }
    }

    /** A balance reads: shipped - made + stock after - stock before = 0. */
    private void addPlants(int period) {
        Plants plants = game.plants();
        double weight = game.periods().weight(period);
        for (int plant = 0; plant < plants.count(); plant++) {
            int before = stockRows[plant];
            int row = addRow(period == 0 ? plants.initialStock(plant) : 0, false);
            stockRows[plant] = row;
            double[] made = {-game.periods().span(period)};
            double cost = weight * plants.productionCost(plant, period);
            columns.add(new Column(0, plants.capacity(plant, period), cost, 0, new int[] {row}, made));
            if (period > 0) {
                addStock(plant, period - 1, 0, new int[] {before, row}, 1, -1);
            }
            if (period == game.periods().count() - 1) {
                addStock(plant, period, plants.closingStock(plant), new int[] {row}, 1);
            }
        }
    }

    private void addStock(int plant, int period, double least, int[] balances, double... factors) {
        double cost = game.periods().weight(period) * game.plants().holdingCost(plant, period);
        columns.add(new Column(least, Double.POSITIVE_INFINITY, cost, 0, balances, factors));
    }

    private void addFleets(int period) {
        for (int carrier = 0; carrier < fleetRows.length; carrier++) {
            double fleet = game.carriers().fleet(carrier, period);
            fleetRows[carrier] = Double.isFinite(fleet) ? addRow(fleet, true) : -1;
        }
    }

    /** One column for each choice of the fleet-limited bidders to leave out. */
    private void addTenders(int lane, int period) {
        Lanes lanes = game.lanes();
        int[] limited = IntStream.range(lanes.firstBid(lane), lanes.firstBid(lane + 1))
                .filter(bid -> fleetRows[lanes.carrier(bid)] >= 0 && Double.isFinite(lanes.cost(bid, period)))
                .toArray();
        for (int choice = 0; choice < 1 << limited.length; choice++) {
            List<Integer> leftOut = new ArrayList<>();
            for (int index = 0; index < limited.length; index++) {
                if ((choice >> index & 1) == 1) {
                    leftOut.add(lanes.carrier(limited[index]));
                }
            }
            TenderAward award = TenderAward.without(game, lane, period, leftOut);
            if (award.hasBidder()) {
                addTender(lane, period, limited, award);
            }
        }
    }

    private void addTender(int lane, int period, int[] limited, TenderAward award) {
        Lanes lanes = game.lanes();
        int[] at = new int[2 + limited.length];
        double[] factors = new double[at.length];
        at[0] = marketRows[lanes.market(lane)];
        factors[0] = 1;
        at[1] = stockRows[lanes.plant(lane)];
        factors[1] = game.periods().span(period);
        int entries = 2;
        for (int bid : limited) {
            double share = award.share(bid - lanes.firstBid(lane));
            if (share > 0) {
                at[entries] = fleetRows[lanes.carrier(bid)];
                factors[entries++] = share;
            }
        }
        double cost = game.periods().weight(period) * award.totalWeighed();
        columns.add(new Column(
                0, Double.POSITIVE_INFINITY, cost, 0, Arrays.copyOf(at, entries), Arrays.copyOf(factors, entries)));
    }

    private int addRow(double limit, boolean atMost) {
        rows.add(new Row(limit, atMost));
        return rows.size() - 1;
    }
}
