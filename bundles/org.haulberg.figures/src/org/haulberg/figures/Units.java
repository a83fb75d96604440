package org.haulberg.figures;

import java.util.Objects;
import org.haulberg.model.scenario.Scenario;

/**
 * The labels of a scenario's units. A label that is not known is empty.
 *
 * @param money    such as {@code EUR}
 * @param quantity such as {@code t}
 * @param time     such as {@code week}
 */
public record Units(String money, String quantity, String time) {
    /** No labels at all. */
    public static final Units NONE = new Units("", "", "");

    /** Treats null as empty. */
    public Units {
        money = Objects.toString(money, "").strip();
        quantity = Objects.toString(quantity, "").strip();
        time = Objects.toString(time, "").strip();
    }

    /** The labels that the scenario gives. */
    public static Units of(Scenario scenario) {
        return new Units(scenario.getMoneyUnit(), scenario.getQuantityUnit(), scenario.getTimeUnit());
    }

    /** The unit of a price or a freight rate. */
    public String price() {
        return ratio(money, quantity, "unit");
    }

    /** The unit of production, demand and volume. */
    public String flow() {
        return ratio(quantity, time, "unit of time");
    }

    /** The unit of what a little more capacity or fleet is worth. */
    public String moneyPerFlow() {
        return money.isEmpty() || quantity.isEmpty() || time.isEmpty() ? money : money + " per " + flow();
    }

    /** A number followed by its unit, if there is one. */
    public static String after(String number, String unit) {
        return unit.isEmpty() ? number : number + ' ' + unit;
    }

    /** A heading followed by its unit in brackets, if there is one. */
    public static String label(String heading, String unit) {
        return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }

    private static String ratio(String above, String below, String unnamed) {
        if (above.isEmpty()) {
            return "";
        }
        return below.isEmpty() ? above + " per " + unnamed : above + "/" + below;
    }
}
