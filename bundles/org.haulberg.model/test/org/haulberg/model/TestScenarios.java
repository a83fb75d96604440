package org.haulberg.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;

/** Scenarios for tests. */
public final class TestScenarios {
    /** Ids that break naive escaping, splitting or number guessing. */
    public static final List<String> AWKWARD_IDS = List.of(
            "007",
            "7",
            "a>b",
            "<b>&",
            "=SUM(A1)",
            "#",
            "/",
            " padded ",
            "a b",
            "\"quoted\"",
            "it's",
            "back\\slash\\",
            "\\>",
            "tab\there",
            "two\nlines",
            "cr\rlf",
            "Z\u00FCrich",
            "\uD83D\uDE9A",
            "\u0007",
            "_x0041_",
            "_x0041\u0001",
            "\uD800",
            "a:b",
            "%20",
            "a+b",
            "closed",
            "--",
            "]]>");

    private TestScenarios() {}

    /** A valid scenario: a plant at A, a junction at B, a market at C, two-way arcs between them, and two carriers. */
    public static Scenario chain() {
        Scenario scenario = ScenarioEdits.newScenario("Chain");
        for (String id : List.of("A", "B", "C")) {
            ScenarioEdits.addNode(scenario).setId(id);
        }
        ScenarioEdits.connect(scenario, node(scenario, "A"), node(scenario, "B"))
                .setCost(2);
        ScenarioEdits.connect(scenario, node(scenario, "B"), node(scenario, "C"))
                .setCost(3);
        ScenarioEdits.addPlant(scenario, node(scenario, "A"));
        ScenarioEdits.addMarket(scenario, node(scenario, "C"));
        ScenarioEdits.addCarrier(scenario);
        ScenarioEdits.addCarrier(scenario);
        return scenario;
    }

    /** A scenario with every kind of element under awkward ids, and numbers of every size. It need not be valid. */
    public static Scenario random(long seed) {
        var random = new Random(seed);
        Scenario scenario = ScenarioEdits.newScenario(pick(AWKWARD_IDS, random));
        scenario.setNotes(String.join("\n", AWKWARD_IDS));
        scenario.setMoneyUnit(pick(AWKWARD_IDS, random));
        List<Node> nodes = scenario.getNetwork().getNodes();
        for (String id : AWKWARD_IDS) {
            Node node = random.nextBoolean()
                    ? ScenarioEdits.addNode(scenario)
                    : ScenarioEdits.addNode(scenario, number(random), -number(random));
            node.setId(id);
            node.setThrough(random.nextBoolean());
            ScenarioEdits.connect(scenario, node, pick(nodes, random)).setCost(number(random));
        }
        for (int i = 0; i < 4; i++) {
            Carrier carrier = ScenarioEdits.addCarrier(scenario);
            carrier.setId(ScenarioEdits.freeId(pick(AWKWARD_IDS, random), scenario.getCarriers()));
            ScenarioEdits.setRivalry(carrier, pick(scenario.getCarriers(), random), number(random));
            Arc arc = pick(scenario.getNetwork().getArcs(), random);
            ScenarioEdits.addTariff(carrier, arc).setCost(number(random));
            Tariff closed = ScenarioEdits.addTariff(carrier, arc);
            closed.setClosed(true);
            closed.setCost(0);
            ScenarioEdits.addPeriod(ScenarioEdits.addPlant(scenario, pick(nodes, random)))
                    .setCapacity(number(random));
            ScenarioEdits.addPeriod(ScenarioEdits.addMarket(scenario, pick(nodes, random)));
            ScenarioEdits.addRoute(scenario, List.of(nodes.get(i), pick(nodes, random), pick(nodes, random)));
        }
        return scenario;
    }

    public static Node node(Scenario scenario, String id) {
        return scenario.getNetwork().getNodes().stream()
                .filter(node -> node.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static String text(Scenario scenario) throws InputException {
        return new String(FreightFiles.toBytes(scenario), StandardCharsets.UTF_8);
    }

    public static Scenario read(String text) throws InputException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Scenario read(byte[] bytes) throws InputException {
        return FreightFiles.read(new ByteArrayInputStream(bytes), "test.freight");
    }

    /** The frozen file of format version 1, which uses every element and attribute of that version. */
    public static byte[] sample() throws IOException {
        return sample(1);
    }

    /** The frozen file of a format version. */
    public static byte[] sample(int version) throws IOException {
        return Files.readAllBytes(Path.of("samples", "version-" + version + ".freight"));
    }

    private static double number(Random random) {
        return random.nextBoolean()
                ? random.nextInt(1000) / 10.0
                : random.nextDouble() * Math.pow(10, random.nextInt(60) - 30);
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
