package org.haulberg.io.internal.scenario;

import static org.haulberg.io.internal.scenario.Field.extra;
import static org.haulberg.io.internal.scenario.Field.optional;
import static org.haulberg.io.internal.scenario.Field.owner;
import static org.haulberg.io.internal.scenario.Field.required;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.scenario.Field.Need;
import org.haulberg.io.internal.scenario.Field.Role;
import org.haulberg.io.table.Column;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.ScenarioPackage;

/** The tables of a scenario and their columns, in an order in which every id is declared before it is used. */
enum ScenarioTable {
    SCENARIO(
            false,
            new Field(FormatVersion.COLUMN, Role.SPECIAL, null, Need.OPTIONAL),
            optional("name", ScenarioPackage.Literals.SCENARIO__NAME),
            optional("money_unit", ScenarioPackage.Literals.SCENARIO__MONEY_UNIT),
            optional("quantity_unit", ScenarioPackage.Literals.SCENARIO__QUANTITY_UNIT),
            optional("time_unit", ScenarioPackage.Literals.SCENARIO__TIME_UNIT),
            new Field("cost_unit", Role.SPECIAL, NetworkPackage.Literals.NETWORK__COST_UNIT, Need.EXTRA),
            optional("notes", ScenarioPackage.Literals.SCENARIO__NOTES)),
    HORIZON(
            true,
            required("start", HorizonPackage.Literals.HORIZON__START),
            required("end", HorizonPackage.Literals.HORIZON__END),
            required("step", HorizonPackage.Literals.HORIZON__STEP),
            required("discount_rate", HorizonPackage.Literals.HORIZON__DISCOUNT_RATE),
            optional("convention", HorizonPackage.Literals.HORIZON__CONVENTION)),
    NODES(
            true,
            required("node", NetworkPackage.Literals.NODE__ID),
            optional("x", NetworkPackage.Literals.NODE__X),
            optional("y", NetworkPackage.Literals.NODE__Y),
            optional("through", NetworkPackage.Literals.NODE__THROUGH),
            extra("name", NetworkPackage.Literals.NODE__NAME)),
    ARCS(
            true,
            required("arc", NetworkPackage.Literals.ARC__ID),
            required("from", NetworkPackage.Literals.ARC__FROM),
            required("to", NetworkPackage.Literals.ARC__TO),
            optional("two_way", NetworkPackage.Literals.ARC__TWO_WAY),
            required("cost", NetworkPackage.Literals.ARC__COST)),
    CARRIERS(
            true,
            required("carrier", CarriersPackage.Literals.CARRIER__ID),
            required("own_price_sensitivity", CarriersPackage.Literals.CARRIER__OWN_PRICE_SENSITIVITY),
            optional("cost_factor", CarriersPackage.Literals.CARRIER__COST_FACTOR),
            extra("sample", CarriersPackage.Literals.CARRIER__SAMPLE)),
    PLANTS(
            true,
            required("node", ScenarioPackage.Literals.PLANT__NODE),
            required("capacity", ScenarioPackage.Literals.PLANT__CAPACITY),
            optional("initial_stock", ScenarioPackage.Literals.PLANT__INITIAL_STOCK),
            optional("closing_stock", ScenarioPackage.Literals.PLANT__CLOSING_STOCK),
            required("production_cost", ScenarioPackage.Literals.PLANT__PRODUCTION_COST),
            required("holding_cost", ScenarioPackage.Literals.PLANT__HOLDING_COST),
            extra("sample", ScenarioPackage.Literals.PLANT__SAMPLE)),
    MARKETS(
            true,
            required("node", ScenarioPackage.Literals.MARKET__NODE),
            required("price_sensitivity", ScenarioPackage.Literals.MARKET__PRICE_SENSITIVITY),
            required("potential_demand", ScenarioPackage.Literals.MARKET__POTENTIAL_DEMAND),
            extra("sample", ScenarioPackage.Literals.MARKET__SAMPLE)),
    RIVALRY(
            false,
            owner("carrier", CarriersPackage.Literals.CARRIER__ID),
            required("rival", CarriersPackage.Literals.RIVALRY__RIVAL),
            new Field(
                    "cross_price_sensitivity",
                    Role.VALUE,
                    CarriersPackage.Literals.RIVALRY__CROSS_PRICE_SENSITIVITY,
                    Need.COLUMN)),
    ARC_COSTS(
            false,
            required("arc", CarriersPackage.Literals.TARIFF__ARC),
            owner("carrier", CarriersPackage.Literals.CARRIER__ID),
            optional("period", CarriersPackage.Literals.TARIFF__PERIOD),
            new Field("cost", Role.SPECIAL, CarriersPackage.Literals.TARIFF__COST, Need.REQUIRED),
            new Field("cost_if_open", Role.SPECIAL, CarriersPackage.Literals.TARIFF__COST, Need.EXTRA)),
    ROUTES(false, new Field("route", Role.SPECIAL, NetworkPackage.Literals.ROUTE__STOPS, Need.REQUIRED)),
    PLANT_PERIODS(
            false,
            owner("node", ScenarioPackage.Literals.PLANT__NODE),
            required("period", ScenarioPackage.Literals.PLANT_PERIOD__PERIOD),
            optional("capacity", ScenarioPackage.Literals.PLANT_PERIOD__CAPACITY),
            optional("production_cost", ScenarioPackage.Literals.PLANT_PERIOD__PRODUCTION_COST),
            optional("holding_cost", ScenarioPackage.Literals.PLANT_PERIOD__HOLDING_COST)),
    MARKET_PERIODS(
            false,
            owner("node", ScenarioPackage.Literals.MARKET__NODE),
            required("period", ScenarioPackage.Literals.MARKET_PERIOD__PERIOD),
            new Field(
                    "potential_demand",
                    Role.VALUE,
                    ScenarioPackage.Literals.MARKET_PERIOD__POTENTIAL_DEMAND,
                    Need.COLUMN));

    /** Stands in a tariff's cost to bar the arc. */
    static final String CLOSED = "closed";

    private final boolean required;
    private final List<Field> fields;

    ScenarioTable(boolean required, Field... fields) {
        this.required = required;
        this.fields = List.of(fields);
    }

    /** The table that a file or sheet stands for, whatever its letter case and spacing. */
    static Optional<ScenarioTable> named(String name) {
        String key = Names.key(name);
        for (ScenarioTable table : values()) {
            if (Names.key(table.name()).equals(key)) {
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }

    String tableName() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isRequired() {
        return required;
    }

    List<Field> fields() {
        return fields;
    }

    /** The position of a column in {@link #fields}, or -1. */
    int indexOf(String name) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    Set<String> keys() {
        Set<String> keys = new HashSet<>();
        for (Field field : fields) {
            keys.add(Names.key(field.name()));
        }
        return keys;
    }

    /** The columns whose values can be laid out with one column a period. */
    List<Field> periodValues() {
        return indexOf("period") < 0
                ? List.of()
                : fields.stream()
                        .filter(field -> field.kind() == Column.Kind.NUMBER && field.need() != Need.EXTRA)
                        .toList();
    }
}
