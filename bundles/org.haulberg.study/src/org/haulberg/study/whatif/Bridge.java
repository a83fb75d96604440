package org.haulberg.study.whatif;

import java.util.Arrays;
import java.util.Locale;
import org.haulberg.study.whatif.PlanSummary.Haul;
import org.haulberg.study.whatif.PlanSummary.Sale;

/**
 * Splits the change in the shipper's NPV into causes, by Bennet's rule: the change of a product is each factor's
 * change times the mean of the other's two values. It leaves no remainder, and swapping the sides only turns the signs.
 *
 * <p>Revenue is price times quantity. A market's freight is its quantity, times each plant's share of it, times each
 * carrier's share of the lane, times the rate. A price or rate that exists on one side only counts as unchanged.
 */
public final class Bridge {
    private static final double ROUNDING = 1e-12;

    /** Why the NPV changes. */
    public enum Cause {
        PRICES("Prices", "What the same goods sell for"),
        VOLUME("Volume", "The margin, after freight and production, on what is sold more or less"),
        RATES("Rates", "What the same carrier costs on the same lane"),
        CARRIER_MIX("Carrier mix", "Loads moving to dearer or cheaper carriers on a lane"),
        SOURCING("Sourcing", "The freight of serving a market from other plants"),
        PRODUCTION("Production", "The cost of making a unit, with any shift between plants"),
        STOCK("Stock", "The cost of holding stock");

        private final String label;
        private final String meaning;

        Cause(String label, String meaning) {
            this.label = label;
            this.meaning = meaning;
        }

        /** What it counts, in a line. */
        public String meaning() {
            return meaning;
        }

        /** The name in files, such as {@code carrier mix}. */
        public String key() {
            return label.toLowerCase(Locale.ROOT);
        }

        /** The name on screen. */
        public String label() {
            return label;
        }
    }

    private final double[] amounts = new double[Cause.values().length];

    Bridge(PlanSummary before, PlanSummary after) {
        var sales = new RowPair<>(before.sales(), after.sales());
        sales.by(sale -> sale.period() + " " + sale.market()).values().forEach(this::addRevenue);
        new RowPair<>(before.hauls(), after.hauls()).by(Haul::market).values().forEach(this::addFreight);
        addProduction(
                new Shift(before.shipper().productionCost(), after.shipper().productionCost()),
                sales.sum(Sale::discounted));
        add(Cause.STOCK, before.shipper().holdingCost() - after.shipper().holdingCost());
        dropRounding(Math.max(
                Math.abs(before.shipper().npv()), Math.abs(after.shipper().npv())));
        absorbRounding(after.shipper().npv() - before.shipper().npv());
    }

    /** What the cause adds to the shipper's NPV. */
    public double amount(Cause cause) {
        return amounts[cause.ordinal()];
    }

    private void addRevenue(RowPair<Sale> sale) {
        Shift quantity = sale.sum(Sale::discounted);
        Shift price = filled(sale.mean(Sale::price, Sale::discounted));
        add(Cause.PRICES, rise(price) * middle(quantity));
        add(Cause.VOLUME, rise(quantity) * middle(price));
    }

    private void addFreight(RowPair<Haul> market) {
        Shift quantity = market.sum(Haul::discounted);
        add(Cause.VOLUME, -rise(quantity) * middle(rate(market)));
        if (quantity.before() <= 0 || quantity.after() <= 0) {
            return;
        }
        for (RowPair<Haul> lane : market.by(Haul::plant).values()) {
            Shift onLane = lane.sum(Haul::discounted);
            Shift plantShare = part(onLane, quantity);
            add(Cause.SOURCING, -middle(quantity) * rise(plantShare) * middle(rate(lane)));
            if (onLane.before() > 0 && onLane.after() > 0) {
                double weight = middle(quantity) * middle(plantShare);
                for (RowPair<Haul> carrier : lane.by(Haul::carrier).values()) {
                    Shift share = part(carrier.sum(Haul::discounted), onLane);
                    add(Cause.RATES, -weight * middle(share) * rise(rate(carrier)));
                    add(Cause.CARRIER_MIX, -weight * rise(share) * middle(rate(carrier)));
                }
            }
        }
    }

    private void addProduction(Shift cost, Shift sold) {
        double forVolume = rise(sold) * middle(filled(part(cost, sold)));
        add(Cause.VOLUME, -forVolume);
        add(Cause.PRODUCTION, forVolume - rise(cost));
    }

    /** A cause that is only what is left of a sum's rounding is 0. */
    private void dropRounding(double npv) {
        Arrays.setAll(amounts, cause -> Math.abs(amounts[cause]) < ROUNDING * npv ? 0 : amounts[cause]);
    }

    /** Puts all amounts on one binary grid and the last bits on the largest, so that rounding does not pile up. */
    private void absorbRounding(double change) {
        double grid = Math.ulp(2 * Arrays.stream(amounts).map(Math::abs).sum());
        double rest = change;
        int largest = 0;
        for (int cause = 0; cause < amounts.length; cause++) {
            amounts[cause] = Math.rint(amounts[cause] / grid) * grid + 0.0;
            largest = Math.abs(amounts[cause]) > Math.abs(amounts[largest]) ? cause : largest;
        }
        for (int cause = 0; cause < amounts.length; cause++) {
            rest -= cause == largest ? 0 : amounts[cause];
        }
        amounts[largest] = rest;
    }

    private void add(Cause cause, double amount) {
        amounts[cause.ordinal()] += amount;
    }

    private static Shift rate(RowPair<Haul> hauls) {
        return filled(hauls.ratio(Haul::borne, Haul::discounted));
    }

    private static Shift part(Shift part, Shift whole) {
        return new Shift(part.before() / whole.before(), part.after() / whole.after());
    }

    private static Shift filled(Shift value) {
        double known =
                Double.isFinite(value.before()) ? value.before() : Double.isFinite(value.after()) ? value.after() : 0;
        return new Shift(known, Double.isFinite(value.after()) ? value.after() : known);
    }

    private static double rise(Shift value) {
        return value.after() - value.before();
    }

    private static double middle(Shift value) {
        return (value.before() + value.after()) / 2;
    }
}
