package org.haulberg.model;

import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.MarketRule;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarrierPeriod;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingMode;
import org.haulberg.model.scenario.SourcingShare;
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
        boolean tender = scenario.getMarketRule() == RuleKind.TENDER;
        if (values == 0 || scenario.getNetwork() == null || !tender && Limits.LANE_VALUES.exceededBy((long) values)) {
            throw refusal(scenario, null);
        }
        try {
            GameBuilder game = Game.over(periods(scenario));
            if (tender) {
                game.rule(MarketRule.TENDER).costSpread(scenario.getCostSpread());
            }
            addNetwork(scenario.getNetwork(), game);
            for (Carrier carrier : scenario.getCarriers()) {
                addCarrier(carrier, tender, game);
            }
            if (!tender) {
                addRivalries(scenario.getCarriers(), game);
            }
            for (Plant plant : scenario.getPlants()) {
                addPlant(plant, game);
            }
            for (Market market : scenario.getMarkets()) {
                addMarket(market, tender ? market.getDemandCurve() : CurveKind.LINEAR, game);
            }
            for (LaneCost row : scenario.getLaneCosts()) {
                addLaneCost(row, tender, game);
            }
            if (tender && scenario.getSourcing() == SourcingMode.LISTED) {
                addSourcing(scenario.getSourcingShares(), game);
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

    private static org.haulberg.game.Periods periods(Scenario scenario) {
        Horizon h = scenario.getHorizon();
        var periods = h.getConvention() == Convention.PAPER
                ? org.haulberg.game.Periods.asInPaper(h.getStart(), h.getEnd(), h.getStep(), h.getDiscountRate())
                : org.haulberg.game.Periods.of(h.getStart(), h.getEnd(), h.getStep(), h.getDiscountRate());
        return h.getStartDate() == null
                ? periods
                : periods.withCalendar(
                        h.getStartDate(), Calendars.unit(scenario).word());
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

    private static void addCarrier(Carrier carrier, boolean tender, GameBuilder game) {
        String id = id(carrier);
        if (tender) {
            game.carrier(id, carrier.getCostFactor());
            addBidding(carrier, game);
        } else {
            game.carrier(id, carrier.getOwnPriceSensitivity(), carrier.getCostFactor());
        }
        game.handlingCost(id, carrier.getHandlingCost());
        for (Tariff tariff : carrier.getTariffs()) {
            double cost = tariff.isClosed() ? GameBuilder.CLOSED : tariff.getCost();
            if (tariff.isSetPeriod()) {
                game.arcCost(id(tariff.getArc()), id, tariff.getPeriod(), cost);
            } else {
                game.arcCost(id(tariff.getArc()), id, cost);
            }
        }
    }

    private static void addBidding(Carrier carrier, GameBuilder game) {
        String id = carrier.getId();
        game.maxMarkup(id, carrier.getMaxMarkup()).serviceFactor(id, carrier.getServiceFactor());
        if (carrier.getOwner() != null && !carrier.getOwner().isEmpty()) {
            game.owner(id, carrier.getOwner());
        }
        if (carrier.isSetFleet()) {
            game.fleet(id, carrier.getFleet());
        }
        for (CarrierPeriod row : carrier.getPeriods()) {
            if (row.isSetFleet()) {
                game.fleet(id, row.getPeriod(), row.getFleet());
            }
        }
    }

    private static void addRivalries(List<Carrier> carriers, GameBuilder game) {
        for (Carrier carrier : carriers) {
            for (Rivalry rivalry : carrier.getRivalries()) {
                game.rivalry(carrier.getId(), id(rivalry.getRival()), rivalry.getCrossPriceSensitivity());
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

    private static void addMarket(Market market, CurveKind curve, GameBuilder game) {
        String id = id(market.getNode());
        boolean priced = curve != CurveKind.LINEAR;
        if (priced) {
            game.market(id, market.getPotentialDemand()).demandCurve(id, DemandCurve.valueOf(curve.name()));
        } else {
            game.market(id, market.getPriceSensitivity(), market.getPotentialDemand());
        }
        if (priced && market.isSetPrice()) {
            game.price(id, market.getPrice());
        }
        if (curve == CurveKind.CONSTANT_ELASTICITY) {
            game.elasticity(id, market.getElasticity());
        }
        for (MarketPeriod row : market.getPeriods()) {
            if (row.isSetPotentialDemand()) {
                game.potentialDemand(id, row.getPeriod(), row.getPotentialDemand());
            }
            if (priced && row.isSetPrice()) {
                game.price(id, row.getPeriod(), row.getPrice());
            }
        }
    }

    private static void addLaneCost(LaneCost row, boolean tender, GameBuilder game) {
        String plant = id(row.getPlant());
        String market = id(row.getMarket());
        String carrier = id(row.getCarrier());
        double cost = row.isClosed() ? GameBuilder.CLOSED : row.getCost();
        boolean weighed = tender && row.isSetServiceFactor();
        if (row.isSetPeriod()) {
            game.laneCost(plant, market, carrier, row.getPeriod(), cost);
            if (weighed) {
                game.laneServiceFactor(plant, market, carrier, row.getPeriod(), row.getServiceFactor());
            }
        } else {
            game.laneCost(plant, market, carrier, cost);
            if (weighed) {
                game.laneServiceFactor(plant, market, carrier, row.getServiceFactor());
            }
        }
    }

    private static void addSourcing(List<SourcingShare> rows, GameBuilder game) {
        for (SourcingShare row : rows) {
            if (row.isSetPeriod()) {
                game.sourcing(id(row.getPlant()), id(row.getMarket()), row.getPeriod(), row.getShare());
            } else {
                game.sourcing(id(row.getPlant()), id(row.getMarket()), row.getShare());
            }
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
