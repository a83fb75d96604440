package org.haulberg.fit.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.internal.Digits;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;

/** Gives the markets of a fitted scenario the prices that the history's revenue shows. */
final class MarketPrices {
    private static final int DIGITS = 12;
    private static final int COST_DIGITS = 6;

    /** An amount of money over a volume. */
    private record Mean(double money, double volume) {
        static final Mean NONE = new Mean(0, 0);

        Mean plus(Mean other) {
            return new Mean(money + other.money, volume + other.volume);
        }

        double value() {
            return money / volume;
        }
    }

    private record MarketInPeriod(Market market, int period) {}

    private final FittedScenario fitted;
    private final PeriodFlows flows;
    private final Map<Market, Mean> byMarket = new HashMap<>();
    private final Map<MarketInPeriod, Mean> byPeriod = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    /** A period has the price of its rows that state a revenue, or else its market's mean price. */
    MarketPrices(FittedScenario fitted, PeriodFlows flows) {
        this.fitted = fitted;
        this.flows = flows;
        for (int flow = 0; flow < flows.count(); flow++) {
            if (flows.revenue(flow) > 0) {
                Mean price = new Mean(flows.revenue(flow), flows.pricedVolume(flow));
                byMarket.merge(key(flow).market(), price, Mean::plus);
                byPeriod.merge(key(flow), price, Mean::plus);
            }
        }
        byMarket.forEach((market, mean) -> {
            market.setPrice(Digits.rounded(mean.value(), DIGITS));
            for (MarketPeriod period : market.getPeriods()) {
                Mean price = byPeriod.get(new MarketInPeriod(market, period.getPeriod()));
                if (price != null) {
                    period.setPrice(Digits.rounded(price.value(), DIGITS));
                }
            }
        });
        lines.add("Each market's price in a period is its revenue over its quantity.");
        if (flows.rowsWithoutRevenue() > 0) {
            int unpriced = fitted.scenario().getMarkets().size() - byMarket.size();
            lines.add("There is no revenue above 0 in " + Numbers.count(flows.rowsWithoutRevenue(), "row")
                    + "; those goods sell at the price of the market's other rows."
                    + (unpriced == 0
                            ? ""
                            : " That leaves " + Numbers.count(unpriced, "market")
                                    + " with a fixed quantity and no price."));
        }
    }

    boolean hasPrices() {
        return !byMarket.isEmpty();
    }

    List<String> lines() {
        return lines;
    }

    /**
     * Lays a curve of constant elasticity e through each period's price and quantity. A shipper that makes goods for
     * nothing would then leave those prices at once, so each plant gets the production cost at which its prices were
     * on average the best: {@code p·(1 − 1/e)}, less the freight.
     */
    void makeElastic(double elasticity, PooledLanes pool) {
        double[] laneRate = new double[pool.bids().laneCount()];
        for (int bid = 0; bid < pool.bids().count(); bid++) {
            int lane = pool.bids().lane(bid);
            laneRate[lane] += pool.spend(bid) / pool.laneVolume(lane);
        }
        Map<Plant, Mean> room = new HashMap<>();
        for (int flow = 0; flow < flows.count(); flow++) {
            double cost = price(key(flow)) * (1 - 1 / elasticity) - laneRate[flows.lane(flow)];
            if (!Double.isNaN(cost)) {
                room.merge(
                        fitted.plant(flows.lane(flow)),
                        new Mean(cost * flows.volume(flow), flows.volume(flow)),
                        Mean::plus);
            }
        }
        room.forEach((plant, cost) -> plant.setProductionCost(Digits.rounded(Math.max(0, cost.value()), COST_DIGITS)));
        for (Market market : byMarket.keySet()) {
            market.setDemandCurve(CurveKind.CONSTANT_ELASTICITY);
            market.setElasticity(elasticity);
        }
        lines.add("Demand has an elasticity of " + Numbers.amount(elasticity) + " around those prices. The shipper then"
                + " sets its own, so solving gives back the history only roughly: before capacities count, its best"
                + " prices lie " + Numbers.percent(meanMiss(elasticity, laneRate))
                + " from the history's, on average.");
    }

    private double meanMiss(double elasticity, double[] laneRate) {
        Map<MarketInPeriod, Mean> delivered = new HashMap<>();
        for (int flow = 0; flow < flows.count(); flow++) {
            double cost = fitted.plant(flows.lane(flow)).getProductionCost() + laneRate[flows.lane(flow)];
            delivered.merge(key(flow), new Mean(cost * flows.volume(flow), flows.volume(flow)), Mean::plus);
        }
        return delivered.entrySet().stream()
                .filter(entry -> byMarket.containsKey(entry.getKey().market()))
                .map(entry -> {
                    double best = entry.getValue().value() / (1 - 1 / elasticity);
                    double volume = entry.getValue().volume();
                    return new Mean(Math.abs(best / price(entry.getKey()) - 1) * volume, volume);
                })
                .reduce(Mean.NONE, Mean::plus)
                .value();
    }

    private MarketInPeriod key(int flow) {
        return new MarketInPeriod(fitted.market(flows.lane(flow)), flows.period(flow));
    }

    /** NaN for a market without revenue. */
    private double price(MarketInPeriod key) {
        return byPeriod.getOrDefault(key, byMarket.getOrDefault(key.market(), Mean.NONE))
                .value();
    }
}
