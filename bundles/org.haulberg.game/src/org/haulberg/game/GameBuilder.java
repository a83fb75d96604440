package org.haulberg.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects a {@link Game} by the users' ids. A node comes into being when it is first named; anything else must be
 * added before it is referred to. Every method throws {@link IllegalArgumentException} for a value that the model does
 * not allow.
 */
public final class GameBuilder {
    /** The cost of an arc that a carrier may not use. */
    public static final double CLOSED = Double.POSITIVE_INFINITY;

    private record CarrierRow(double own, double costFactor, Map<Integer, Double> cross) {}

    private final Periods periods;
    private final Names nodeIds = new Names("node");
    private final Names arcIds = new Names("arc");
    private final Names carrierIds = new Names("carrier");
    private final Names plantIds = new Names("plant");
    private final Names marketIds = new Names("market");
    private final BitSet closedNodes = new BitSet();
    private final List<Arcs.Row> arcs = new ArrayList<>();
    private final List<CarrierRow> carriers = new ArrayList<>();
    private final List<Tariffs.Row> tariffs = new ArrayList<>();
    private final List<Plants.Row> plants = new ArrayList<>();
    private final List<Markets.Row> markets = new ArrayList<>();
    private final Map<Long, List<List<Integer>>> routes = new HashMap<>();

    GameBuilder(Periods periods) {
        this.periods = periods;
    }

    /** Adds a node, or says of an existing one whether routes may pass through it. */
    public GameBuilder node(String id, boolean through) {
        closedNodes.set(nodeIds.addIfAbsent(id), !through);
        return this;
    }

    /** Adds an arc. */
    public GameBuilder arc(String id, String from, String to, boolean twoWay, double cost) {
        arcIds.notNegative(id, "cost", cost);
        arcIds.add(id);
        arcs.add(new Arcs.Row(nodeIds.addIfAbsent(from), nodeIds.addIfAbsent(to), twoWay, cost));
        return this;
    }

    /** Adds a carrier, to whom an arc costs its own cost times {@code costFactor}. */
    public GameBuilder carrier(String id, double ownPriceSensitivity, double costFactor) {
        carrierIds.positive(id, "own price sensitivity", ownPriceSensitivity);
        carrierIds.notNegative(id, "cost factor", costFactor);
        carrierIds.add(id);
        carriers.add(new CarrierRow(ownPriceSensitivity, costFactor, new HashMap<>()));
        return this;
    }

    /** Sets the volume that a carrier gains for each unit of a rival's rate. */
    public GameBuilder rivalry(String carrier, String rival, double crossPriceSensitivity) {
        if (carrier.equals(rival)) {
            throw new IllegalArgumentException("Carrier " + carrier + " cannot be its own rival.");
        }
        carrierIds.notNegative(carrier, "cross price sensitivity", crossPriceSensitivity);
        carriers.get(carrierIds.find(carrier)).cross().put(carrierIds.find(rival), crossPriceSensitivity);
        return this;
    }

    /** Replaces what an arc costs a carrier; {@link #CLOSED} bars it. */
    public GameBuilder arcCost(String arc, String carrier, double cost) {
        return tariff(arc, carrier, Tariffs.ALWAYS, cost);
    }

    /** Replaces what an arc costs a carrier in one period, whatever it costs in the others. */
    public GameBuilder arcCost(String arc, String carrier, int period, double cost) {
        return tariff(arc, carrier, checked(period), cost);
    }

    /** Lists a route by its stops. A lane with listed routes may use only those. */
    public GameBuilder route(List<String> stops) {
        if (stops.isEmpty()) {
            throw new IllegalArgumentException("A route needs at least one stop.");
        }
        List<Integer> nodes = stops.stream().map(nodeIds::find).toList();
        routes.computeIfAbsent(Game.pair(nodes.get(0), nodes.get(nodes.size() - 1)), lane -> new ArrayList<>())
                .add(nodes);
        return this;
    }

    /** Adds a plant without stock. */
    public GameBuilder plant(String node, double capacity, double productionCost, double holdingCost) {
        Plants.Row row = new Plants.Row(
                nodeIds.addIfAbsent(node),
                always(plantIds.notNegative(node, "capacity", capacity)),
                always(plantIds.notNegative(node, "production cost", productionCost)),
                always(plantIds.notNegative(node, "holding cost", holdingCost)),
                0,
                0);
        plantIds.add(node);
        plants.add(row);
        return this;
    }

