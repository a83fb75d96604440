package org.haulberg.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Collects a {@link Game} by the users' ids. A node comes into being when it is first named; anything else must be
 * added before it is referred to. Every method throws {@link IllegalArgumentException} for a value that the model does
 * not allow. A value that the game's rule does not use is accepted and left out of the game.
 */
public final class GameBuilder {
    /** The cost of an arc or a lane that a carrier may not use. */
    public static final double CLOSED = Double.POSITIVE_INFINITY;

    /** The cost spread of a game that is given none. */
    public static final double DEFAULT_COST_SPREAD = 0.1;

    /** The largest markup of a carrier that is given none. */
    public static final double DEFAULT_MAX_MARKUP = 0.8;

    private final Periods periods;
    private final IdNumbering nodeIds = new IdNumbering("node");
    private final IdNumbering arcIds = new IdNumbering("arc");
    private final IdNumbering carrierIds = new IdNumbering("carrier");
    private final IdNumbering plantIds = new IdNumbering("plant");
    private final IdNumbering marketIds = new IdNumbering("market");
    private final BitSet closedNodes = new BitSet();
    private final List<Arcs.Row> arcs = new ArrayList<>();
    private final List<Carriers.Draft> carriers = new ArrayList<>();
    private final List<Tariffs.Row> tariffs = new ArrayList<>();
    private final List<Plants.Row> plants = new ArrayList<>();
    private final List<Markets.Draft> markets = new ArrayList<>();
    private final Map<Long, List<List<Integer>>> routes = new HashMap<>();
    private final SortedMap<ListedCosts.Key, ListedCosts.Values> laneCosts = new TreeMap<>();
    private final Map<Integer, Sourcing.Draft> sourcing = new HashMap<>();
    private MarketRule rule = MarketRule.PAPER;
    private double costSpread = DEFAULT_COST_SPREAD;

    GameBuilder(Periods periods) {
        this.periods = periods;
    }

    /** Chooses the market rule, which is the paper's at first. */
    public GameBuilder rule(MarketRule chosen) {
        rule = Objects.requireNonNull(chosen, "rule");
        return this;
    }

    /** Sets how far the cost of a load scatters about a carrier's mean. */
    public GameBuilder costSpread(double spread) {
        if (!(spread >= 0) || Double.isInfinite(spread)) {
            throw new IllegalArgumentException("The cost spread must be finite and 0 or more, not " + spread + ".");
        }
        costSpread = spread;
        return this;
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
        carrier(id, costFactor);
        carrierDraft(id).own = ownPriceSensitivity;
        return this;
    }

    /** Adds a carrier without a price sensitivity, which only the paper's rule needs. */
    public GameBuilder carrier(String id, double costFactor) {
        Carriers.Draft draft = new Carriers.Draft();
        draft.costFactor = carrierIds.notNegative(id, "cost factor", costFactor);
        carrierIds.add(id);
        carriers.add(draft);
        return this;
    }

    /** Sets what a unit costs a carrier on top of its route. */
    public GameBuilder handlingCost(String carrier, double cost) {
        carrierDraft(carrier).handlingCost = carrierIds.notNegative(carrier, "handling cost", cost);
        return this;
    }

    /** Names a carrier's owner, which is at first the carrier's own id. */
    public GameBuilder owner(String carrier, String owner) {
        carrierDraft(carrier).owner = Objects.requireNonNull(owner, "owner");
        return this;
    }

    /** Sets the most that a carrier adds to its cost, as a share of it. */
    public GameBuilder maxMarkup(String carrier, double markup) {
        carrierDraft(carrier).maxMarkup = carrierIds.notNegative(carrier, "largest markup", markup);
        return this;
    }

    /** Sets the weight that the shipper gives a carrier's bids; above 1 for poor service. */
    public GameBuilder serviceFactor(String carrier, double factor) {
        carrierDraft(carrier).serviceFactor = carrierIds.positive(carrier, "service factor", factor);
        return this;
    }

    /** Limits what a carrier hauls per unit of time; infinity is no limit. */
    public GameBuilder fleet(String carrier, double fleet) {
        carrierDraft(carrier).fleet.set(notNegativeOrInfinite(carrier, "fleet", fleet));
        return this;
    }

    /** Replaces a carrier's fleet in one period. */
    public GameBuilder fleet(String carrier, int period, double fleet) {
        carrierDraft(carrier)
                .fleet
                .set(checked(period), periods.count(), notNegativeOrInfinite(carrier, "fleet", fleet));
        return this;
    }

    /** Lists a carrier's whole cost on a lane, to which no factor or handling is added; {@link #CLOSED} bars it. */
    public GameBuilder laneCost(String plant, String market, String carrier, double cost) {
        notNegativeOrInfinite(carrier, "lane cost", cost);
        listed(plant, market, carrier).cost().set(cost);
        return this;
    }

    /** Lists a carrier's cost on a lane in one period, whatever it is in the others. */
    public GameBuilder laneCost(String plant, String market, String carrier, int period, double cost) {
        notNegativeOrInfinite(carrier, "lane cost", cost);
        checked(period);
        listed(plant, market, carrier).cost().set(period, periods.count(), cost);
        return this;
    }

    /** Replaces a carrier's service factor on a lane. */
    public GameBuilder laneServiceFactor(String plant, String market, String carrier, double factor) {
        carrierIds.positive(carrier, "service factor", factor);
        listed(plant, market, carrier).serviceFactor().set(factor);
        return this;
    }

    /** Replaces a carrier's service factor on a lane in one period. */
    public GameBuilder laneServiceFactor(String plant, String market, String carrier, int period, double factor) {
        carrierIds.positive(carrier, "service factor", factor);
        checked(period);
        listed(plant, market, carrier).serviceFactor().set(period, periods.count(), factor);
        return this;
    }

