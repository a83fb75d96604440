package org.haulberg.game.verify;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.result.Residual;

/** What one part of a check has found: each condition's worst violation, and sums that the other parts add to. */
final class Findings {
    /** Stands for the plant, market or carrier in a place that has none. */
    static final int NONE = -1;

    private static final int CONDITIONS = Condition.values().length;

    /** By period and plant. */
    final double[][] shipped;

    final double[] carrierNpv;
    final double[] deviationGain;
    double shipperNpv;
    private final double[] worst = new double[CONDITIONS];
    private final int[][] places = new int[CONDITIONS][];

    Findings(Game game) {
        shipped = new double[game.periods().count()][game.plants().count()];
        carrierNpv = new double[game.carriers().count()];
        deviationGain = new double[carrierNpv.length];
    }

    /** Keeps a violation if it is the worst so far. One that is not a number counts as infinite. */
    void note(Condition condition, double violation, int plant, int market, int carrier, int period) {
        int index = condition.ordinal();
        if (!(violation <= worst[index]) && worst[index] < Double.POSITIVE_INFINITY) {
            worst[index] = Double.isNaN(violation) ? Double.POSITIVE_INFINITY : violation;
            places[index] = new int[] {plant, market, carrier, period};
        }
    }

    void add(Findings other) {
        for (int index = 0; index < CONDITIONS; index++) {
            if (other.worst[index] > worst[index]) {
                worst[index] = other.worst[index];
                places[index] = other.places[index];
            }
        }
        for (int period = 0; period < shipped.length; period++) {
            addTo(shipped[period], other.shipped[period]);
        }
        addTo(carrierNpv, other.carrierNpv);
        addTo(deviationGain, other.deviationGain);
        shipperNpv += other.shipperNpv;
    }

    Residual residual(Game game, Condition condition) {
        int[] place = places[condition.ordinal()];
        List<String> words = new ArrayList<>();
        if (place != null) {
            if (place[0] != NONE) {
                words.add("plant ".concat(game.plants().id(place[0])));
            }
            if (place[1] != NONE) {
                words.add("market ".concat(game.markets().id(place[1])));
            }
            if (place[2] != NONE) {
                words.add("carrier ".concat(game.carriers().id(place[2])));
            }
            words.add("period ".concat(Integer.toString(place[3])));
        }
        return new Residual(condition.label(), worst[condition.ordinal()], String.join(", ", words));
    }

    private static void addTo(double[] sums, double[] terms) {
        for (int index = 0; index < sums.length; index++) {
            sums[index] += terms[index];
        }
    }
}
