package org.haulberg.model.internal.files;

import static org.haulberg.model.internal.files.Column.optional;
import static org.haulberg.model.internal.files.Column.required;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Limits;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/** Version 1 of the file format: every kind of line, in the order written. The reader and the writer both follow it. */
enum Tag {
    ABOUT(null, "about", ScenarioPackage.Literals.SCENARIO, optional("name", ScenarioPackage.Literals.SCENARIO__NAME)),
    NOTES(null, "notes", ScenarioPackage.Literals.SCENARIO, optional("text", ScenarioPackage.Literals.SCENARIO__NOTES)),
    UNITS(
            null,
            "units",
            ScenarioPackage.Literals.SCENARIO,
            optional("money", ScenarioPackage.Literals.SCENARIO__MONEY_UNIT),
            optional("quantity", ScenarioPackage.Literals.SCENARIO__QUANTITY_UNIT),
            optional("time", ScenarioPackage.Literals.SCENARIO__TIME_UNIT)),
    NETWORK(
            null,
            "network",
            NetworkPackage.Literals.NETWORK,
            optional("cost_unit", NetworkPackage.Literals.NETWORK__COST_UNIT)),
    HORIZON(
            null,
            "horizon",
            HorizonPackage.Literals.HORIZON,
            required("start", HorizonPackage.Literals.HORIZON__START),
            required("end", HorizonPackage.Literals.HORIZON__END),
            required("step", HorizonPackage.Literals.HORIZON__STEP),
            required("discount_rate", HorizonPackage.Literals.HORIZON__DISCOUNT_RATE),
            optional("convention", HorizonPackage.Literals.HORIZON__CONVENTION)),
    NODE(
            "nodes",
            "node",
            NetworkPackage.Literals.NODE,
            required("id", NetworkPackage.Literals.NODE__ID),
            optional("name", NetworkPackage.Literals.NODE__NAME),
            optional("x", NetworkPackage.Literals.NODE__X),
            optional("y", NetworkPackage.Literals.NODE__Y),
            optional("through", NetworkPackage.Literals.NODE__THROUGH)),
    ARC(
            "arcs",
            "arc",
            NetworkPackage.Literals.ARC,
            required("id", NetworkPackage.Literals.ARC__ID),
            required("from", NetworkPackage.Literals.ARC__FROM),
            required("to", NetworkPackage.Literals.ARC__TO),
            optional("two_way", NetworkPackage.Literals.ARC__TWO_WAY),
            required("cost", NetworkPackage.Literals.ARC__COST)),
    ROUTE("routes", "route", NetworkPackage.Literals.ROUTE, required("stops", NetworkPackage.Literals.ROUTE__STOPS)),
    CARRIER(
            "carriers",
            "carrier",
            CarriersPackage.Literals.CARRIER,
            required("id", CarriersPackage.Literals.CARRIER__ID),
            required("own_price_sensitivity", CarriersPackage.Literals.CARRIER__OWN_PRICE_SENSITIVITY),
            optional("cost_factor", CarriersPackage.Literals.CARRIER__COST_FACTOR),
            optional("sample", CarriersPackage.Literals.CARRIER__SAMPLE)),
    RIVALRY(
            "rivalries",
            "rivalry",
            CarriersPackage.Literals.RIVALRY,
            required("carrier", CarriersPackage.Literals.CARRIER__RIVALRIES),
            required("rival", CarriersPackage.Literals.RIVALRY__RIVAL),
            required("cross_price_sensitivity", CarriersPackage.Literals.RIVALRY__CROSS_PRICE_SENSITIVITY)),
    TARIFF(
            "arc_costs",
            "arc_cost",
            CarriersPackage.Literals.TARIFF,
            required("carrier", CarriersPackage.Literals.CARRIER__TARIFFS),
            required("arc", CarriersPackage.Literals.TARIFF__ARC),
            optional("period", CarriersPackage.Literals.TARIFF__PERIOD),
            required("cost", CarriersPackage.Literals.TARIFF__COST)),
    PLANT(
            "plants",
            "plant",
            ScenarioPackage.Literals.PLANT,
            required("node", ScenarioPackage.Literals.PLANT__NODE),
            required("capacity", ScenarioPackage.Literals.PLANT__CAPACITY),
            optional("initial_stock", ScenarioPackage.Literals.PLANT__INITIAL_STOCK),
            optional("closing_stock", ScenarioPackage.Literals.PLANT__CLOSING_STOCK),
            required("production_cost", ScenarioPackage.Literals.PLANT__PRODUCTION_COST),
            required("holding_cost", ScenarioPackage.Literals.PLANT__HOLDING_COST),
            optional("sample", ScenarioPackage.Literals.PLANT__SAMPLE)),
    MARKET(
            "markets",
            "market",
            ScenarioPackage.Literals.MARKET,
            required("node", ScenarioPackage.Literals.MARKET__NODE),
            required("price_sensitivity", ScenarioPackage.Literals.MARKET__PRICE_SENSITIVITY),
            required("potential_demand", ScenarioPackage.Literals.MARKET__POTENTIAL_DEMAND),
            optional("sample", ScenarioPackage.Literals.MARKET__SAMPLE)),
    PLANT_PERIOD(
            "plant_periods",
            "plant_period",
            ScenarioPackage.Literals.PLANT_PERIOD,
            required("node", ScenarioPackage.Literals.PLANT__PERIODS),
            required("period", ScenarioPackage.Literals.PLANT_PERIOD__PERIOD),
            optional("capacity", ScenarioPackage.Literals.PLANT_PERIOD__CAPACITY),
            optional("production_cost", ScenarioPackage.Literals.PLANT_PERIOD__PRODUCTION_COST),
            optional("holding_cost", ScenarioPackage.Literals.PLANT_PERIOD__HOLDING_COST)),
    MARKET_PERIOD(
            "market_periods",
            "market_period",
            ScenarioPackage.Literals.MARKET_PERIOD,
            required("node", ScenarioPackage.Literals.MARKET__PERIODS),
            required("period", ScenarioPackage.Literals.MARKET_PERIOD__PERIOD),
            required("potential_demand", ScenarioPackage.Literals.MARKET_PERIOD__POTENTIAL_DEMAND));

