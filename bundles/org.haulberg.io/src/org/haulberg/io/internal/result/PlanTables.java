package org.haulberg.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.haulberg.figures.Units;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Result;
import org.haulberg.game.solver.ShadowPrices;
import org.haulberg.io.table.Table;

/** The tables of what the players do. Their rows run through the periods last. */
public record PlanTables(Result result, Units units) {
    private static final String PERIOD = "The period, counted from 0.";
    private static final String PLANT = "The plant's node.";
    private static final String MARKET = "The market's node.";
    private static final String CARRIER = "The carrier.";

    public Table markets() {
        Game game = result.game();
        Equilibrium plan = result.equilibrium();
        int periods = game.periods().count();
        return new TableBuilder()
                .text("market", MARKET, row -> game.markets().id(row / periods))
                .integer("period", PERIOD, row -> row % periods)
                .number(
                        "time",
                        units.time(),
                        "The time at which the period begins.",
                        row -> game.periods().time(row % periods))
                .number("price", units.price(), "The shipper's price.", row -> plan.price(row / periods, row % periods))
                .number(
                        "demand",
                        units.flow(),
                        "What the market buys.",
                        row -> plan.demand(row / periods, row % periods))
                .number(
                        "potential_demand",
                        units.flow(),
                        "What it would buy at a price of 0.",
                        row -> game.markets().potentialDemand(row / periods, row % periods))
                .build("sales", "Markets", game.markets().count() * periods);
    }

    public Table plants() {
        Game game = result.game();
        Equilibrium plan = result.equilibrium();
        int periods = game.periods().count();
        Optional<ShadowPrices> values = result.shadowPrices();
        return new TableBuilder()
                .text("plant", PLANT, row -> game.plants().id(row / periods))
                .integer("period", PERIOD, row -> row % periods)
                .number(
                        "time",
                        units.time(),
                        "The time at which the period begins.",
                        row -> game.periods().time(row % periods))
                .number(
                        "production",
                        units.flow(),
                        "What the plant makes.",
                        row -> plan.production(row / periods, row % periods))
                .number(
                        "capacity",
                        units.flow(),
                        "The most that it could make.",
                        row -> game.plants().capacity(row / periods, row % periods))
                .number(
                        "shipped",
                        units.flow(),
                        "What leaves the plant.",
                        row -> plan.shipped(row / periods, row % periods))
                .number(
                        "stock",
                        units.quantity(),
                        "The stock at the end of the period.",
                        row -> plan.stock(row / periods, row % periods))
                .number(
                        "stock_value",
                        units.price(),
                        "The present value of one more unit in stock; empty if the solver does not give it.",
                        row -> values.map(prices -> prices.stockValue(row / periods, row % periods))
                                .orElse(Double.NaN))
                .number(
                        "capacity_value",
                        units.moneyPerFlow(),
                        "The present value of one more unit of capacity in this period.",
                        row -> values.map(prices -> prices.capacityValue(row / periods, row % periods))
                                .orElse(Double.NaN))
                .build("production", "Plants", game.plants().count() * periods);
    }

    public Table lanes() {
        Game game = result.game();
        int periods = game.periods().count();
        int carriers = game.carriers().count();
        int markets = game.markets().count();
        IntUnaryOperator plant = row -> row / periods / carriers / markets;
        IntUnaryOperator market = row -> row / periods / carriers % markets;
        IntUnaryOperator carrier = row -> row / periods % carriers;
        Function<LaneValue, IntToDoubleFunction> cell = value ->
                row -> value.at(plant.applyAsInt(row), market.applyAsInt(row), carrier.applyAsInt(row), row % periods);
        return new TableBuilder()
                .text("plant", PLANT, row -> game.plants().id(plant.applyAsInt(row)))
                .text("market", MARKET, row -> game.markets().id(market.applyAsInt(row)))
                .text("carrier", CARRIER, row -> game.carriers().id(carrier.applyAsInt(row)))
                .integer("period", PERIOD, row -> row % periods)
                .number(
                        "rate",
                        units.price(),
                        "The carrier's rate. An idle carrier posts the rate at which its volume is exactly 0.",
                        cell.apply(result.equilibrium()::rate))
                .number("volume", units.flow(), "What the carrier hauls.", cell.apply(result.equilibrium()::volume))
                .number(
                        "route_cost",
                        units.price(),
                        "The cost of its cheapest route; empty if it has none.",
                        cell.apply(game.routing()::cost))
                .build("lanes", "Lanes", game.plants().count() * markets * carriers * periods);
    }

    public Table routes() {
        Game game = result.game();
        List<LaneRoute> routes = new ArrayList<>();
        for (int plant = 0; plant < game.plants().count(); plant++) {
            for (int market = 0; market < game.markets().count(); market++) {
                for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
                    routes.addAll(LaneRoute.of(game, plant, market, carrier));
                }
            }
        }
        return new TableBuilder()
                .text("plant", PLANT, row -> game.plants().id(routes.get(row).plant()))
                .text("market", MARKET, row -> game.markets().id(routes.get(row).market()))
                .text(
                        "carrier",
                        CARRIER,
                        row -> game.carriers().id(routes.get(row).carrier()))
                .integer(
                        "first_period",
                        "The first period in which this is the cheapest route, at this cost.",
                        row -> routes.get(row).firstPeriod())
                .integer(
                        "last_period",
                        "The last such period.",
                        row -> routes.get(row).lastPeriod())
                .number(
                        "cost",
                        units.price(),
                        "The carrier's cost of hauling a unit along the route.",
                        row -> routes.get(row).cost(game))
                .text("route", "The nodes, joined by >.", row -> stops(routes.get(row)))
                .build("lane_routes", "Routes", routes.size());
    }

    public Table arcFlows() {
        Game game = result.game();
        ArcFlows flows = result.arcFlows();
        List<UsedArc> used = UsedArc.of(result);
        int periods = game.periods().count();
        return new TableBuilder()
                .text(
                        "arc",
                        "An arc that the carrier drives in at least one period.",
                        row -> game.arcs().id(used.get(row / periods).arc()))
                .text(
                        "from",
                        "The node that the freight comes from.",
                        row -> used.get(row / periods).from(game))
                .text(
                        "to",
                        "The node that the freight goes to.",
                        row -> used.get(row / periods).to(game))
                .text(
                        "carrier",
                        CARRIER,
                        row -> game.carriers().id(used.get(row / periods).carrier()))
                .integer("period", PERIOD, row -> row % periods)
                .number("volume", units.flow(), "What the carrier hauls along the arc in this direction.", row -> {
                    UsedArc arc = used.get(row / periods);
                    return flows.volume(arc.arc(), arc.forward(), arc.carrier(), row % periods);
                })
                .build("arc_flows", "Arc flows", Math.multiplyExact(used.size(), periods));
    }

    private String stops(LaneRoute route) {
        Game game = result.game();
        return game.routing().stops(route.plant(), route.market(), route.carrier(), route.firstPeriod()).stream()
                .map(node -> game.nodes().id(node).replace("\\", "\\\\").replace(">", "\\>"))
                .collect(Collectors.joining(">"));
    }

    /** A figure of a carrier on a lane in a period. */
    private interface LaneValue {
        double at(int plant, int market, int carrier, int period);
    }
}
