package org.haulberg.model.columns;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.CurveKind;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/** One column of a scenario's tables: a feature of the metamodel, with all that its annotations say of it. */
public final class ScenarioColumn {
    /** Stands in the place of a cost to bar an arc or a lane. */
    public static final String CLOSED = "closed";

    /** What a column holds. */
    public enum Kind {
        /** A {@link String}. */
        TEXT,
        /** A {@link Double}. */
        NUMBER,
        /** An {@link Integer}, counted from 0. */
        PERIOD,
        /** A {@link Boolean}. */
        FLAG,
        /** One of the {@link #choices}. */
        CHOICE,
        /** A {@link LocalDate}. */
        DATE,
        /** An element of the {@link #target} table. */
        REFERENCE,
        /** The element of the {@link #target} table that holds the row. */
        OWNER,
        /** A list of nodes. */
        ROUTE,
        /** The {@link Double} that a closed row keeps for when it opens again. Its feature is the flag that closes. */
        COST_IF_OPEN
    }

    /** Whether a column can be left out, in a row that {@link #isUsedIn uses} it. */
    public enum Need {
        /** Each row must fill it. */
        REQUIRED,
        /** A table must have it, but may leave a cell empty. */
        HEADER,
        /** It may be left out, but a table is always written with it. */
        SHOWN,
        /** It may be left out, and a CSV file is written with it only when a row fills it. */
        OPTIONAL
    }

    private final ScenarioTable table;
    private final EStructuralFeature feature;
    private final String name;
    private final String attribute;
    private final Kind kind;
    private final Need need;
    private final Range range;
    private final int optionalSince;
    private final RuleKind rule;
    private final List<String> curves;
    private final boolean inNetwork;

    /** The cost and the flag that closes it, in each of their two columns; or else null. */
    private EStructuralFeature cost;

    private EStructuralFeature closed;

    ScenarioColumn(ScenarioTable table, EStructuralFeature feature) {
        this.table = table;
        this.feature = feature;
        name = Annotations.name(feature);
        attribute = Annotations.text(feature, "attribute", name);
        kind = kindOf(feature);
        need = Need.valueOf(Annotations.text(feature, "need", "optional").toUpperCase(Locale.ROOT));
        range = new Range(feature);
        optionalSince = (int) Annotations.number(feature, "optionalSince", 1);
        rule = RuleKind.get(Annotations.text(feature, "rule", ""));
        curves = Annotations.words(feature, "curves");
        inNetwork = feature.getEContainingClass() == NetworkPackage.Literals.NETWORK;
        for (EStructuralFeature flag : table.type().getEAllStructuralFeatures()) {
            String closes = Annotations.text(flag, "closes", null);
            if (closes != null && (flag == feature || closes.equals(feature.getName()))) {
                closed = flag;
                cost = table.type().getEStructuralFeature(closes);
            }
        }
    }

    /** The column of a feature. A list that holds rows has one only if the rows name their owner. */
    public static Optional<ScenarioColumn> of(EStructuralFeature feature) {
        return Optional.ofNullable(ScenarioTable.columnOf(feature));
    }

    /** The table that it is a column of. */
    public ScenarioTable table() {
        return table;
    }

    /** The feature behind it. */
    public EStructuralFeature feature() {
        return feature;
    }

    /** Its header in a table, such as {@code closing_stock}. */
    public String name() {
        return name;
    }

    /** The name of its attribute in a {@code .freight} file. */
    public String attributeName() {
        return attribute;
    }

    /** The name of the line that has that attribute. */
    public String lineName() {
        return Annotations.text(feature, "line", Annotations.text(table.type(), "line", ""));
    }

    /** Its heading on screen, such as {@code Closing stock}. */
    public String label() {
        return kind == Kind.COST_IF_OPEN
                ? "Cost if open"
                : Labels.label(kind == Kind.OWNER ? feature.getEContainingClass() : feature);
    }

    /** A line that explains it in a table. */
    public String help() {
        return kind == Kind.OWNER
                ? "The " + label().toLowerCase(Locale.ROOT) + " that the row belongs to."
                : Annotations.text(feature, "help", Labels.help(feature));
    }

    /** Its unit in the scenario's own words, or empty. The scenario may be null. */
    public String unit(Scenario scenario) {
        return Labels.unit(valueFeature(), scenario);
    }

    /** What it holds. */
    public Kind kind() {
        return kind;
    }

    /** Whether it can be left out. */
    public Need need() {
        return need;
    }

    /** Whether a table must have it, where it {@link #isUsedIn is used}. */
    public boolean isRequired() {
        return need == Need.REQUIRED || need == Need.HEADER;
    }

    /** The numbers that it allows. */
    public Range range() {
        return range;
    }

    /** Whether it helps to tell one row from another. */
    public boolean isKey() {
        return Annotations.has(feature, "key");
    }

    /** Whether it holds a number that can be scaled, as a place or a point in time cannot. */
    public boolean isAmount() {
        return kind == Kind.NUMBER && !Annotations.has(feature, "position");
    }

    /** The format version that brought it to tables. */
    public int since() {
        return (int) Annotations.number(feature, "since", table.since());
    }

    /** The format version that brought it to {@code .freight} files. */
    public int attributeSince() {
        return (int) Annotations.number(feature, "attributeSince", since());
    }

    /** The first format version in which a row may lack it, if its {@link #need} allows that at all. */
    public int optionalSince() {
        return optionalSince;
    }

