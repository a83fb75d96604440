package org.haulberg.model.editing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarrierPeriod;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.horizon.HorizonFactory;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.scenario.SourcingShare;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/**
 * The edits that every editor offers. They change the scenario directly, so an editor runs them inside its own undo
 * step. New elements have ids of their own and values with which a small scenario solves.
 */
public final class ScenarioEdits {
    private ScenarioEdits() {}

    /** A scenario of twelve periods with an empty network. The name may be null. */
    public static Scenario newScenario(String name) {
        Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        scenario.setName(name);
        scenario.setNetwork(NetworkFactory.eINSTANCE.createNetwork());
        scenario.setHorizon(HorizonFactory.eINSTANCE.createHorizon());
        scenario.getHorizon().setEnd(12);
        scenario.getHorizon().setDiscountRate(0.01);
        return scenario;
    }

    /** The scenario that holds an element, or null. */
    public static Scenario scenarioOf(EObject element) {
        EObject holder = element;
        while (holder != null && !(holder instanceof Scenario)) {
            holder = holder.eContainer();
        }
        return (Scenario) holder;
    }

    /** Adds a node without coordinates. */
    public static Node addNode(Scenario scenario) {
        Node node = NetworkFactory.eINSTANCE.createNode();
        node.setId(numbered("n", scenario.getNetwork().getNodes()));
        scenario.getNetwork().getNodes().add(node);
        return node;
    }

    /** Adds a node at a position. */
    public static Node addNode(Scenario scenario, double x, double y) {
        Node node = addNode(scenario);
        node.setX(x);
        node.setY(y);
        return node;
    }

    /** Adds a two-way arc of cost 1, named after its ends. */
    public static Arc connect(Scenario scenario, Node from, Node to) {
        Arc arc = (Arc) Drafts.of(NetworkPackage.Literals.ARC);
        arc.setId(freeId(from.getId() + "-" + to.getId(), scenario.getNetwork().getArcs()));
        arc.setFrom(from);
        arc.setTo(to);
        arc.setTwoWay(true);
        scenario.getNetwork().getArcs().add(arc);
        return arc;
    }

    /** Moves an arc's ends. Its id and tariffs stay; a route that needed it is left for validation to point out. */
    public static void reconnect(Arc arc, Node from, Node to) {
        arc.setFrom(from);
        arc.setTo(to);
    }

    /** The plant at a node, added if there is none. */
    public static Plant addPlant(Scenario scenario, Node node) {
        return plantAt(scenario, node).orElseGet(() -> {
            Plant plant = (Plant) Drafts.of(ScenarioPackage.Literals.PLANT);
            plant.setNode(node);
            scenario.getPlants().add(plant);
            return plant;
        });
    }

    /** The market at a node, added if there is none. */
    public static Market addMarket(Scenario scenario, Node node) {
        return marketAt(scenario, node).orElseGet(() -> {
            Market market = (Market) Drafts.of(ScenarioPackage.Literals.MARKET);
            market.setNode(node);
            scenario.getMarkets().add(market);
            return market;
        });
    }

    /** Adds a carrier without rivalries; under the paper's rule, as sensitive to its rate as the last one. */
    public static Carrier addCarrier(Scenario scenario) {
        List<Carrier> carriers = scenario.getCarriers();
        Carrier carrier = (Carrier) Drafts.of(CarriersPackage.Literals.CARRIER, scenario);
        carrier.setId(numbered("c", carriers));
        if (!carriers.isEmpty() && scenario.getMarketRule() == RuleKind.PAPER) {
            carrier.setOwnPriceSensitivity(carriers.get(carriers.size() - 1).getOwnPriceSensitivity());
        }
        carriers.add(carrier);
        return carrier;
    }

    /** Lists a route. A stop that comes twice is taken once. */
    public static Route addRoute(Scenario scenario, List<Node> stops) {
        Route route = NetworkFactory.eINSTANCE.createRoute();
        route.getStops().addAll(stops);
        scenario.getNetwork().getRoutes().add(route);
        return route;
    }

    /** Sets the volume that a carrier gains for each unit of a rival's rate, and gives the entry, new or not. */
    public static Rivalry setRivalry(Carrier carrier, Carrier rival, double crossPriceSensitivity) {
        Rivalry rivalry = carrier.getRivalries().stream()
                .filter(entry -> entry.getRival() == rival)
                .findFirst()
                .orElseGet(CarriersFactory.eINSTANCE::createRivalry);
        rivalry.setRival(rival);
        rivalry.setCrossPriceSensitivity(crossPriceSensitivity);
        carrier.getRivalries().add(rivalry);
        return rivalry;
    }

    /** Adds a tariff equal to what the arc costs the carrier: for all periods, or else the first that has none. */
    public static Tariff addTariff(Carrier carrier, Arc arc) {
        List<Tariff> existing = carrier.getTariffs().stream()
                .filter(tariff -> tariff.getArc() == arc)
                .toList();
        Tariff tariff = CarriersFactory.eINSTANCE.createTariff();
        tariff.setArc(arc);
        tariff.setCost(usualCost(carrier, arc));
        existing.stream()
                .filter(standing -> !standing.isSetPeriod())
                .findFirst()
                .ifPresent(standing -> {
                    tariff.setPeriod(firstFree(
                            existing.stream().filter(Tariff::isSetPeriod).map(Tariff::getPeriod)));
                    tariff.setCost(standing.isClosed() ? tariff.getCost() : standing.getCost());
                });
        carrier.getTariffs().add(tariff);
        return tariff;
    }

