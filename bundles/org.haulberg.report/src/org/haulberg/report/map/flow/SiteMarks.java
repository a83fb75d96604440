package org.haulberg.report.map.flow;

import java.util.IdentityHashMap;
import java.util.Map;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.model.network.Node;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;

/** Works out what a result adds to the plants and markets: their weight, the markets' colours, and the plants' changes. */
final class SiteMarks {
    /** A plant's change is noted from this share of what the largest plant makes. */
    private static final double NOTABLE = 0.002;

    private final Traffic before;
    private final Traffic after;
    private final MarketColour colour;
    private final ColourScale scale;

    /**
     * Chooses the colours.
     *
     * @param before the baseline, or null; without one no change is shown
     * @param wanted null for a change in price, or where no price changes, in sales
     */
    SiteMarks(Traffic before, Traffic after, MarketColour wanted, Units units) {
        this.before = before;
        this.after = after;
        if (wanted == null && before != null) {
            boolean repriced = after.prices().keySet().stream()
                    .anyMatch(market -> Math.abs(value(MarketColour.PRICE_CHANGE, market)) > 1e-4);
            colour = repriced ? MarketColour.PRICE_CHANGE : MarketColour.SALES_CHANGE;
        } else {
            colour = wanted == null || wanted.isChange() && before == null ? MarketColour.NONE : wanted;
        }
        scale = ColourScale.of(
                        Units.label(colour.label(), colour.isChange() ? "" : units.price()),
                        colour.isChange(),
                        after.sales().keySet().stream().mapToDouble(market -> value(colour, market)))
                .orElse(null);
    }

    /** The scale of the markets' colours, or null. */
    ColourScale scale() {
        return scale;
    }

    /** The marks; with {@code differences}, a plant's tells how its production has changed. */
    Map<Node, Flows.Mark> on(Scene scene, boolean differences) {
        double largest = after.production().values().stream()
                .mapToDouble(each -> each)
                .max()
                .orElse(0);
        Map<Node, Flows.Mark> marks = new IdentityHashMap<>();
        for (Site site : scene.sites()) {
            if (!site.junction()) {
                String id = site.id();
                double value = value(colour, id);
                double sales = after.sales().getOrDefault(id, 0.0);
                double made = after.production().getOrDefault(id, 0.0)
                        - (differences ? before.production().getOrDefault(id, 0.0) : 0);
                boolean closed = before != null
                        && before.production().containsKey(id)
                        && !after.production().containsKey(id);
                String note = differences && Math.abs(made) > NOTABLE * largest
                        ? (made > 0 ? "+" : "") + Numbers.compact(made, 3)
                        : "";
                marks.put(
                        site.node(),
                        new Flows.Mark(
                                Math.abs(made)
                                        + Math.abs(sales
                                                - (differences ? before.sales().getOrDefault(id, 0.0) : 0)),
                                scale == null ? Double.NaN : value,
                                closed ? "closed" : note,
                                closed));
            }
        }
        return marks;
    }

    private double value(MarketColour figure, String market) {
        return switch (figure) {
            case NONE -> Double.NaN;
            case PRICE -> after.prices().getOrDefault(market, Double.NaN);
            case PRICE_CHANGE ->
                change(before.prices().get(market), after.prices().get(market));
            case SALES_CHANGE ->
                change(before.sales().get(market), after.sales().get(market));
        };
    }

    private static double change(Double from, Double to) {
        return from == null || to == null
                ? Double.NaN
                : from.equals(to) && !from.isNaN() ? 0 : (to - from) / Math.abs(from);
    }
}