    /** What an empty cell stands for; or null if it must be filled, or stands for no value. */
    public Object defaultValue() {
        return need == Need.REQUIRED || feature.isUnsettable() || kind == Kind.COST_IF_OPEN
                ? null
                : feature.getDefaultValue();
    }

    /** The words that a {@link Kind#CHOICE} takes. */
    public List<String> choices() {
        return feature.getEType() instanceof EEnum words
                ? words.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    }

    /** The value that a text names among the {@link #choices}, whatever its letter case and its hyphens. */
    public Optional<Object> choice(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        return Optional.ofNullable(
                        feature.getEType() instanceof EEnum words ? words.getEEnumLiteralByLiteral(word) : null)
                .map(EEnumLiteral::getInstance);
    }

    /** The table whose ids it holds. Only for a reference, an owner or a route. */
    public ScenarioTable target() {
        return ScenarioTable.of(
                kind == Kind.OWNER ? feature.getEContainingClass() : ((EReference) feature).getEReferenceType());
    }

    /** The column that replaces this one in single periods, such as {@code plant_periods.capacity}. */
    public Optional<ScenarioColumn> perPeriod() {
        return kind == Kind.NUMBER && table.type().getEStructuralFeature("periods") instanceof EReference periods
                ? ScenarioTable.of(periods.getEReferenceType()).column(name)
                : Optional.empty();
    }

    /** The flag that the word {@link #CLOSED} sets, if this is a cost that takes the word. */
    public Optional<EStructuralFeature> closingFlag() {
        return Optional.ofNullable(kind == Kind.NUMBER ? closed : null);
    }

    /** Whether a market rule takes notice of it. */
    public boolean isUsedBy(RuleKind marketRule) {
        return table.isUsedBy(marketRule) && (rule == null || rule == marketRule);
    }

    /** Whether it counts in a row, given the rule of the row's scenario and the demand curve of its market. */
    public boolean isUsedIn(EObject row) {
        Scenario scenario = ScenarioEdits.scenarioOf(row);
        return isUsedIn(row, scenario == null ? RuleKind.PAPER : scenario.getMarketRule());
    }

    /** As {@link #isUsedIn(EObject)}, under a given rule. The paper's rule takes every demand as linear. */
    public boolean isUsedIn(EObject row, RuleKind marketRule) {
        if (curves.isEmpty() || !isUsedBy(marketRule)) {
            return isUsedBy(marketRule);
        }
        EObject site = row instanceof Market ? row : row.eContainer();
        CurveKind curve = marketRule == RuleKind.TENDER && site instanceof Market market
                ? market.getDemandCurve()
                : CurveKind.LINEAR;
        return curves.contains(curve.getLiteral());
    }

    /** Whether every row uses it, under either rule. */
    public boolean isAlwaysUsed() {
        return rule == null && curves.isEmpty();
    }

    /** Whether a row has a value in it that differs from that of a new row. */
    public boolean isSet(EObject row) {
        if (kind == Kind.OWNER || kind == Kind.COST_IF_OPEN) {
            return get(row) != null;
        }
        return closed != null && row.eIsSet(closed)
                || holder(row).eIsSet(feature) && !(kind == Kind.TEXT && "".equals(get(row)));
    }

    /** A row's value, of the class that its {@link Kind} names; {@link #CLOSED} for a closed cost; or null if none. */
    public Object get(EObject row) {
        if (kind == Kind.OWNER) {
            return row.eContainer();
        } else if (kind == Kind.COST_IF_OPEN) {
            return row.eIsSet(closed) && row.eIsSet(cost) ? row.eGet(cost) : null;
        } else if (closed != null && row.eIsSet(closed)) {
            return CLOSED;
        }
        return feature.isUnsettable() && !row.eIsSet(feature)
                ? null
                : holder(row).eGet(feature);
    }

    /** Gives a row a value as {@link #get} returns them, or none for null. It does not move a row to another owner. */
    public void set(EObject row, Object value) {
        if (kind == Kind.OWNER) {
            throw new IllegalArgumentException("A row is given its owner by Elements.add");
        } else if (kind == Kind.NUMBER && closed != null) {
            row.eSet(closed, CLOSED.equals(value));
        }
        if (value == null) {
            holder(row).eUnset(valueFeature());
        } else if (closed == null || !CLOSED.equals(value)) {
            holder(row).eSet(valueFeature(), value);
        }
    }

    /** Its table and its name, as in {@code plants.capacity}. */
    @Override
    public String toString() {
        return table.tableName() + "." + name;
    }

    private EStructuralFeature valueFeature() {
        return kind == Kind.COST_IF_OPEN ? cost : feature;
    }

    private EObject holder(EObject row) {
        return inNetwork && row instanceof Scenario scenario ? scenario.getNetwork() : row;
    }

    private static Kind kindOf(EStructuralFeature feature) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature instanceof EReference reference) {
            return reference.isContainment() ? Kind.OWNER : reference.isMany() ? Kind.ROUTE : Kind.REFERENCE;
        } else if (type == boolean.class) {
            return Annotations.has(feature, "closes") ? Kind.COST_IF_OPEN : Kind.FLAG;
        } else if (type == double.class || type == int.class) {
            return type == int.class ? Kind.PERIOD : Kind.NUMBER;
        }
        return type.isEnum() ? Kind.CHOICE : type == LocalDate.class ? Kind.DATE : Kind.TEXT;
    }
}