    static final String ROOT = "scenario";
    static final String NAMESPACE_STEM = "urn:haulberg:freight:";
    static final String NAMESPACE = NAMESPACE_STEM + "1";
    /** Stands for the cost of a tariff that bars its arc. */
    static final String CLOSED = "closed";

    private final String section;
    private final String element;
    private final EClass type;
    private final List<Column> columns;

    Tag(String section, String element, EClass type, Column... columns) {
        this.section = section;
        this.element = element;
        this.type = type;
        this.columns = List.of(columns);
    }

    /** The element that holds these lines, or null for a line that stands once, directly in the root. */
    String section() {
        return section;
    }

    String element() {
        return element;
    }

    EClass type() {
        return type;
    }

    List<Column> columns() {
        return columns;
    }

    /** Whether other lines refer to these by their first attribute. */
    boolean hasId() {
        return this == NODE || this == ARC || this == CARRIER || this == PLANT || this == MARKET;
    }

    /** The limit that these lines count towards. */
    Limits limit() {
        return switch (this) {
            case NODE -> Limits.NODES;
            case ARC -> Limits.ARCS;
            case CARRIER -> Limits.CARRIERS;
            case PLANT -> Limits.PLANTS;
            case MARKET -> Limits.MARKETS;
            default -> Limits.ROWS;
        };
    }

    /** The elements of a scenario that are written as these lines. */
    List<? extends EObject> elementsOf(Scenario scenario) {
        return switch (this) {
            case ABOUT, NOTES, UNITS -> List.of(scenario);
            case NETWORK -> List.of(scenario.getNetwork());
            case HORIZON -> List.of(scenario.getHorizon());
            default -> Elements.all(scenario, type);
        };
    }
}
