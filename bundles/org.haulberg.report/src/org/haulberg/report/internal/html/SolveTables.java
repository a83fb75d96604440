package org.haulberg.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.Units;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;

/** The tables of a solve's report. They sum over the periods and put the largest first, so they stay short. */
final class SolveTables {
    private final Result result;
    private final Game game;
    private final Equilibrium plan;
    private final Units units;

    /** A lane's mean volume over the periods, and its mean rate weighted by volume. */
    record Lane(int plant, int market, double volume, double rate) {}

    SolveTables(Result result, Units units) {
        this.result = result;
        this.units = units;
        game = result.game();
        plan = result.equilibrium();
    }

    Table players() {
        Accounts.ShipperAccount shipper = result.accounts().shipper();
        List<Accounts.CarrierAccount> carriers = result.accounts().carriers();
        String money = units.money();
        return new TableBuilder()
                .text(
                        "player",
                        "Player",
                        row -> row == 0 ? "Shipper" : game.carriers().id(row - 1))
                .number(
                        "revenue",
                        "Revenue",
                        money,
                        row -> row == 0
                                ? shipper.revenue()
                                : carriers.get(row - 1).revenue())
                .number("freight", "Freight bill", money, row -> row == 0 ? shipper.freight() : Double.NaN)
                .number("production", "Production cost", money, row -> row == 0 ? shipper.productionCost() : Double.NaN)
                .number("holding", "Holding cost", money, row -> row == 0 ? shipper.holdingCost() : Double.NaN)
                .number(
                        "routes",
                        "Route cost",
                        money,
                        row -> row == 0 ? Double.NaN : carriers.get(row - 1).routeCost())
                .number(
                        "npv",
                        "NPV",
                        money,
                        row -> row == 0 ? shipper.npv() : carriers.get(row - 1).npv())
                .build("players", "Present values", 1 + carriers.size());
    }

    Table markets() {
        double[] revenue = IntStream.range(0, game.markets().count())
                .mapToDouble(market -> sum(period ->
                        game.periods().weight(period) * plan.price(market, period) * plan.demand(market, period)))
                .toArray();
        List<Integer> order = IntStream.range(0, revenue.length)
                .boxed()
                .sorted(Comparator.comparingDouble(market -> -revenue[market]))
                .toList();
        IntToDoubleFunction demand = row -> mean(period -> plan.demand(order.get(row), period));
        return new TableBuilder()
                .text("market", "Market", row -> game.markets().id(order.get(row)))
                .number("revenue", "Revenue, present value", units.money(), row -> revenue[order.get(row)])
                .number(
                        "price",
                        "Mean price",
                        units.price(),
                        row -> mean(period -> plan.price(order.get(row), period) * plan.demand(order.get(row), period))
                                / demand.applyAsDouble(row))
                .number("demand", "Mean demand", units.flow(), demand)
                .number(
                        "potential",
                        "Mean potential demand",
                        units.flow(),
                        row -> mean(period -> game.markets().potentialDemand(order.get(row), period)))
                .build("markets", "Markets, by revenue", order.size());
    }

    Table plants() {
        return new TableBuilder()
                .text("plant", "Plant", game.plants()::id)
                .number(
                        "production",
                        "Mean production",
                        units.flow(),
                        plant -> mean(period -> plan.production(plant, period)))
                .number(
                        "capacity",
                        "Mean capacity",
                        units.flow(),
                        plant -> mean(period -> game.plants().capacity(plant, period)))
                .whole("full", "Periods at capacity", this::periodsAtCapacity)
                .number("stock", "Mean stock", units.quantity(), plant -> mean(period -> plan.stock(plant, period)))
                .number("worth", "Worth of a unit more capacity", units.money(), this::capacityWorth)
                .build("plants", "Plants", game.plants().count());
    }

    Table lanes(List<Lane> lanes) {
        return new TableBuilder()
                .text("plant", "Plant", row -> game.plants().id(lanes.get(row).plant()))
                .text(
                        "market",
                        "Market",
                        row -> game.markets().id(lanes.get(row).market()))
                .number(
                        "volume",
                        "Mean volume",
                        units.flow(),
                        row -> lanes.get(row).volume())
                .number(
                        "rate",
                        "Mean rate",
                        units.price(),
                        row -> lanes.get(row).rate())
                .text("leader", "Largest carrier", row -> leader(lanes.get(row)))
                .build("lanes", "Lanes, by volume", lanes.size());
    }

    Table checks() {
        List<Residual> residuals = result.residuals();
        return new TableBuilder()
                .text("condition", "Condition", row -> residuals.get(row).condition())
                .number(
                        "gap",
                        "Largest relative violation",
                        "",
                        row -> residuals.get(row).size())
                .text("place", "Where", row -> residuals.get(row).place())
                .build("checks", "What the verifier checked", residuals.size());
    }

    /** The lanes that carry anything, the busiest first. */
    List<Lane> busyLanes() {
        List<Lane> lanes = new ArrayList<>();
        for (int plant = 0; plant < game.plants().count(); plant++) {
            for (int market = 0; market < game.markets().count(); market++) {
                double volume = 0;
                double bill = 0;
                for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                    for (int period = 0; period < game.periods().count(); period++) {
                        double hauled = plan.volume(plant, market, carrier, period);
                        volume += hauled;
                        bill += hauled > 0 ? hauled * plan.rate(plant, market, carrier, period) : 0;
                    }
                }
                if (volume > 0) {
                    lanes.add(new Lane(plant, market, volume / game.periods().count(), bill / volume));
                }
            }
        }
        lanes.sort(Comparator.comparingDouble(lane -> -lane.volume()));
        return lanes;
    }

    int periodsAtCapacity(int plant) {
        return (int) sum(period -> game.plants().capacity(plant, period) > 0
                        && plan.production(plant, period) >= game.plants().capacity(plant, period) * (1 - 1e-6)
                ? 1
                : 0);
    }

    /** What one more unit of capacity in every period would add to the shipper's NPV; NaN if the solver does not say. */
    double capacityWorth(int plant) {
        return result.shadowPrices()
                .map(prices -> sum(period -> prices.capacityValue(plant, period)))
                .orElse(Double.NaN);
    }

    private String leader(Lane lane) {
        return IntStream.range(0, game.carriers().count())
                .boxed()
                .max(Comparator.comparingDouble(
                        carrier -> sum(period -> plan.volume(lane.plant(), lane.market(), carrier, period))))
                .map(game.carriers()::id)
                .orElse("");
    }

    private double sum(IntToDoubleFunction value) {
        return IntStream.range(0, game.periods().count()).mapToDouble(value).sum();
    }

    private double mean(IntToDoubleFunction value) {
        return sum(value) / game.periods().count();
    }
}
