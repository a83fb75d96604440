package org.haulberg.model.columns;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.Limits;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/** The elements of one class, seen as the rows of a table. The network's own values are columns of {@link #SCENARIO}. */
public enum ScenarioTable {
    SCENARIO(ScenarioPackage.Literals.SCENARIO, null),
    HORIZON(HorizonPackage.Literals.HORIZON, null),
    NODES(NetworkPackage.Literals.NODE, Limits.NODES),
    ARCS(NetworkPackage.Literals.ARC, Limits.ARCS),
    CARRIERS(CarriersPackage.Literals.CARRIER, Limits.TENDER_CARRIERS),
    PLANTS(ScenarioPackage.Literals.PLANT, Limits.PLANTS),
    MARKETS(ScenarioPackage.Literals.MARKET, Limits.MARKETS),
    RIVALRY(CarriersPackage.Literals.RIVALRY, Limits.ROWS),
    ARC_COSTS(CarriersPackage.Literals.TARIFF, Limits.ROWS),
    ROUTES(NetworkPackage.Literals.ROUTE, Limits.ROWS),
    PLANT_PERIODS(ScenarioPackage.Literals.PLANT_PERIOD, Limits.ROWS),
    MARKET_PERIODS(ScenarioPackage.Literals.MARKET_PERIOD, Limits.ROWS),
    CARRIER_PERIODS(CarriersPackage.Literals.CARRIER_PERIOD, Limits.ROWS),
    LANE_COSTS(ScenarioPackage.Literals.LANE_COST, Limits.ROWS),
    SOURCING(ScenarioPackage.Literals.SOURCING_SHARE, Limits.ROWS);

    private static final List<ScenarioTable> ALL = List.of(values());
    private static final Map<EClass, ScenarioTable> BY_TYPE = new IdentityHashMap<>();
    private static final Map<EStructuralFeature, ScenarioColumn> BY_FEATURE = new IdentityHashMap<>();

    static {
        BY_TYPE.put(NetworkPackage.Literals.NETWORK, SCENARIO);
        for (ScenarioTable table : ALL) {
            BY_TYPE.put(table.type, table);
            for (ScenarioColumn column : table.columns) {
                BY_FEATURE.put(column.feature(), column);
            }
        }
    }

    private final EClass type;
    private final Limits limit;
    private final RuleKind rule;
    private final List<ScenarioColumn> columns;
    private final List<ScenarioColumn> keys;

    ScenarioTable(EClass type, Limits limit) {
        this.type = type;
        this.limit = limit;
        rule = RuleKind.get(Annotations.text(type, "rule", ""));
        var features = new ArrayList<EStructuralFeature>();
        if (limit != null && Annotations.has(Elements.containment(type), "key")) {
            features.add(Elements.containment(type));
        }
        addValues(type, features);
        if (type == ScenarioPackage.Literals.SCENARIO) {
            addValues(NetworkPackage.Literals.NETWORK, features);
        }
        var all = new ArrayList<ScenarioColumn>();
        var keyColumns = new ArrayList<ScenarioColumn>();
        for (EStructuralFeature feature : features) {
            var column = new ScenarioColumn(this, feature);
            all.add(column);
            if (column.isKey()) {
                keyColumns.add(column);
            }
        }
        columns = List.copyOf(all);
        keys = List.copyOf(keyColumns);
    }

    /** Every table, in an order in which each id is declared before it is used. */
    public static List<ScenarioTable> all() {
        return ALL;
    }

    /** The table that holds the values of a class of the metamodels. */
    public static ScenarioTable of(EClass type) {
        ScenarioTable table = BY_TYPE.get(type);
        if (table == null) {
            throw new IllegalArgumentException(type.getName() + " is no part of a scenario");
        }
        return table;
    }

    /** The table of exactly this {@link #tableName name}. */
    public static Optional<ScenarioTable> named(String name) {
        return ALL.stream().filter(table -> table.tableName().equals(name)).findFirst();
    }

    static ScenarioColumn columnOf(EStructuralFeature feature) {
        return BY_FEATURE.get(feature);
    }

    /** The name of its file or sheet, such as {@code lane_costs}. */
    public String tableName() {
        return Annotations.name(type);
    }

    /** The name of its section in a {@code .freight} file. */
    public String sectionName() {
        return Annotations.text(type, "section", tableName());
    }

    /** The class of its rows. */
    public EClass type() {
        return type;
    }

    /** The columns: the owner of the row if it has one, then the features in the order of the metamodel. */
    public List<ScenarioColumn> columns() {
        return columns;
    }

    /** The columns in the order of a CSV file or a sheet. */
    public List<ScenarioColumn> columnsAsWritten() {
        var ordered = new ArrayList<ScenarioColumn>();
        for (String name : Annotations.words(type, "order")) {
            ordered.add(column(name).orElseThrow());
        }
        for (ScenarioColumn column : columns) {
            if (!ordered.contains(column)) {
                ordered.add(column);
            }
        }
        return ordered;
    }

    /** The column of exactly this name. */
    public Optional<ScenarioColumn> column(String name) {
        for (ScenarioColumn column : columns) {
            if (column.name().equals(name)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    /** The columns that tell one row from another. */
    public List<ScenarioColumn> keys() {
        return keys;
    }

    /** Whether it has exactly one row. */
    public boolean isSingle() {
        return limit == null;
    }

    /** Whether other tables refer to its rows by an id, which is its first column. */
    public boolean hasIds() {
        return limit != null && limit != Limits.ROWS;
    }

    /** Whether every scenario needs it. */
    public boolean isRequired() {
        return Annotations.has(type, "need");
    }

    /** Whether a market rule takes notice of it. */
    public boolean isUsedBy(RuleKind marketRule) {
        return rule == null || rule == marketRule;
    }

    /** The format version that brought it. */
    public int since() {
        return (int) Annotations.number(type, "since", 1);
    }

    /** The limit that its rows count towards. */
    public Limits limit() {
        return isSingle() ? Limits.ROWS : limit;
    }

    /** Its rows in a scenario, in the order of the model. A copy. */
    public List<EObject> rows(Scenario scenario) {
        if (this == HORIZON) {
            return scenario.getHorizon() == null ? List.of() : List.of(scenario.getHorizon());
        }
        return this == SCENARIO ? List.of(scenario) : Elements.all(scenario, type);
    }

    private static void addValues(EClass type, List<EStructuralFeature> features) {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (!(feature instanceof EReference reference && reference.isContainment())) {
                features.add(feature);
            }
        }
    }
}
