package org.haulberg.model;

import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;

/** Turns a scenario into the immutable game that solvers take. */
public final class Games {
    private Games() {}

    /**
     * The game, which shares nothing with the scenario. Its nodes, arcs, carriers, plants and markets are numbered as the
     * scenario lists them. Validate first, for messages that name their elements.
     *
     * @throws IllegalArgumentException if the scenario is not a game that the model allows
     */
    public static Game of(Scenario scenario) {
        int periods = Periods.count(scenario.getHorizon());
        double values = (double) scenario.getPlants().size()
                * scenario.getMarkets().size()
                * scenario.getCarriers().size()
                * periods;
        if (values == 0 || scenario.getNetwork() == null || Limits.LANE_VALUES.exceededBy((long) values)) {
            throw refusal(scenario, null);
        }
        try {
            GameBuilder game = Game.over(periods(scenario.getHorizon()));
            addNetwork(scenario.getNetwork(), game);
            addCarriers(scenario.getCarriers(), game);
            for (Plant plant : scenario.getPlants()) {
                addPlant(plant, game);
            }
            for (Market market : scenario.getMarkets()) {
                addMarket(market, game);
            }
            return game.build();
        } catch (IllegalArgumentException refused) {
            throw refusal(scenario, refused);
        }
    }

    private static IllegalArgumentException refusal(Scenario scenario, IllegalArgumentException cause) {
        return ScenarioValidator.validate(scenario).stream()
                .filter(Finding::isError)
                .findFirst()
                .map(finding -> new IllegalArgumentException(finding.message(), cause))
                .orElse(cause);
    }

    private static org.haulberg.game.Periods periods(Horizon h) {
        return h.getConvention() == Convention.PAPER
                ? org.haulberg.game.Periods.asInPaper(h.getStart(), h.getEnd(), h.getStep(), h.getDiscountRate())
                : org.haulberg.game.Periods.of(h.getStart(), h.getEnd(), h.getStep(), h.getDiscountRate());
    }

    private static void addNetwork(Network network, GameBuilder game) {
        var ids = new HashSet<String>();
        for (Node node : network.getNodes()) {
            if (!ids.add(id(node))) {
                throw new IllegalArgumentException("There are two nodes " + node.getId() + ".");
            }
            game.node(node.getId(), node.isThrough());
        }
        for (Arc arc : network.getArcs()) {
            game.arc(id(arc), id(arc.getFrom()), id(arc.getTo()), arc.isTwoWay(), arc.getCost());
        }
        for (Route route : network.getRoutes()) {
            game.route(route.getStops().stream().map(Games::id).toList());
        }
    }

    private static void addCarriers(List<Carrier> carriers, GameBuilder game) {
        for (Carrier carrier : carriers) {
            game.carrier(id(carrier), carrier.getOwnPriceSensitivity(), carrier.getCostFactor());
        }
        for (Carrier carrier : carriers) {
            for (Rivalry rivalry : carrier.getRivalries()) {
                game.rivalry(carrier.getId(), id(rivalry.getRival()), rivalry.getCrossPriceSensitivity());
            }
            for (Tariff tariff : carrier.getTariffs()) {
                double cost = tariff.isClosed() ? GameBuilder.CLOSED : tariff.getCost();
                if (tariff.isSetPeriod()) {
                    game.arcCost(id(tariff.getArc()), carrier.getId(), tariff.getPeriod(), cost);
                } else {
                    game.arcCost(id(tariff.getArc()), carrier.getId(), cost);
                }
            }
        }
    }

    private static void addPlant(Plant plant, GameBuilder game) {
        String id = id(plant.getNode());
        game.plant(id, plant.getCapacity(), plant.getProductionCost(), plant.getHoldingCost());
        game.stock(id, plant.getInitialStock(), plant.getClosingStock());
        for (PlantPeriod row : plant.getPeriods()) {
            if (row.isSetCapacity()) {
                game.capacity(id, row.getPeriod(), row.getCapacity());
            }
            if (row.isSetProductionCost()) {
                game.productionCost(id, row.getPeriod(), row.getProductionCost());
            }
            if (row.isSetHoldingCost()) {
                game.holdingCost(id, row.getPeriod(), row.getHoldingCost());
            }
        }
    }

    private static void addMarket(Market market, GameBuilder game) {
        String id = id(market.getNode());
        game.market(id, market.getPriceSensitivity(), market.getPotentialDemand());
        for (MarketPeriod row : market.getPeriods()) {
            game.potentialDemand(id, row.getPeriod(), row.getPotentialDemand());
        }
    }

    private static String id(EObject element) {
        String id = Ids.of(element);
        if (id.isEmpty() || element.eContainer() == null) {
            throw new IllegalArgumentException("An element has no id, or is not part of the scenario.");
        }
        return id;
    }
}
