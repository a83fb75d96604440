package org.haulberg.figures.catalogue;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.game.MarketRule;
import org.haulberg.game.result.Result;

/**
 * One figure of a result: its names, its unit, where it appears and how it is worked out. Every output reads this, and
 * none works a figure out for itself. A figure appears in every output and under every rule, unless it says otherwise.
 */
public final class Figure {
    /** Works out a figure of an element over the horizon. NaN means that it does not apply. */
    interface Overall {
        double of(Totals totals, int element);
    }

    /** Works out a figure of an element in a period. NaN means that it does not apply. */
    interface ByPeriod {
        double of(Totals totals, int element, int period);
    }

    private final String key;
    private final String label;
    private final Dimension dimension;
    private final String help;
    private final ByPeriod formula;
    private final Map<MarketRule, Set<Output>> outputs = new EnumMap<>(MarketRule.class);
    private boolean needsShadowPrices;
    private int sign;
    private Aggregation aggregation;
    private String weight = "";

    Figure(String key, String label, Dimension dimension, String help, ByPeriod formula) {
        this.key = key;
        this.label = label;
        this.dimension = dimension;
        this.help = help;
        this.formula = formula;
        aggregation = dimension.aggregation();
        for (MarketRule rule : MarketRule.values()) {
            outputs.put(rule, EnumSet.allOf(Output.class));
        }
    }

    /** The key in JSON, such as {@code routeCost}. */
    public String key() {
        return key;
    }

    /** The column in tables, such as {@code route_cost}. */
    public String column() {
        StringBuilder name = new StringBuilder();
        for (char letter : key.toCharArray()) {
            name.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
        }
        return name.toString();
    }

    /** The name on screen, such as "Route cost". */
    public String label() {
        return label;
    }

    /** What it measures. */
    public Dimension dimension() {
        return dimension;
    }

    /** The unit in a scenario's own words; empty if there is none. */
    public String unit(Units units) {
        return dimension.unit(units);
    }

    /** How it is shown to people. */
    public Format format() {
        return dimension.format();
    }

    /** One line on what it means. */
    public String help() {
        return help;
    }

    /** 1 if it adds to its player's NPV, -1 if it is taken from it, and 0 if it is no part of it. */
    public int sign() {
        return sign;
    }

    /** How it is totalled over rows. */
    public Aggregation aggregation() {
        return aggregation;
    }

    /** The column of the same table that weighs its mean; empty if it has none. */
    public String weight() {
        return weight;
    }

    /** Whether an output has this figure under a rule. */
    public boolean appearsIn(Output output, MarketRule rule) {
        return outputs.getOrDefault(rule, Set.of()).contains(output);
    }

    /** Whether the result's solver gives what this figure needs. If not, it is NaN throughout. */
    public boolean isKnown(Result result) {
        return !needsShadowPrices || result.shadowPrices().isPresent();
    }

    /** The figure of an element over the horizon. The shipper is element 0. */
    public double value(Totals totals, int element) {
        return value(totals, element, 0);
    }

    /** The figure of an element in a period. A figure over the horizon is the same in all. */
    public double value(Totals totals, int element, int period) {
        return isKnown(totals.result()) ? formula.of(totals, element, period) : Double.NaN;
    }

    /** A value of this figure as it stands in a sentence, with its unit. */
    public String text(double value, Units units) {
        return Units.after(format().text(value), Double.isFinite(value) ? unit(units) : "");
    }

    /** Exists under this rule alone. */
    Figure under(MarketRule rule) {
        outputs.keySet().retainAll(Set.of(rule));
        return this;
    }

    /** Is left out of these outputs. */
    Figure notIn(Output... left) {
        outputs.keySet().forEach(rule -> notIn(rule, left));
        return this;
    }

    /** Is left out of these outputs under one rule. */
    Figure notIn(MarketRule rule, Output... left) {
        outputs.get(rule).removeAll(List.of(left));
        return this;
    }

    /** Is left out of the files of the paper's rule, which keep the layout that scripts know. */
    Figure unfiledUnderPaper() {
        return notIn(MarketRule.PAPER, Output.JSON, Output.TABLES);
    }

    /** Is known only if the solver gives shadow prices. */
    Figure fromShadowPrices() {
        needsShadowPrices = true;
        return this;
    }

    /** Adds to its player's NPV. */
    Figure income() {
        sign = 1;
        return this;
    }

    /** Is taken from its player's NPV. */
    Figure expense() {
        sign = -1;
        return this;
    }

    /** Totals otherwise than its dimension does. */
    Figure totalled(Aggregation how) {
        aggregation = how;
        return this;
    }

    /** Totals as a mean, weighted by a column of the same table. */
    Figure weightedBy(String column) {
        weight = column;
        return totalled(Aggregation.WEIGHTED_MEAN);
    }
}