    /** Fixes a plant's share of a market's goods. A market's shares are scaled to add up to 1, unless all are 0. */
    public GameBuilder sourcing(String plant, String market, double share) {
        sourcingDraft(market).standing().put(plantIds.find(plant), marketIds.notNegative(market, "share", share));
        return this;
    }

    /** Fixes a share in one period. A market's shares for a period replace all of its standing ones there. */
    public GameBuilder sourcing(String plant, String market, int period, double share) {
        sourcingDraft(market)
                .dated()
                .computeIfAbsent(checked(period), none -> new TreeMap<>())
                .put(plantIds.find(plant), marketIds.notNegative(market, "share", share));
        return this;
    }

    /** Sets the volume that a carrier gains for each unit of a rival's rate. */
    public GameBuilder rivalry(String carrier, String rival, double crossPriceSensitivity) {
        if (carrier.equals(rival)) {
            throw new IllegalArgumentException("Carrier " + carrier + " cannot be its own rival.");
        }
        carrierIds.notNegative(carrier, "cross price sensitivity", crossPriceSensitivity);
        carrierDraft(carrier).cross.put(carrierIds.find(rival), crossPriceSensitivity);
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
        market(node, potentialDemand);
        marketDraft(node).priceSensitivity = priceSensitivity;
        return this;
    }

    /** Adds a market without a price sensitivity. It needs a {@link #demandCurve} that is not linear. */
    public GameBuilder market(String node, double potentialDemand) {
        Markets.Draft draft = new Markets.Draft();
        draft.potentialDemand = always(marketIds.notNegative(node, "potential demand", potentialDemand));
        marketIds.add(node);
        draft.node = nodeIds.addIfAbsent(node);
        markets.add(draft);
        return this;
    }

    /** Chooses a market's demand curve, which is linear at first. */
    public GameBuilder demandCurve(String market, DemandCurve curve) {
        marketDraft(market).curve = Objects.requireNonNull(curve, "curve");
        return this;
    }

    /** Sets the price of a market whose curve is not linear. */
    public GameBuilder price(String market, double price) {
        marketDraft(market).price.set(marketIds.notNegative(market, "price", price));
        return this;
    }

    /** Replaces a market's price in one period. */
    public GameBuilder price(String market, int period, double price) {
        marketDraft(market).price.set(checked(period), periods.count(), marketIds.notNegative(market, "price", price));
        return this;
    }

    /** Sets a market's elasticity, which a constant-elasticity curve needs above 1. */
    public GameBuilder elasticity(String market, double elasticity) {
        marketDraft(market).elasticity = marketIds.notNegative(market, "elasticity", elasticity);
        return this;
    }

    /** Replaces a market's potential demand in one period. */
    public GameBuilder potentialDemand(String market, int period, double demand) {
        marketDraft(market).potentialDemand[checked(period)] =
                marketIds.notNegative(market, "potential demand", demand);
        return this;
    }

    /** The game as it stands. The builder can go on being changed, to make another. */
    public Game build() {
        if (plants.isEmpty() || markets.isEmpty() || carriers.isEmpty()) {
            throw new IllegalArgumentException("A game needs at least one plant, one market and one carrier.");
        }
        if (rule == MarketRule.TENDER && periods.span(0) == 0) {
            throw new IllegalArgumentException("The tender rule needs the periods convention, not the paper's.");
        }
        double triples = (double) plants.size() * markets.size() * carriers.size();
        double values = rule == MarketRule.PAPER
                ? triples * periods.count()
                : Math.max(arcs.isEmpty() ? 0 : triples, (double) markets.size() * periods.count());
        if (values > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("The game has too many plants, markets, carriers and periods.");
        }
        return new Game(this);
    }

    MarketRule rule() {
        return rule;
    }

    double costSpread() {
        return costSpread;
    }

    ListedCosts listedCosts() {
        return new ListedCosts(markets.size(), laneCosts, rule);
    }

    Sourcing sourcing() {
        return new Sourcing(markets.size(), periods.count(), rule == MarketRule.TENDER ? sourcing : Map.of());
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
        return new Carriers(carrierIds.indices(), carriers, rule);
    }

    Tariffs tariffs(Arcs built) {
        double[] factors = new double[carriers.size()];
        for (int carrier = 0; carrier < factors.length; carrier++) {
            factors[carrier] = carriers.get(carrier).costFactor;
        }
        return new Tariffs(built, factors, periods.count(), tariffs);
    }

    Plants plants() {
        return new Plants(plantIds.indices(), plants);
    }

    Markets markets() {
        return new Markets(marketIds.indices(), markets, rule);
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

    private double notNegativeOrInfinite(String carrier, String what, double value) {
        return value == Double.POSITIVE_INFINITY ? value : carrierIds.notNegative(carrier, what, value);
    }

    private ListedCosts.Values listed(String plant, String market, String carrier) {
        return laneCosts.computeIfAbsent(
                new ListedCosts.Key(marketIds.find(market), plantIds.find(plant), carrierIds.find(carrier)),
                none -> new ListedCosts.Values(new PeriodValues(Double.NaN), new PeriodValues(Double.NaN)));
    }

    private Sourcing.Draft sourcingDraft(String market) {
        return sourcing.computeIfAbsent(marketIds.find(market), none -> new Sourcing.Draft());
    }

    private Carriers.Draft carrierDraft(String carrier) {
        return carriers.get(carrierIds.find(carrier));
    }

    private Markets.Draft marketDraft(String market) {
        return markets.get(marketIds.find(market));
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