    /** Sets a plant's stock before the first period, and the least that it must hold after the last. */
    public GameBuilder stock(String plant, double initial, double closing) {
        plantIds.notNegative(plant, "initial stock", initial);
        plantIds.notNegative(plant, "closing stock", closing);
        int index = plantIds.find(plant);
        Plants.Row row = plants.get(index);
        plants.set(
                index,
                new Plants.Row(row.node(), row.capacity(), row.productionCost(), row.holdingCost(), initial, closing));
        return this;
    }

    /** Replaces a plant's capacity in one period. */
    public GameBuilder capacity(String plant, int period, double capacity) {
        plantRow(plant).capacity()[checked(period)] = plantIds.notNegative(plant, "capacity", capacity);
        return this;
    }

    /** Replaces a plant's production cost in one period. */
    public GameBuilder productionCost(String plant, int period, double cost) {
        plantRow(plant).productionCost()[checked(period)] = plantIds.notNegative(plant, "production cost", cost);
        return this;
    }

    /** Replaces a plant's holding cost in one period. */
    public GameBuilder holdingCost(String plant, int period, double cost) {
        plantRow(plant).holdingCost()[checked(period)] = plantIds.notNegative(plant, "holding cost", cost);
        return this;
    }

    /** Adds a market. */
    public GameBuilder market(String node, double priceSensitivity, double potentialDemand) {
        marketIds.positive(node, "price sensitivity", priceSensitivity);
        marketIds.notNegative(node, "potential demand", potentialDemand);
        marketIds.add(node);
        markets.add(new Markets.Row(nodeIds.addIfAbsent(node), priceSensitivity, always(potentialDemand)));
        return this;
    }

    /** Replaces a market's potential demand in one period. */
    public GameBuilder potentialDemand(String market, int period, double demand) {
        markets.get(marketIds.find(market)).potentialDemand()[checked(period)] =
                marketIds.notNegative(market, "potential demand", demand);
        return this;
    }

    /** The game as it stands. The builder can go on being changed, to make another. */
    public Game build() {
        if (plants.isEmpty() || markets.isEmpty() || carriers.isEmpty()) {
            throw new IllegalArgumentException("A game needs at least one plant, one market and one carrier.");
        }
        if ((double) plants.size() * markets.size() * carriers.size() * periods.count() > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("The game has too many plants, markets, carriers and periods.");
        }
        return new Game(this);
    }

    Periods periods() {
        return periods;
    }

    Nodes nodes() {
        return new Nodes(nodeIds.indices(), closedNodes);
    }

    Arcs arcs() {
        return new Arcs(arcIds.indices(), arcs);
    }

    Carriers carriers() {
        double[] own = new double[carriers.size()];
        double[][] cross = new double[own.length][own.length];
        for (int carrier = 0; carrier < own.length; carrier++) {
            own[carrier] = carriers.get(carrier).own();
            for (Map.Entry<Integer, Double> rival :
                    carriers.get(carrier).cross().entrySet()) {
                cross[carrier][rival.getKey()] = rival.getValue();
            }
        }
        return new Carriers(carrierIds.indices(), own, cross);
    }

    Tariffs tariffs(Arcs built) {
        double[] factors = new double[carriers.size()];
        for (int carrier = 0; carrier < factors.length; carrier++) {
            factors[carrier] = carriers.get(carrier).costFactor();
        }
        return new Tariffs(built, factors, periods.count(), tariffs);
    }

    Plants plants() {
        return new Plants(plantIds.indices(), plants);
    }

    Markets markets() {
        return new Markets(marketIds.indices(), markets);
    }

    Map<Long, List<List<Integer>>> listedRoutes() {
        Map<Long, List<List<Integer>>> copy = new HashMap<>();
        for (Map.Entry<Long, List<List<Integer>>> lane : routes.entrySet()) {
            copy.put(lane.getKey(), List.copyOf(lane.getValue()));
        }
        return copy;
    }

    private GameBuilder tariff(String arc, String carrier, int period, double cost) {
        if (cost != CLOSED) {
            arcIds.notNegative(arc, "cost", cost);
        }
        tariffs.add(new Tariffs.Row(arcIds.find(arc), carrierIds.find(carrier), period, cost));
        return this;
    }

    private Plants.Row plantRow(String plant) {
        return plants.get(plantIds.find(plant));
    }

    private int checked(int period) {
        if (period < 0 || period >= periods.count()) {
            throw new IllegalArgumentException(
                    "There is no period " + period + "; they run from 0 to " + (periods.count() - 1) + ".");
        }
        return period;
    }

    private double[] always(double value) {
        double[] values = new double[periods.count()];
        Arrays.fill(values, value);
        return values;
    }
}
