package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.network.NetworkPackage;

/** Knows a column by its heading here or its name in the scenario tables, in any letter case and spacing. */
final class Headings {
    private Headings() {}

    /** The index of the column of this name, or -1. */
    static int find(String name, List<SheetColumn> columns) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).label().equals(name.strip())) {
                return i;
            }
        }
        String wanted = plain(name);
        for (int i = 0; i < columns.size() && !wanted.isEmpty(); i++) {
            if (names(columns.get(i)).stream().map(Headings::plain).anyMatch(wanted::equals)) {
                return i;
            }
        }
        return -1;
    }

    private static List<String> names(SheetColumn column) {
        EStructuralFeature feature = column.feature();
        if (column instanceof HeadColumn || column instanceof FeatureColumn own && own.namesOwner()) {
            return List.of(column.label(), "node");
        } else if (column instanceof PeriodColumn period) {
            return List.of(column.label(), Integer.toString(period.period()));
        } else if (!(column instanceof FeatureColumn)) {
            return List.of();
        }
        boolean isKey = feature.getName().equals("id") || feature == NetworkPackage.Literals.ROUTE__STOPS;
        return List.of(
                column.label(),
                feature.getName(),
                isKey ? feature.getEContainingClass().getName() : "");
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }
}
