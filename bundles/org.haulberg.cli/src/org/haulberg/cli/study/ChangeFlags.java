package org.haulberg.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.study.design.ChangeKind;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.parameter.Decimals;
import picocli.CommandLine.Option;

/** The flags of {@code what-if} that change the scenario. */
final class ChangeFlags {
    private static final String CARRIER = "carrier:";
    private static final String PLANT = "plant:";

    @Option(names = "--merge", paramLabel = "A,B", description = "Joins the owners of two or more carriers.")
    private List<String> mergers = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "CARRIER=FACTOR",
            description = "Multiplies all of a carrier's costs, listed ones too; * is every carrier.")
    private List<String> costs = new ArrayList<>();

    @Option(names = "--without", paramLabel = "CARRIER_OR_PLANT", description = "Takes a carrier or a plant away.")
    private List<String> removed = new ArrayList<>();

    @Option(
            names = "--change",
            paramLabel = "PARAMETER=FACTOR",
            description = "Multiplies a parameter; 'haulberg parameters' lists them.")
    private List<String> scaled = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "PARAMETER=VALUE",
            description = "Gives a parameter a value, which may be a text or a choice.")
    private List<String> values = new ArrayList<>();

    @Option(names = "--close", paramLabel = "ARC", description = "Closes an arc to all carriers.")
    private List<String> closed = new ArrayList<>();

    @Option(
            names = "--at-cost",
            description = "Removes all markups, which shows what the carriers' market power costs.")
    private boolean atCost;

    /** The changes, with removals last; throws an IllegalArgumentException for the user if a flag cannot be read. */
    List<VariantChange> changes(Scenario scenario) {
        List<VariantChange> changes = new ArrayList<>();
        for (String argument : values) {
            String[] sides = DesignCommand.sides("--set", argument, "carriers.Rail.fleet=25000");
            changes.add(new VariantChange(ChangeKind.SET, sides[0], Map.of("value", sides[1])));
        }
        for (String argument : mergers) {
            List<String> names = names(argument, scenario);
            names.stream().skip(1).forEach(name -> changes.add(VariantChange.merge(names.get(0), name)));
        }
        for (String argument : costs) {
            String[] sides = DesignCommand.sides("--cost", argument, "Road=1.2");
            changes.add(VariantChange.cost(sides[0], Decimals.parse(sides[1])));
        }
        for (String argument : scaled) {
            String[] sides = DesignCommand.sides("--change", argument, "markets.potential_demand=1.1");
            changes.add(VariantChange.scale(sides[0], Decimals.parse(sides[1])));
        }
        if (atCost) {
            changes.add(VariantChange.atCost());
        }
        closed.forEach(arc -> changes.add(VariantChange.closeArc(arc)));
        removed.stream().distinct().forEach(name -> changes.add(removal(name, scenario)));
        return changes;
    }

    /** Splits at commas, but for those inside a carrier's or an owner's name, as in {@code Smith, Inc.}. */
    private static List<String> names(String argument, Scenario scenario) {
        List<String> known = scenario.getCarriers().stream()
                .flatMap(carrier -> Stream.of(carrier.getId(), carrier.getOwner()))
                .toList();
        List<String> parts = List.of(argument.split(",", -1));
        List<String> names = new ArrayList<>();
        int from = 0;
        while (from < parts.size()) {
            int to = parts.size();
            while (to > from + 1
                    && !known.contains(String.join(",", parts.subList(from, to)).strip())) {
                to--;
            }
            names.add(String.join(",", parts.subList(from, to)).strip());
            from = to;
        }
        if (names.size() < 2 || names.contains("") || names.stream().distinct().count() < names.size()) {
            throw new IllegalArgumentException(
                    "--merge '" + argument + "' needs two or more different carriers, as in Rail,Road");
        }
        return names;
    }

    private static VariantChange removal(String name, Scenario scenario) {
        List<String> carriers =
                scenario.getCarriers().stream().map(Carrier::getId).toList();
        List<String> plants = scenario.getPlants().stream().map(Ids::of).toList();
        if (carriers.contains(name) && plants.contains(name)) {
            throw new IllegalArgumentException(
                    "'" + name + "' is both a carrier and a plant; write " + CARRIER + name + " or " + PLANT + name);
        }
        if (carriers.contains(name) || plants.contains(name)) {
            return carriers.contains(name) ? VariantChange.withoutCarrier(name) : VariantChange.withoutPlant(name);
        }
        if (name.startsWith(CARRIER) || name.startsWith(PLANT)) {
            String id = name.substring(name.indexOf(':') + 1);
            return name.startsWith(CARRIER) ? VariantChange.withoutCarrier(id) : VariantChange.withoutPlant(id);
        }
        throw new IllegalArgumentException("there is no carrier or plant '" + name + "'; the carriers are "
                + some(carriers) + ", and the plants " + some(plants));
    }

    private static String some(List<String> ids) {
        int shown = Math.min(ids.size(), 12);
        return String.join(", ", ids.subList(0, shown))
                + (shown < ids.size() ? " and " + (ids.size() - shown) + " more" : "");
    }
}
