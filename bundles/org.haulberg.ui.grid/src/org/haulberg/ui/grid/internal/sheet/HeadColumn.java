package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;

/**
 * The first column of a matrix, which names the row and cannot be edited there.
 *
 * @param rowType the class of the rows
 */
record HeadColumn(EClass rowType) implements SheetColumn {
    @Override
    public EStructuralFeature feature() {
        return rowType.getEStructuralFeature(0);
    }

    @Override
    public String label() {
        return Labels.label(rowType);
    }

    @Override
    public String text(EObject row) {
        return Ids.of(row);
    }

    @Override
    public Runnable prepare(TextEdits edits, EObject row, String text) throws EditRefusedException {
        throw new EditRefusedException("This row is " + Labels.of(row) + ". Its id is edited in the table above.");
    }

    @Override
    public List<EObject> elements(EObject row) {
        return List.of();
    }

    @Override
    public boolean shows(EStructuralFeature feature) {
        return false;
    }

    @Override
    public boolean isEditable(EObject row) {
        return false;
    }

    @Override
    public String help(EObject row) {
        return "The " + label().toLowerCase(Locale.ROOT) + " that the row belongs to.";
    }
}