    /** What an arc costs a carrier that has no tariff on it; 0 if either is null. */
    public static double usualCost(Carrier carrier, Arc arc) {
        return carrier == null || arc == null ? 0 : Numbers.tidy(arc.getCost() * carrier.getCostFactor());
    }

    /** Adds a row, which replaces nothing yet, for the first period that has none. */
    public static PlantPeriod addPeriod(Plant plant) {
        PlantPeriod row = ScenarioFactory.eINSTANCE.createPlantPeriod();
        row.setPeriod(firstFree(plant.getPeriods().stream().map(PlantPeriod::getPeriod)));
        plant.getPeriods().add(row);
        return row;
    }

    /** Adds a row with the market's own demand, for the first period that has none. */
    public static MarketPeriod addPeriod(Market market) {
        MarketPeriod row = ScenarioFactory.eINSTANCE.createMarketPeriod();
        row.setPeriod(firstFree(market.getPeriods().stream().map(MarketPeriod::getPeriod)));
        row.setPotentialDemand(market.getPotentialDemand());
        market.getPeriods().add(row);
        return row;
    }

    /** Adds a row, which replaces nothing yet, for the first period that has none. */
    public static CarrierPeriod addPeriod(Carrier carrier) {
        CarrierPeriod row = CarriersFactory.eINSTANCE.createCarrierPeriod();
        row.setPeriod(firstFree(carrier.getPeriods().stream().map(CarrierPeriod::getPeriod)));
        carrier.getPeriods().add(row);
        return row;
    }

    /** Lists a carrier's cost on a lane, for all periods. It does not look for a row that is there already. */
    public static LaneCost addLaneCost(Plant plant, Market market, Carrier carrier, double cost) {
        LaneCost row = ScenarioFactory.eINSTANCE.createLaneCost();
        row.setPlant(plant);
        row.setMarket(market);
        row.setCarrier(carrier);
        row.setCost(cost);
        scenarioOf(plant).getLaneCosts().add(row);
        return row;
    }

    /** Lists a plant's share of a market, for all periods. It does not look for a row that is there already. */
    public static SourcingShare addSourcingShare(Plant plant, Market market, double share) {
        SourcingShare row = ScenarioFactory.eINSTANCE.createSourcingShare();
        row.setPlant(plant);
        row.setMarket(market);
        row.setShare(share);
        scenarioOf(plant).getSourcingShares().add(row);
        return row;
    }

    /** The plant at a node. */
    public static Optional<Plant> plantAt(Scenario scenario, Node node) {
        return scenario.getPlants().stream()
                .filter(plant -> plant.getNode() == node)
                .findFirst();
    }

    /** The market at a node. */
    public static Optional<Market> marketAt(Scenario scenario, Node node) {
        return scenario.getMarkets().stream()
                .filter(market -> market.getNode() == node)
                .findFirst();
    }

    /** Why a node, arc or carrier cannot take this id, if it cannot. A plant or market stands for its node. */
    public static Optional<String> renameProblem(EObject element, String id) {
        try {
            renaming(element, id);
            return Optional.empty();
        } catch (EditRefusedException refusal) {
            return Optional.of(refusal.getMessage());
        }
    }

    /**
     * Gives a node, arc or carrier another id. A plant or market stands for its node.
     *
     * @throws IllegalArgumentException if there is a {@link #renameProblem}
     */
    public static void rename(EObject element, String id) {
        try {
            renaming(element, id).run();
        } catch (EditRefusedException refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }

    /** The wanted id if none of the others has it, or else the first free one of {@code wanted-2}, {@code wanted-3}... */
    public static String freeId(String wanted, List<? extends EObject> others) {
        Set<String> taken = others.stream().map(Ids::of).collect(Collectors.toSet());
        String id = wanted;
        for (int number = 2; taken.contains(id); number++) {
            id = wanted + "-" + number;
        }
        return id;
    }

    /**
     * What else goes when these elements are deleted: a node's arcs, plant and market; an arc's tariffs; the rivalries
     * that name a carrier; the lane costs and sourcing shares that name a plant, market or carrier; and the routes that
     * lose a stop or their only arc between two stops. Rows that a deleted element holds itself are not listed.
     */
    public static List<EObject> dependants(Collection<? extends EObject> elements) {
        return new Deletion(elements).dependants();
    }

    /** Deletes the elements with their {@link #dependants}. The scenario, its network and its horizon are left. */
    public static void delete(Collection<? extends EObject> elements) {
        new Deletion(elements).run();
    }

    private static Runnable renaming(EObject element, String id) throws EditRefusedException {
        EObject named = element;
        if (element instanceof Plant plant) {
            named = plant.getNode();
        } else if (element instanceof Market market) {
            named = market.getNode();
        }
        EStructuralFeature feature = named == null ? null : named.eClass().getEStructuralFeature("id");
        if (feature == null || scenarioOf(named) == null) {
            throw new EditRefusedException(Labels.title(element) + " cannot be renamed.");
        }
        return new TextEdits(scenarioOf(named)).prepare(named, feature, id);
    }

    private static String numbered(String prefix, List<? extends EObject> others) {
        Set<String> taken = others.stream().map(Ids::of).collect(Collectors.toSet());
        int number = others.size() + 1;
        while (taken.contains(prefix + number)) {
            number++;
        }
        return prefix + number;
    }

    private static int firstFree(Stream<Integer> periods) {
        Set<Integer> taken = periods.collect(Collectors.toSet());
        int period = 0;
        while (taken.contains(period)) {
            period++;
        }
        return period;
    }
}
