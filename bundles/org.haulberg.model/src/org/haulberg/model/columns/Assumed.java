package org.haulberg.model.columns;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Marks values that were assumed, not observed, as a fit to a history must assume capacities. The marks of a scenario,
 * a carrier, a plant or a market are the names in its column {@code assumed}.
 */
public final class Assumed {
    private static final String MARKS = "assumed";

    private Assumed() {}

    /** The columns of a row that are marked. */
    public static List<ScenarioColumn> columns(EObject row) {
        List<String> names = names(row);
        return ScenarioTable.of(row.eClass()).columns().stream()
                .filter(column -> names.contains(column.name()))
                .toList();
    }

    /** The marks of a row as they are written, which may name no column. */
    public static List<String> names(EObject row) {
        EStructuralFeature marks = row.eClass().getEStructuralFeature(MARKS);
        return marks != null && row.eGet(marks) instanceof String text && !text.isBlank()
                ? List.of(text.strip().split("[\\s,;]+"))
                : List.of();
    }

    /** Whether a value is marked. */
    public static boolean isMarked(EObject row, EStructuralFeature feature) {
        return ScenarioColumn.of(feature)
                .filter(column -> names(row).contains(column.name()))
                .isPresent();
    }

    /**
     * Marks a value.
     *
     * @throws IllegalArgumentException if the row takes no marks, or has no such column
     */
    public static void mark(EObject row, EStructuralFeature feature) {
        if (row.eClass().getEStructuralFeature(MARKS) == null || feature.getEContainingClass() != row.eClass()) {
            throw new IllegalArgumentException(
                    feature.getName() + " cannot be marked in a " + row.eClass().getName());
        } else if (!isMarked(row, feature)) {
            var names = new ArrayList<>(names(row));
            names.add(Annotations.name(feature));
            store(row, names);
        }
    }

    /** Takes the mark off a value, if it has one. */
    public static void unmark(EObject row, EStructuralFeature feature) {
        if (isMarked(row, feature)) {
            var names = new ArrayList<>(names(row));
            names.removeIf(Annotations.name(feature)::equals);
            store(row, names);
        }
    }

    private static void store(EObject row, List<String> names) {
        row.eSet(row.eClass().getEStructuralFeature(MARKS), names.isEmpty() ? null : String.join(" ", names));
    }
}
