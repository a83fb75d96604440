package org.haulberg.io.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.network.Sites;
import org.haulberg.model.Limits;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;

/**
 * Makes up plants, markets and carriers, marked as samples, so that a bare network can be solved. Every market can be
 * reached, and sums of money are scaled to the network's route costs, whatever their unit. The carriers suit the
 * scenario's market rule.
 */
public final class Samples {
    /** The figures below suit a network whose dearest lane costs this much. */
    private static final double TYPICAL_ROUTE_COST = 40;

    private static final int MAX_SEASONAL_ROWS = 100_000;
    private static final int LIMITED_CARRIERS = 2;
    private static final MathContext DIGITS = new MathContext(3);

    private final Scenario scenario;
    private final Random random;
    private final double money;

    private Samples(Scenario scenario, Random random, double money) {
        this.scenario = scenario;
        this.random = random;
        this.money = money;
    }

    /**
     * Replaces the scenario's samples by new ones, and tells in a phrase what it added. Real elements stay.
     *
     * @throws IllegalArgumentException for more carriers than the scenario's rule takes
     */
    public static String add(Scenario scenario, SampleOptions options) {
        if (scenario.getMarketRule() == RuleKind.PAPER && Limits.CARRIERS.exceededBy(options.carriers())) {
            throw new IllegalArgumentException(
                    "The number of carriers must be from 0 to " + Limits.CARRIERS.max() + " under the paper's rule.");
        }
        List<EObject> old = new ArrayList<>();
        scenario.getPlants().stream().filter(Plant::isSample).forEach(old::add);
        scenario.getMarkets().stream().filter(Market::isSample).forEach(old::add);
        scenario.getCarriers().stream().filter(Carrier::isSample).forEach(old::add);
        ScenarioEdits.delete(old);
        Random random = new Random(options.seed());
        Sites sites = Sites.choose(scenario, options.plants(), options.markets(), random);
        Samples samples =
                new Samples(scenario, random, sites.dearestLane() > 0 ? sites.dearestLane() / TYPICAL_ROUTE_COST : 1);
        samples.addMarkets(sites.markets());
        samples.addPlants(sites.plants());
        samples.addCarriers(options.carriers());
        return Names.count(sites.plants().size(), "sample plant") + ", "
                + Names.count(sites.markets().size(), "market") + " and " + Names.count(options.carriers(), "carrier");
    }

    private void addMarkets(List<Node> nodes) {
        int periods = Periods.count(scenario.getHorizon());
        boolean seasonal = periods > 1 && (long) periods * nodes.size() <= MAX_SEASONAL_ROWS;
        for (Node node : nodes) {
            Market market = ScenarioFactory.eINSTANCE.createMarket();
            market.setNode(node);
            market.setSample(true);
            market.setPriceSensitivity(draw(2, 4, 1 / money));
            market.setPotentialDemand(draw(1500, 4500, 1));
            for (int period = 0; seasonal && period < periods; period++) {
                MarketPeriod values = ScenarioFactory.eINSTANCE.createMarketPeriod();
                values.setPeriod(period);
                values.setPotentialDemand(draw(
                        0.95,
                        1.05,
                        market.getPotentialDemand() * (1 - 0.3 * StrictMath.cos(2 * Math.PI * period / periods))));
                market.getPeriods().add(values);
            }
            scenario.getMarkets().add(market);
        }
    }

    private void addPlants(List<Node> nodes) {
        double share = scenario.getMarkets().stream()
                        .mapToDouble(Market::getPotentialDemand)
                        .sum()
                / Math.max(1, nodes.size());
        for (Node node : nodes) {
            Plant plant = ScenarioFactory.eINSTANCE.createPlant();
            plant.setNode(node);
            plant.setSample(true);
            plant.setCapacity(draw(0.42, 0.55, share));
            plant.setInitialStock(draw(0.1, 0.2, share));
            plant.setProductionCost(draw(10, 30, money));
            plant.setHoldingCost(draw(2, 4, money));
            scenario.getPlants().add(plant);
        }
    }

    private void addCarriers(int count) {
        Set<String> taken =
                scenario.getCarriers().stream().map(Carrier::getId).collect(Collectors.toCollection(HashSet::new));
        List<Carrier> carriers = new ArrayList<>();
        boolean tender = scenario.getMarketRule() == RuleKind.TENDER;
        for (int number = 1; carriers.size() < count; number++) {
            if (taken.add("c" + number)) {
                Carrier carrier = CarriersFactory.eINSTANCE.createCarrier();
                carrier.setId("c" + number);
                carrier.setSample(true);
                if (!tender) {
                    carrier.setOwnPriceSensitivity(draw(15, 17, 1 / money));
                }
                carrier.setCostFactor(draw(0.9, 1.15, 1));
                carriers.add(carrier);
            }
        }
        scenario.getCarriers().addAll(carriers);
        if (tender) {
            addHandlingAndFleets(carriers);
        } else {
            addRivalries(carriers);
        }
    }

    /** The first carriers are cheap and have too small a fleet. The last has no limit, so every lane can be served. */
    private void addHandlingAndFleets(List<Carrier> carriers) {
        double demand = scenario.getMarkets().stream()
                .mapToDouble(Market::getPotentialDemand)
                .sum();
        for (int c = 0; c < carriers.size(); c++) {
            Carrier carrier = carriers.get(c);
            carrier.setHandlingCost(draw(1, 4, money));
            if (c < Math.min(LIMITED_CARRIERS, carriers.size() - 1)) {
                carrier.setCostFactor(draw(0.7, 0.9, 1));
                carrier.setFleet(draw(0.08, 0.14, demand));
            }
        }
    }

    private void addRivalries(List<Carrier> carriers) {
        int count = carriers.size();
        for (Carrier carrier : carriers) {
            carriers.stream()
                    .filter(rival -> rival != carrier)
                    .forEach(
                            rival -> ScenarioEdits.setRivalry(carrier, rival, draw(0.6, 1.4, 1 / money / (count - 1))));
        }
    }

    /** A scaled random figure of three digits. */
    private double draw(double low, double high, double scale) {
        double value = (low + (high - low) * random.nextDouble()) * scale;
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : Double.MAX_VALUE;
    }
}
