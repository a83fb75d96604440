package org.haulberg.diff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** An element's values, and the words for them. */
final class Values {
    private static final MathContext PERCENT_DIGITS = new MathContext(3);

    private Values() {}

    /** Whether a feature says which element is meant. {@link Labels#of} names those, so they are not values. */
    static boolean isKey(EStructuralFeature feature) {
        return ScenarioColumn.of(feature)
                .filter(column -> column.isKey() && column.kind() != ScenarioColumn.Kind.OWNER)
                .isPresent();
    }

    /** The features that are neither keys nor tables of further elements. */
    static List<EStructuralFeature> features(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !isKey(feature) && !(feature instanceof EReference table && table.isContainment()))
                .toList();
    }

    /** A value, or null where none is given or it has no meaning. */
    static Object get(EObject element, EStructuralFeature feature) {
        boolean barred = !element.eIsSet(feature)
                && column(feature).closingFlag().filter(element::eIsSet).isPresent();
        return barred || feature.isUnsettable() && !element.eIsSet(feature) ? null : element.eGet(feature);
    }

    static String name(EStructuralFeature feature) {
        if (feature instanceof EReference) {
            return feature == NetworkPackage.Literals.ARC__FROM ? "start" : "end";
        }
        return Labels.label(feature).toLowerCase(Locale.ROOT);
    }

    static String id(EObject element) {
        return oneLine(Ids.of(element));
    }

    static String text(EObject element, EStructuralFeature feature) {
        Object value = get(element, feature);
        if (value == null || "".equals(value)) {
            return "none";
        } else if (value instanceof Double number) {
            return Numbers.format(number);
        } else if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        } else if (value instanceof EObject node) {
            return "node " + id(node);
        }
        return value instanceof String words ? '"' + oneLine(words) + '"' : value.toString();
    }

    /** An element's usual numbers, and those of its other values that differ from their defaults. */
    static String all(EObject element) {
        var list = new StringJoiner(", ");
        for (EStructuralFeature feature : features(element.eClass())) {
            Object value = get(element, feature);
            if (value != null
                    && !"".equals(value)
                    && (element.eIsSet(feature) || value instanceof Double && isUsual(element, feature))) {
                list.add(name(feature) + " " + text(element, feature));
            }
        }
        return list.toString();
    }

    /** The change of a number in percent, or empty where that would mean nothing. */
    static String relative(EObject before, EObject after, EStructuralFeature feature) {
        if (get(before, feature) instanceof Double from
                && get(after, feature) instanceof Double to
                && column(feature).isAmount()) {
            double percent = 100 * (to - from) / from;
            if (from > 0 && Double.isFinite(percent)) {
                double rounded = new BigDecimal(percent, PERCENT_DIGITS).doubleValue();
                return (rounded > 0 ? "+" : "") + Numbers.format(rounded) + "%";
            }
        }
        return "";
    }

    private static boolean isUsual(EObject element, EStructuralFeature feature) {
        return column(feature).need() != ScenarioColumn.Need.OPTIONAL
                && column(feature).isUsedIn(element);
    }

    private static ScenarioColumn column(EStructuralFeature feature) {
        return ScenarioColumn.of(feature).orElseThrow();
    }

    /** Writes control characters as escapes, so that users' text cannot break a line or drive a terminal. */
    private static String oneLine(String text) {
        var line = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (c == '\n') {
                line.append("\\n");
            } else if (Character.isISOControl(c)) {
                line.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }
}
