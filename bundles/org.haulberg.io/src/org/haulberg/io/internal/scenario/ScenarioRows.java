package org.haulberg.io.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.RouteText;

/** A scenario as tables. */
public final class ScenarioRows {
    private ScenarioRows() {}

    /** The tables that hold anything or are required; for a template, all tables with all their columns. */
    public static List<Table> of(Scenario scenario, boolean template) {
        List<Table> tables = new ArrayList<>();
        for (ScenarioTable kind : ScenarioTable.values()) {
            Table table = table(scenario, kind, template);
            if (template || kind.isRequired() || table.rowCount() > 0) {
                tables.add(table);
            }
        }
        return tables;
    }

    static Table table(Scenario scenario, ScenarioTable kind, boolean template) {
        List<? extends EObject> elements = List.copyOf(elements(scenario, kind));
        List<Field> fields = kind.fields().stream()
                .filter(field -> template
                        || field.need() != Field.Need.EXTRA
                        || elements.stream().anyMatch(element -> value(element, field) != null))
                .toList();
        List<Column> columns = fields.stream()
                .map(field -> Column.of(
                        field.name(),
                        field.kind(),
                        field.feature() == null ? "" : Labels.unit(field.feature(), scenario),
                        help(field)))
                .toList();
        String title = Column.of(kind.tableName(), Column.Kind.TEXT, "", "").label();
        return Table.computed(
                kind.tableName(),
                title,
                columns,
                elements.size(),
                (row, column) -> value(elements.get(row), fields.get(column)));
    }

    private static List<? extends EObject> elements(Scenario scenario, ScenarioTable kind) {
        return switch (kind) {
            case SCENARIO -> List.of(scenario);
            case HORIZON -> Stream.ofNullable(scenario.getHorizon()).toList();
            case NODES -> scenario.getNetwork().getNodes();
            case ARCS -> scenario.getNetwork().getArcs();
            case CARRIERS -> scenario.getCarriers();
            case PLANTS -> scenario.getPlants();
            case MARKETS -> scenario.getMarkets();
            case RIVALRY ->
                scenario.getCarriers().stream()
                        .flatMap(carrier -> carrier.getRivalries().stream())
                        .toList();
            case ARC_COSTS ->
                scenario.getCarriers().stream()
                        .flatMap(carrier -> carrier.getTariffs().stream())
                        .toList();
            case ROUTES -> scenario.getNetwork().getRoutes();
            case PLANT_PERIODS ->
                scenario.getPlants().stream()
                        .flatMap(plant -> plant.getPeriods().stream())
                        .toList();
            case MARKET_PERIODS ->
                scenario.getMarkets().stream()
                        .flatMap(market -> market.getPeriods().stream())
                        .toList();
        };
    }

    private static Object value(EObject element, Field field) {
        EStructuralFeature feature = field.feature();
        if (field.role() == Field.Role.OWNER) {
            return Ids.of(element.eContainer());
        }
        if (field.role() == Field.Role.SPECIAL) {
            return special(element, field);
        }
        if (!element.eIsSet(feature) && (feature.isUnsettable() || field.need() == Field.Need.EXTRA)) {
            return null;
        }
        Object value = element.eGet(feature);
        return value instanceof EObject named
                ? Ids.of(named)
                : value instanceof Convention convention ? convention.getLiteral() : value;
    }

    private static Object special(EObject element, Field field) {
        if (element instanceof Route route) {
            return RouteText.format(route);
        }
        if (element instanceof Tariff tariff) {
            if (field.need() == Field.Need.EXTRA) {
                return tariff.isClosed() && tariff.getCost() != 0 ? tariff.getCost() : null;
            }
            return tariff.isClosed() ? ScenarioTable.CLOSED : (Object) tariff.getCost();
        }
        return field.feature() == null
                ? (Object) FormatVersion.CURRENT
                : ((Scenario) element).getNetwork().getCostUnit();
    }

    private static String help(Field field) {
        String meaning = switch (field.name()) {
            case FormatVersion.COLUMN -> "The version of this layout. Leave it as it is.";
            case "route" ->
                "Nodes joined by >, from a plant to a market. A lane with listed routes may use only those.";
            case "cost_if_open" -> "The cost that a closed arc had, kept for when it opens again.";
            default -> {
                if (field.role() == Field.Role.OWNER) {
                    yield "The "
                            + Labels.label(field.feature().getEContainingClass())
                                    .toLowerCase(Locale.ROOT) + " that the row belongs to.";
                }
                yield field.feature() == CarriersPackage.Literals.TARIFF__COST
                        ? "The cost to this carrier of hauling one unit along the arc, or the word closed."
                        : Labels.help(field.feature());
            }
        };
        return meaning
                + (field.kind() == Column.Kind.FLAG ? " Write yes or no." : "")
                + (field.mustBePresent() ? "" : " Optional.");
    }
}
