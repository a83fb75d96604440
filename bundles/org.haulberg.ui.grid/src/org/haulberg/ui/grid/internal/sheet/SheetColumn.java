package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.effects.UnusedValues;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** One column of a {@link Sheet}: how a row's cell reads, and how text changes it. */
public interface SheetColumn {
    /** The feature that the cells hold, which gives their type, unit and help. */
    EStructuralFeature feature();

    /** The heading. */
    String label();

    /** The cell's own value, or empty. */
    String text(EObject row);

    /** Checks the text, and gives the change that puts it in the cell. */
    Runnable prepare(TextEdits edits, EObject row, String text) throws EditRefusedException;

    /** The elements whose findings belong in the cell. */
    List<? extends EObject> elements(EObject row);

    /** Whether the cell shows an element's feature, or stands for the whole element if that is null. */
    boolean shows(EStructuralFeature feature);

    /** What holds while the cell is empty, shown faintly. */
    default String inherited(EObject row) {
        return "";
    }

    /** Whether the cell takes edits. */
    default boolean isEditable(EObject row) {
        return true;
    }

    /** A line on what the cell means. */
    default String help(EObject row) {
        return Labels.help(feature());
    }

    /** The value that holds: the cell's own, or else the inherited one. */
    default String shown(EObject row) {
        String text = text(row);
        return text.isEmpty() ? inherited(row) : text;
    }

    /** The scenario's column that the cells hold. */
    default ScenarioColumn column() {
        return ScenarioColumn.of(feature()).orElseThrow();
    }

    /** Why the cell's value has no effect, if it has none. */
    default Optional<String> unused(UnusedValues values, EObject row) {
        return Optional.empty();
    }

    /** A text as a number to sort and filter by. */
    default OptionalDouble number(Scenario scenario, String text) {
        return isNumber() && !text.isEmpty() ? Numbers.parse(text) : OptionalDouble.empty();
    }

    /** The value that holds in a row, as a number to sort and filter by. */
    default OptionalDouble number(Scenario scenario, EObject row) {
        return number(scenario, shown(row));
    }

    /** Whether the cells hold numbers. */
    default boolean isNumber() {
        return feature().getEType() == EcorePackage.Literals.EDOUBLE
                || feature().getEType() == EcorePackage.Literals.EINT;
    }

    /** Whether the cells hold yes or no. */
    default boolean isFlag() {
        return feature().getEType() == EcorePackage.Literals.EBOOLEAN;
    }
}
