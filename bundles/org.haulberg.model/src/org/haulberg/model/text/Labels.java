package org.haulberg.model.text;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.carriers.CarrierPeriod;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingShare;

/** The words for elements and features. Labels, units and help come from the metamodels' annotations. */
public final class Labels {
    private static final String DISPLAY = "urn:haulberg:display";
    private static final int LONGEST = 80;

    private Labels() {}

    /** Names an element in the middle of a sentence, as in {@code arc 1-2} or {@code market 7 in period 3}. */
    public static String of(EObject element) {
        String kind = label(element.eClass()).toLowerCase(Locale.ROOT);
        if (element instanceof PlantPeriod row) {
            return "plant " + id(row.eContainer()) + in(row, row.getPeriod());
        } else if (element instanceof MarketPeriod row) {
            return "market " + id(row.eContainer()) + in(row, row.getPeriod());
        } else if (element instanceof CarrierPeriod row) {
            return "carrier " + id(row.eContainer()) + in(row, row.getPeriod());
        } else if (element instanceof LaneCost row) {
            return "lane cost of " + id(row.getCarrier()) + " from " + id(row.getPlant()) + " to " + id(row.getMarket())
                    + (row.isSetPeriod() ? in(row, row.getPeriod()) : "");
        } else if (element instanceof SourcingShare row) {
            return "sourcing of " + id(row.getMarket()) + " from " + id(row.getPlant())
                    + (row.isSetPeriod() ? in(row, row.getPeriod()) : "");
        } else if (element instanceof Rivalry rivalry) {
            return "rivalry of " + id(rivalry.eContainer()) + " with " + id(rivalry.getRival());
        } else if (element instanceof Tariff tariff) {
            return "tariff of " + id(tariff.eContainer()) + " on arc " + id(tariff.getArc())
                    + (tariff.isSetPeriod() ? in(tariff, tariff.getPeriod()) : "");
        } else if (element instanceof Route route) {
            return route.getStops().isEmpty() ? kind : "route " + brief(RouteText.format(route));
        } else if (element instanceof Scenario || element instanceof Network || element instanceof Horizon) {
            return kind;
        }
        return kind + " " + id(element);
    }

    /** Names an element at the start of a sentence, as in {@code Arc 1-2}. */
    public static String title(EObject element) {
        String text = of(element);
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** What to show for a node: its name, or else its id. */
    public static String display(Node node) {
        return node == null || node.getName() == null || node.getName().isBlank() ? Ids.of(node) : node.getName();
    }

    /** The heading of a class or feature, such as {@code Closing stock}. */
    public static String label(ENamedElement classOrFeature) {
        return Objects.requireNonNullElse(
                EcoreUtil.getAnnotation(classOrFeature, DISPLAY, "label"), classOrFeature.getName());
    }

    /** A line that explains a class or feature. */
    public static String help(ENamedElement classOrFeature) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(classOrFeature), "");
    }

    /** A feature's unit in the scenario's own words, such as {@code EUR/t}, or empty. The scenario may be null. */
    public static String unit(EStructuralFeature feature, Scenario scenario) {
        String unit = Objects.requireNonNullElse(EcoreUtil.getAnnotation(feature, DISPLAY, "unit"), "");
        boolean known = scenario != null;
        return unit.replace("{money}", orElse(known ? scenario.getMoneyUnit() : null, "money"))
                .replace("{quantity}", orElse(known ? scenario.getQuantityUnit() : null, "unit"))
                .replace("{time}", orElse(known ? scenario.getTimeUnit() : null, "time"));
    }

    /** A user's text made fit for a message: on one line, and cut short if it is long. */
    public static String brief(String text) {
        var line = new StringBuilder();
        text.codePoints().limit(LONGEST).forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return line.length() < text.length() ? line + "..." : line.toString();
    }

    /** Alternatives in a sentence, as in {@code day, week or month}. */
    public static String either(List<String> words) {
        int last = words.size() - 1;
        return last < 1 ? String.join("", words) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    private static String in(EObject row, int period) {
        return " in " + PeriodLabels.of(ScenarioEdits.scenarioOf(row)).phrase(period);
    }

    private static String id(EObject element) {
        String id = Ids.of(element);
        return id.isEmpty() ? "(none)" : brief(id);
    }

    private static String orElse(String label, String fallback) {
        return label == null || label.isBlank() ? fallback : label;
    }
}
