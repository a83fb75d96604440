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

/**
 * Writes a scenario of any size as tables, which both sides read: a grid of roads, seasonal demand, and capacity that
 * binds in the high season. The ranges follow the paper's Table 2. The same size always gives the same scenario.
 */
final class SeededTables {
    /** How many of each there are. Markets are at most as many as nodes. */
    record Size(int nodes, int plants, int markets, int carriers, int periods) {}

    /** About the cost of a haul along one side of the grid. */
    private static final double SIDE_COST = 40;

    private final Size size;
    private final Random random = new Random(1);
    private final Map<String, StringBuilder> tables = new LinkedHashMap<>();

    private SeededTables(Size size) {
        this.size = size;
    }

    static void write(Size size, Path folder) throws IOException {
        var scenario = new SeededTables(size);
        scenario.add("horizon", "start,end,step,discount_rate", 0, size.periods(), 1, 0.002);
        scenario.addRoads();
        scenario.addCarriers();
        scenario.addPlants();
        scenario.addMarkets();
        Files.createDirectories(folder);
        for (Map.Entry<String, StringBuilder> table : scenario.tables.entrySet()) {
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
            add("carriers", "carrier,own_price_sensitivity,cost_factor", "c" + carrier, 15 + carrier, draw(0.85, 1.15));
            for (int rival = 0; rival < size.carriers(); rival++) {
                if (rival != carrier) {
                    add("rivalry", "carrier,rival,cross_price_sensitivity", "c" + carrier, "c" + rival, draw(0.3, 0.7));
                }
            }
        }
    }

    private void addPlants() {
        double share = (double) size.markets() / size.plants();
        String columns = "node,capacity,initial_stock,production_cost,holding_cost";
        for (int node : someNodes(size.plants())) {
            add("plants", columns, node, share * draw(1050, 1500), 650 * share, draw(8, 28), draw(1.5, 4));
        }
    }

    private void addMarkets() {
        for (int node : someNodes(size.markets())) {
            double usual = draw(1500, 4500);
            add("markets", "node,price_sensitivity,potential_demand", node, draw(1.5, 5), usual);
            for (int period = 0; period < size.periods(); period++) {
                double season = 1 + 0.3 * StrictMath.sin(2 * Math.PI * period / Math.min(52, size.periods()));
                long demand = Math.round(usual * season * draw(0.85, 1.15));
                add("market_periods", "node,period,potential_demand", node, period, demand);
            }
        }
    }

    private List<Integer> someNodes(int count) {
        List<Integer> nodes =
                new ArrayList<>(IntStream.range(0, size.nodes()).boxed().toList());
        Collections.shuffle(nodes, random);
        return nodes.subList(0, count);
    }

    private double draw(double least, double most) {
        return Math.round(1e4 * (least + (most - least) * random.nextDouble())) / 1e4;
    }

    private void add(String table, String columns, Object... cells) {
        tables.computeIfAbsent(table, name -> new StringBuilder(columns + "\n"))
                .append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    }
}
