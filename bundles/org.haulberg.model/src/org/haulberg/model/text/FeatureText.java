package org.haulberg.model.text;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.network.Route;

/** The value of a feature as text, the same in files, tables and property sheets. */
public final class FeatureText {
    private FeatureText() {}

    /**
     * An id for a reference, {@code yes} or {@code no} for a flag, and nothing for an optional or unused value that is not set.
     * The list that holds the element stands for its owner: a plant's {@code periods}, asked of a row, give the plant.
     */
    public static String of(EObject element, EStructuralFeature feature) {
        if (feature == element.eContainmentFeature()) {
            return Ids.of(element.eContainer());
        } else if (element instanceof Route route) {
            return RouteText.format(route);
        }
        ScenarioColumn column = ScenarioColumn.of(feature).orElse(null);
        Object value = column == null || column.kind() == ScenarioColumn.Kind.COST_IF_OPEN
                ? element.eGet(feature)
                : column.get(element);
        return column != null
                        && column.isRequired()
                        && !column.isAlwaysUsed()
                        && !column.isSet(element)
                        && !column.isUsedIn(element)
                ? ""
                : ofValue(value);
    }

    /** The text of a value as {@link ScenarioColumn#get} gives it, but for a route. */
    public static String ofValue(Object value) {
        if (value instanceof Double number) {
            return Numbers.format(number);
        } else if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        } else if (value instanceof EObject target) {
            return Ids.of(target);
        }
        return value == null ? "" : value.toString();
    }
}
