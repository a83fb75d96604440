package org.haulberg.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What each arc costs each carrier in each period. A closed arc costs {@link Double#POSITIVE_INFINITY}. */
public final class Tariffs {
    /** A cost that replaces an arc's own; in all periods if {@code period} is {@link #ALWAYS}. */
    record Row(int arc, int carrier, int period, double cost) {}

    static final int ALWAYS = -1;

    private final Arcs arcs;
    private final double[] factors;
    private final int periods;
    private final List<Map<Integer, Double>> exceptions = new ArrayList<>();
    private final int[][] firstAlike;

    Tariffs(Arcs arcs, double[] factors, int periods, List<Row> rows) {
        this.arcs = arcs;
        this.factors = factors;
        this.periods = periods;
        for (int slot = 0; slot < factors.length * (periods + 1); slot++) {
            exceptions.add(new HashMap<>());
        }
        for (Row row : rows) {
            exceptions(row.carrier(), row.period()).put(row.arc(), row.cost());
        }
        firstAlike = new int[factors.length][periods];
        for (int carrier = 0; carrier < factors.length; carrier++) {
            Map<Map<Integer, Double>, Integer> seen = new HashMap<>();
            for (int period = 0; period < periods; period++) {
                Integer first = seen.putIfAbsent(exceptions(carrier, period), period);
                firstAlike[carrier][period] = first == null ? period : first;
            }
        }
    }

    /** The cost of hauling a unit along an arc. */
    public double cost(int arc, int carrier, int period) {
        Double given = exceptions(carrier, period).get(arc);
        if (given == null) {
            given = exceptions(carrier, ALWAYS).get(arc);
        }
        return given == null ? arcs.baseCost(arc) * factors[carrier] : given;
    }

    /** A new array with the cost of every arc. */
    public double[] costs(int carrier, int period) {
        double[] costs = new double[arcs.count()];
        for (int arc = 0; arc < costs.length; arc++) {
            costs[arc] = arcs.baseCost(arc) * factors[carrier];
        }
        for (int when : new int[] {ALWAYS, period}) {
            for (Map.Entry<Integer, Double> given : exceptions(carrier, when).entrySet()) {
                costs[given.getKey()] = given.getValue();
            }
        }
        return costs;
    }

    /** The first period in which a carrier has the tariff of the given one, so that routes are found once for both. */
    public int firstPeriodAlike(int carrier, int period) {
        return firstAlike[carrier][period];
    }

    boolean isSameAs(Tariffs other) {
        return periods == other.periods
                && Arrays.equals(factors, other.factors)
                && arcs.isSameAs(other.arcs)
                && exceptions.equals(other.exceptions);
    }

    private Map<Integer, Double> exceptions(int carrier, int period) {
        return exceptions.get(carrier * (periods + 1) + period + 1);
    }
}
