package org.haulberg.ui.study.internal.form;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.design.ChangeKind.Type;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.Parameters;

/**
 * What the form's lists offer from the scenario. Long lists are cut short; anything else can still be typed.
 *
 * @param offered the texts, by what they stand for
 */
public record Choices(Map<Type, List<String>> offered) {
    /** The choices while there is no scenario. */
    public static final Choices NONE = new Choices(Map.of());

    private static final int MOST_ELEMENTS = 14;
    private static final int MOST_IDS = 200;

    /** The choices in a valid scenario. */
    public static Choices of(Scenario scenario) {
        Map<Type, List<String>> offered = new EnumMap<>(Type.class);
        List<Parameter> parameters = Parameters.of(scenario, MOST_ELEMENTS);
        offered.put(
                Type.PARAMETER,
                parameters.stream()
                        .filter(Parameter::isNumber)
                        .map(Object::toString)
                        .toList());
        offered.put(
                Type.ANY_PARAMETER, parameters.stream().map(Object::toString).toList());
        offered.put(
                Type.CARRIER_OR_ALL,
                first(Stream.concat(
                        Stream.of("*"), scenario.getCarriers().stream().map(Carrier::getId))));
        offered.put(Type.CARRIER, first(scenario.getCarriers().stream().map(Carrier::getId)));
        offered.put(Type.ARC, first(scenario.getNetwork().getArcs().stream().map(Arc::getId)));
        offered.put(Type.NODE, first(scenario.getNetwork().getNodes().stream().map(Node::getId)));
        offered.put(
                Type.PLANT,
                first(scenario.getPlants().stream().map(plant -> plant.getNode().getId())));
        offered.put(
                Type.MARKET,
                first(scenario.getMarkets().stream()
                        .map(market -> market.getNode().getId())));
        return new Choices(offered);
    }

    List<String> of(Type type) {
        return type == Type.YES_OR_NO ? List.of("yes", "no") : offered.getOrDefault(type, List.of());
    }

    private static List<String> first(Stream<String> ids) {
        return ids.limit(MOST_IDS).toList();
    }
}
