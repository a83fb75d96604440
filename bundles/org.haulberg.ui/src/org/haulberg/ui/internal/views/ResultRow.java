package org.haulberg.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.Lane;

/** A row of a result table, and the elements of the scenario that its ids name. */
record ResultRow(Table table, int row) {

    /** Returns the plant, the market and the arc that the row names. */
    List<EObject> elements(Scenario scenario) {
        return Stream.of("plant", "market", "arc")
                .flatMap(column -> named(scenario, column))
                .toList();
    }

    /** Returns the element in a column of the row or, if that names none, all that a what-if can be about. */
    List<EObject> subjects(Scenario scenario, int column) {
        List<EObject> pointed = column < 0
                ? List.of()
                : named(scenario, table.columns().get(column).name()).toList();
        return pointed.isEmpty()
                ? Stream.of("player", "carrier", "plant", "arc")
                        .flatMap(name -> named(scenario, name))
                        .toList()
                : pointed;
    }

    Optional<Lane> lane() {
        return cell("plant") instanceof String plant && cell("market") instanceof String market
                ? Optional.of(new Lane(plant, market))
                : Optional.empty();
    }

    OptionalInt period() {
        return cell("period") instanceof Integer period ? OptionalInt.of(period) : OptionalInt.empty();
    }

    private Stream<EObject> named(Scenario scenario, String column) {
        if (!(cell(column) instanceof String id) || "shipper".equals(cell("role"))) {
            return Stream.empty();
        }
        Stream<? extends EObject> found = switch (column) {
            case "plant" ->
                scenario.getPlants().stream()
                        .filter(one ->
                                one.getNode() != null && id.equals(one.getNode().getId()));
            case "market" ->
                scenario.getMarkets().stream()
                        .filter(one ->
                                one.getNode() != null && id.equals(one.getNode().getId()));
            case "carrier", "player" -> scenario.getCarriers().stream().filter(one -> id.equals(one.getId()));
            case "arc" -> scenario.getNetwork().getArcs().stream().filter(one -> id.equals(one.getId()));
            default -> Stream.empty();
        };
        return found.map(EObject.class::cast);
    }

    private Object cell(String name) {
        int column = table.columns().stream().map(Column::name).toList().indexOf(name);
        return column < 0 ? null : table.value(row, column);
    }
}
