package org.haulberg.io.internal.result;

import java.util.Objects;
import org.haulberg.model.scenario.Scenario;

/** The units of a result's figures, in the scenario's own words. One that the scenario does not name is empty. */
public record Units(String money, String quantity, String time) {
    public static final Units NONE = new Units("", "", "");

    public static Units of(Scenario scenario) {
        return new Units(
                Objects.requireNonNullElse(scenario.getMoneyUnit(), ""),
                Objects.requireNonNullElse(scenario.getQuantityUnit(), ""),
                Objects.requireNonNullElse(scenario.getTimeUnit(), ""));
    }

    public String price() {
        return ratio(money, quantity);
    }

    public String flow() {
        return ratio(quantity, time);
    }

    public String capacityValue() {
        return money.isEmpty() || flow().isEmpty() ? "" : money + " per " + flow();
    }

    private static String ratio(String above, String below) {
        return above.isEmpty() || below.isEmpty() ? "" : above + "/" + below;
    }
}
