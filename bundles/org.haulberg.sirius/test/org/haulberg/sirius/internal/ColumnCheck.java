package org.haulberg.sirius.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioColumn.Kind;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.sirius.internal.services.FieldServices;
import org.w3c.dom.Element;

/**
 * Finds the columns of the metamodels that the viewpoint cannot edit. Elements that are lines of a table need a column
 * there. The others need a shape, or must come with the scenario, so that the Properties view reaches them.
 */
record ColumnCheck(Odesign design) {
    /** Their names, as in {@code carriers.owner}. */
    List<String> lacking() {
        return ScenarioTable.all().stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> !isEdited(column))
                .map(ScenarioColumn::toString)
                .toList();
    }

    private boolean isEdited(ScenarioColumn column) {
        EClass type = column.table().type();
        Optional<Element> table = mapping(type, "ownedLineMappings")
                .or(() -> mapping(type, "ownedSubLines").map(Odesign::parent))
                .map(Odesign::parent);
        if (table.isPresent()) {
            // A line's owner is the line above it, and a row is closed by typing the word as its cost.
            return column.kind() == Kind.OWNER
                    || column.kind() == Kind.COST_IF_OPEN
                    || Odesign.children(table.get()).stream()
                            .filter(child -> "ownedColumnMappings".equals(child.getTagName()))
                            .anyMatch(child -> column.feature().getName().equals(child.getAttribute("name")));
        }
        var fields = new FieldServices();
        return Stream.of("nodeMappings", "edgeMappings")
                        .anyMatch(tag -> mapping(type, tag).isPresent())
                || fields.withCompanions(SmallScenario.create().scenario()).stream()
                        .anyMatch(element -> fields.fields(element).contains(column.feature()));
    }

    private Optional<Element> mapping(EClass type, String tag) {
        return design.all(tag).stream()
                .filter(mapping ->
                        Scopes.named(mapping.getAttribute("domainClass")).equals(Optional.of(type)))
                .findFirst();
    }
}
