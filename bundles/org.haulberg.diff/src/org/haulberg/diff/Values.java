package org.haulberg.diff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** An element's values, and the words for them. */
final class Values {
    /** The features that say which element is meant. {@link Labels#of} names them, so they are not values. */
    private static final Set<EStructuralFeature> KEYS = Set.of(
            NetworkPackage.Literals.NODE__ID,
            NetworkPackage.Literals.ARC__ID,
            NetworkPackage.Literals.ROUTE__STOPS,
            CarriersPackage.Literals.CARRIER__ID,
            CarriersPackage.Literals.RIVALRY__RIVAL,
            CarriersPackage.Literals.TARIFF__ARC,
            CarriersPackage.Literals.TARIFF__PERIOD,
            ScenarioPackage.Literals.PLANT__NODE,
            ScenarioPackage.Literals.PLANT_PERIOD__PERIOD,
            ScenarioPackage.Literals.MARKET__NODE,
            ScenarioPackage.Literals.MARKET_PERIOD__PERIOD);

    /** Numbers on a scale without a true zero, whose change in percent means nothing. */
    private static final Set<String> POSITIONS = Set.of("x", "y", "start", "end");

    private static final MathContext PERCENT_DIGITS = new MathContext(3);

    private Values() {}

    static boolean isKey(EStructuralFeature feature) {
        return KEYS.contains(feature);
    }

    /** The features that are neither keys nor tables of further elements. */
    static List<EStructuralFeature> features(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !isKey(feature) && !(feature instanceof EReference table && table.isContainment()))
                .toList();
    }

    /** A value, or null where none is given or it has no meaning. */
    static Object get(EObject element, EStructuralFeature feature) {
        boolean barred = feature == CarriersPackage.Literals.TARIFF__COST && ((Tariff) element).isClosed();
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

    /** An element's numbers, and those of its other values that differ from their defaults. */
    static String all(EObject element) {
        var list = new StringJoiner(", ");
        for (EStructuralFeature feature : features(element.eClass())) {
            Object value = get(element, feature);
            if (value != null && !"".equals(value) && (element.eIsSet(feature) || value instanceof Double)) {
                list.add(name(feature) + " " + text(element, feature));
            }
        }
        return list.toString();
    }

    /** The change of a number in percent, or empty where that would mean nothing. */
    static String relative(EObject before, EObject after, EStructuralFeature feature) {
        if (get(before, feature) instanceof Double from
                && get(after, feature) instanceof Double to
                && !POSITIONS.contains(feature.getName())) {
            double percent = 100 * (to - from) / from;
            if (from > 0 && Double.isFinite(percent)) {
                double rounded = new BigDecimal(percent, PERCENT_DIGITS).doubleValue();
                return (rounded > 0 ? "+" : "") + Numbers.format(rounded) + "%";
            }
        }
        return "";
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
