package org.haulberg.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.MarketRule;

/**
 * Writes a scenario of any size as tables: a grid of roads or a rate card, seasonal demand, and capacity that binds in
 * the high season. The ranges follow the paper's Table 2. Under the tender rule a third of the carriers have fleets that
 * bind. The same arguments always give the same scenario, and both rules get the same roads, plants and markets.
 */
final class SeededTables {
    /**
     * How many of each there are.
     *
     * @param nodes at least as many as markets; 0 for a rate card, which has no network
     * @param lanesPerMarket from how many plants a rate card lists a lane to each market
     */
    record Size(int nodes, int plants, int markets, int carriers, int periods, int lanesPerMarket) {}

    /** About the cost of a haul along one side of the grid. */
    private static final double SIDE_COST = 40;

    /** Of the carriers on a listed lane. */
    private static final int MOST_BIDDERS = 4;

    private final Size size;
    private final MarketRule rule;
    private final DemandCurve curve;
    private final Random random;
    private final Map<String, StringBuilder> tables = new LinkedHashMap<>();

    /** The curve is linear or, under the tender rule, a fixed price. */
    SeededTables(Size size, MarketRule rule, DemandCurve curve, int seed) {
        this.size = size;
        this.rule = rule;
        this.curve = curve;
        random = new Random(seed);
    }

    MarketRule rule() {
        return rule;
    }

    /** Can be called once. */
    void write(Path folder) throws IOException {
        if (rule == MarketRule.TENDER) {
            add("scenario", "market_rule,cost_spread", "tender", 0.1);
        }
        add("horizon", "start,end,step,discount_rate", 0, size.periods(), 1, 0.002);
        addRoads();
        addCarriers();
        addPlants();
        addMarkets();
        addListedLanes();
        Files.createDirectories(folder);
        for (Map.Entry<String, StringBuilder> table : tables.entrySet()) {
            Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue());
        }
    }

    private void addRoads() {
        int side = (int) Math.ceil(Math.sqrt(size.nodes()));
        for (int node = 0; node < size.nodes(); node++) {
            add("nodes", "node,x,y", node, node % side, node / side);
            for (int next : (node + 1) % side == 0 ? List.of(node + side) : List.of(node + 1, node + side)) {
                if (next < size.nodes()) {
                    double cost = draw(0.5 * SIDE_COST / side, 1.5 * SIDE_COST / side);
                    add("arcs", "arc,from,to,cost", node + "-" + next, node, next, cost);
                    add("arcs", "arc,from,to,cost", next + "-" + node, next, node, cost);
                }
            }
        }
    }

    private void addCarriers() {
        for (int carrier = 0; carrier < size.carriers(); carrier++) {
            double factor = draw(0.85, 1.15);
            if (rule == MarketRule.TENDER) {
                Object fleet =
                        carrier < Math.ceil(size.carriers() / 3.0) ? 900L * size.markets() / size.carriers() : "";
                add("carriers", "carrier,cost_factor,fleet", "c" + carrier, factor, fleet);
            } else {
                add("carriers", "carrier,own_price_sensitivity,cost_factor", "c" + carrier, 15 + carrier, factor);
            }
            for (int rival = 0; rival < size.carriers(); rival++) {
                // Drawn under both rules, so that what follows is the same.
                double cross = rival == carrier ? 0 : draw(0.3, 0.7);
                if (cross > 0 && rule == MarketRule.PAPER) {
                    add("rivalry", "carrier,rival,cross_price_sensitivity", "c" + carrier, "c" + rival, cross);
                }
            }
        }
    }

    private void addPlants() {
        double share = (double) size.markets() / size.plants();
        String columns = "node,capacity,initial_stock,production_cost,holding_cost";
        for (String node : sites("p", size.plants())) {
            add("plants", columns, node, share * draw(1050, 1500), 650 * share, draw(8, 28), draw(1.5, 4));
        }
    }

    private void addMarkets() {
        for (String node : sites("m", size.markets())) {
            // A market with linear demand buys less than half of its potential.
            double usual = draw(1500, 4500) * (curve == DemandCurve.LINEAR ? 1 : 0.4);
            if (curve == DemandCurve.LINEAR) {
                add("markets", "node,price_sensitivity,potential_demand", node, draw(1.5, 5), usual);
            } else {
                add("markets", "node,demand_curve,price,potential_demand", node, curve.key(), draw(60, 220), usual);
            }
            for (int period = 0; period < size.periods(); period++) {
                double season = 1 + 0.3 * StrictMath.sin(2 * Math.PI * period / Math.min(52, size.periods()));
                long demand = Math.round(usual * season * draw(0.85, 1.15));
                add("market_periods", "node,period,potential_demand", node, period, demand);
            }
        }
    }

    /** A lane lists every carrier where there are few, and otherwise one to four. */
    private void addListedLanes() {
        for (int market = 0; size.lanesPerMarket() > 0 && market < size.markets(); market++) {
            for (int plant : some(size.lanesPerMarket(), size.plants())) {
                double cost = draw(0.1 * SIDE_COST, 0.6 * SIDE_COST);
                int bidders = size.carriers() <= MOST_BIDDERS ? size.carriers() : 1 + random.nextInt(MOST_BIDDERS);
                for (int carrier : some(bidders, size.carriers())) {
                    double own = draw(0.85 * cost, 1.15 * cost);
                    add("lane_costs", "plant,market,carrier,cost", "p" + plant, "m" + market, "c" + carrier, own);
                }
            }
        }
    }

    private List<String> sites(String prefix, int count) {
        return size.nodes() == 0
                ? IntStream.range(0, count).mapToObj(site -> prefix + site).toList()
                : some(count, size.nodes()).stream().map(String::valueOf).toList();
    }

    private List<Integer> some(int count, int of) {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, of).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers.subList(0, count);
    }

    private double draw(double least, double most) {
        return Math.round(1e4 * (least + (most - least) * random.nextDouble())) / 1e4;
    }

    private void add(String table, String columns, Object... cells) {
        tables.computeIfAbsent(table, name -> new StringBuilder(columns + "\n"))
                .append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    }
}
