package org.haulberg.ui.grid.internal.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.effects.UnusedValues;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.PeriodLabels;

/**
 * A column for one feature of the row's element.
 *
 * @param feature the feature; the list that holds the row stands for its owner
 * @param label the heading
 */
public record FeatureColumn(EStructuralFeature feature, String label) implements SheetColumn {
    /** The columns for all that can be set in an element of the class: its owner if that has an id, then its values. */
    public static List<FeatureColumn> of(EClass type) {
        return ScenarioTable.of(type).columns().stream()
                .filter(column -> column.kind() == ScenarioColumn.Kind.OWNER
                        || column.feature().getEContainingClass() == type)
                .map(column -> new FeatureColumn(
                        column.feature(),
                        column.kind() == ScenarioColumn.Kind.OWNER ? column.label() : Labels.label(column.feature())))
                .toList();
    }

    /**
     * The columns to show for some rows of one class. Those that none of the rows uses come last, and only while they
     * hold a value; so does the list of assumed values, which the cells show themselves.
     */
    public static List<FeatureColumn> shown(EClass type, List<EObject> rows, Predicate<ScenarioColumn> used) {
        Predicate<FeatureColumn> usual = column ->
                !column.feature.getName().equals("assumed") && (column.column().isKey() || used.test(column.column()));
        return of(type).stream()
                .filter(usual.or(column -> rows.stream().anyMatch(column.column()::isSet)))
                .sorted(Comparator.comparing((FeatureColumn column) -> !usual.test(column))
                        .thenComparing(column -> column.feature.getName().equals("sample")))
                .toList();
    }

    /** Whether the column names the element that holds the row. */
    public boolean namesOwner() {
        return feature instanceof EReference reference && reference.isContainment();
    }

    /** The class of the elements whose ids the cells hold, if they hold one id each. */
    public Optional<EClass> target() {
        if (namesOwner()) {
            return Optional.of(feature.getEContainingClass());
        }
        return feature instanceof EReference reference && !reference.isMany()
                ? Optional.of(reference.getEReferenceType())
                : Optional.empty();
    }

    @Override
    public String text(EObject row) {
        return PeriodLabels.text(row, feature);
    }

    @Override
    public Optional<String> unused(UnusedValues values, EObject row) {
        return values.reason(row, column());
    }

    @Override
    public OptionalDouble number(Scenario scenario, String text) {
        OptionalInt period = column().kind() == ScenarioColumn.Kind.PERIOD
                ? PeriodLabels.of(scenario).find(text)
                : OptionalInt.empty();
        return period.isPresent() ? OptionalDouble.of(period.getAsInt()) : SheetColumn.super.number(scenario, text);
    }

    @Override
    public OptionalDouble number(Scenario scenario, EObject row) {
        return column().kind() == ScenarioColumn.Kind.PERIOD
                ? OptionalDouble.of(column().get(row) instanceof Integer period ? period : -1)
                : SheetColumn.super.number(scenario, row);
    }

    @Override
    public Runnable prepare(TextEdits edits, EObject row, String text) throws EditRefusedException {
        return edits.prepare(row, feature, text);
    }

    @Override
    public List<EObject> elements(EObject row) {
        return List.of(row);
    }

    @Override
    public boolean shows(EStructuralFeature shown) {
        return shown == feature;
    }

    @Override
    public String inherited(EObject row) {
        if (feature == CarriersPackage.Literals.CARRIER__OWNER) {
            return Ids.of(row);
        } else if (feature == CarriersPackage.Literals.CARRIER__FLEET) {
            return "no limit";
        }
        EObject owner = row.eContainer();
        EStructuralFeature replaced = owner == null || !feature.isUnsettable()
                ? null
                : owner.eClass().getEStructuralFeature(feature.getName());
        if (replaced != null) {
            return new FeatureColumn(replaced, label).shown(owner);
        }
        return feature.isUnsettable() && feature.getEType() == EcorePackage.Literals.EINT ? "all" : "";
    }

    @Override
    public String help(EObject row) {
        if (feature == NetworkPackage.Literals.ROUTE__STOPS) {
            return Labels.help(feature) + " Join their ids with >, as in 3>2>5.";
        }
        if (column().kind() == ScenarioColumn.Kind.PERIOD) {
            return Labels.help(feature) + " With a calendar, its date will do.";
        }
        return namesOwner()
                ? "The " + label.toLowerCase(Locale.ROOT) + " that the row belongs to."
                : Labels.help(feature);
    }
}
