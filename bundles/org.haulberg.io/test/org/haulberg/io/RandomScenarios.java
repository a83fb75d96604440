package org.haulberg.io;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarrierPeriod;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;

/** Seeded scenarios that use every feature, with ids and numbers chosen to be hard on files. They need not be solvable. */
final class RandomScenarios {
    private static final String[] PIECES = {
        "=SUM(A1)",
        "007",
        "7",
        "a>b",
        "<b>&",
        "'",
        "\"",
        ",",
        ";",
        "\t",
        " ",
        "\\",
        "-",
        "+1",
        "@",
        "1e5",
        "1.50",
        "1,234",
        "TRUE",
        "closed",
        "node",
        "\u00e9",
        "\u6771\u4eac",
        "\uD83D\uDE9A",
        "_x0041_",
        "\n",
        "\r\n",
        "#N/A",
        "sep=;",
        "=\"x\"",
        "12345678901234567890",
        "1-2",
        "\u00A0",
        "%"
    };

    private final Random random;
    private final Scenario scenario = ScenarioEdits.newScenario("");

    private RandomScenarios(long seed) {
        random = new Random(seed);
    }

    static Scenario of(long seed) {
        RandomScenarios maker = new RandomScenarios(seed);
        maker.addNetwork();
        maker.addCarriers();
        maker.addSites();
        maker.addLanes();
        for (EObject element : List.of(maker.scenario, maker.scenario.getHorizon(), maker.scenario.getNetwork())) {
            maker.fill(element);
        }
        return maker.scenario;
    }

    private void addNetwork() {
        Network network = scenario.getNetwork();
        for (String id : ids(2 + random.nextInt(6))) {
            Node node = fill(NetworkFactory.eINSTANCE.createNode());
            node.setId(id);
            network.getNodes().add(node);
        }
        for (String id : ids(1 + random.nextInt(6))) {
            Arc arc = fill(NetworkFactory.eINSTANCE.createArc());
            arc.setId(id);
            arc.setFrom(network.getNodes().get(random.nextInt(network.getNodes().size())));
            arc.setTo(network.getNodes().get(random.nextInt(network.getNodes().size())));
            network.getArcs().add(arc);
        }
        for (int stops = 1; stops <= network.getNodes().size(); stops += 1 + random.nextInt(3)) {
            List<Node> nodes = new ArrayList<>(network.getNodes());
            Collections.shuffle(nodes, random);
            ScenarioEdits.addRoute(scenario, nodes.subList(0, stops));
        }
    }

    private void addCarriers() {
        for (String id : ids(random.nextInt(4))) {
            Carrier carrier = fill(CarriersFactory.eINSTANCE.createCarrier());
            carrier.setId(id);
            for (Carrier rival : some(scenario.getCarriers())) {
                Rivalry rivalry = fill(CarriersFactory.eINSTANCE.createRivalry());
                rivalry.setRival(rival);
                carrier.getRivalries().add(rivalry);
            }
            for (Arc arc : some(scenario.getNetwork().getArcs())) {
                Tariff tariff = fill(CarriersFactory.eINSTANCE.createTariff());
                tariff.setArc(arc);
                carrier.getTariffs().add(tariff);
            }
            for (int period : some(List.of(0, 1, 2))) {
                CarrierPeriod values = fill(CarriersFactory.eINSTANCE.createCarrierPeriod());
                values.setPeriod(period);
                carrier.getPeriods().add(values);
            }
            scenario.getCarriers().add(carrier);
        }
    }

    private void addSites() {
        for (Node node : some(scenario.getNetwork().getNodes())) {
            Plant plant = fill(ScenarioFactory.eINSTANCE.createPlant());
            plant.setNode(node);
            for (int period : some(List.of(0, 1, 2))) {
                PlantPeriod values = fill(ScenarioFactory.eINSTANCE.createPlantPeriod());
                values.setPeriod(period);
                plant.getPeriods().add(values);
            }
            scenario.getPlants().add(plant);
        }
        for (Node node : some(scenario.getNetwork().getNodes())) {
            Market market = fill(ScenarioFactory.eINSTANCE.createMarket());
            market.setNode(node);
            for (int period : some(List.of(0, 1, 2))) {
                MarketPeriod values = fill(ScenarioFactory.eINSTANCE.createMarketPeriod());
                values.setPeriod(period);
                market.getPeriods().add(values);
            }
            scenario.getMarkets().add(market);
        }
    }

    private void addLanes() {
        for (Plant plant : scenario.getPlants()) {
            for (Market market : scenario.getMarkets()) {
                for (Carrier carrier : some(scenario.getCarriers())) {
                    fill(ScenarioEdits.addLaneCost(plant, market, carrier, 0));
                }
                if (random.nextBoolean()) {
                    fill(ScenarioEdits.addSourcingShare(plant, market, 0));
                }
            }
        }
    }

    /** Goes by the metamodel, so that an attribute added to it fails the test until the tables hold it too. */
    private <T extends EObject> T fill(T element) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            Class<?> type = attribute.getEType().getInstanceClass();
            if (random.nextInt(4) == 0) {
                element.eUnset(attribute);
            } else if (type == String.class) {
                element.eSet(attribute, text());
            } else if (type == double.class) {
                element.eSet(attribute, number());
            } else if (type == int.class) {
                element.eSet(attribute, random.nextInt(3));
            } else if (type == LocalDate.class) {
                element.eSet(attribute, LocalDate.ofEpochDay(random.nextInt(60_000) - 20_000L));
            } else if (type == boolean.class) {
                element.eSet(attribute, random.nextBoolean());
            } else {
                element.eSet(attribute, type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)]);
            }
        }
        return element;
    }

    private double number() {
        return switch (random.nextInt(5)) {
            case 0 -> random.nextInt(10_000);
            case 1 -> random.nextInt(100_000) / 1000.0;
            case 2 -> random.nextGaussian();
            case 3 -> random.nextDouble() * Math.pow(10, random.nextInt(60) - 30);
            default -> 0;
        };
    }

    private String text() {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> PIECES[random.nextInt(PIECES.length)])
                .collect(Collectors.joining());
    }

    private List<String> ids(int count) {
        return Stream.generate(this::text).distinct().limit(count).toList();
    }

    private <T> List<T> some(List<T> all) {
        return all.stream().filter(any -> random.nextBoolean()).toList();
    }
}
