package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Labels;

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
        return FeatureText.of(row, feature);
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
        EObject owner = row.eContainer();
        EStructuralFeature replaced = owner == null || !feature.isUnsettable()
                ? null
                : owner.eClass().getEStructuralFeature(feature.getName());
        if (replaced != null) {
            return FeatureText.of(owner, replaced);
        }
        return feature.isUnsettable() && feature.getEType() == EcorePackage.Literals.EINT ? "all" : "";
    }

    @Override
    public String help(EObject row) {
        if (feature == NetworkPackage.Literals.ROUTE__STOPS) {
            return Labels.help(feature) + " Join their ids with >, as in 3>2>5.";
        }
        return namesOwner()
                ? "The " + label.toLowerCase(Locale.ROOT) + " that the row belongs to."
                : Labels.help(feature);
    }
}
