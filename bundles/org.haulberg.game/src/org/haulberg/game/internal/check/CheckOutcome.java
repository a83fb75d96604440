package org.haulberg.game.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.result.Residual;

/** What one part of a check has found: each condition's worst violation, and sums that the other parts add to. */
public final class CheckOutcome {
    /** Stands for the plant, market or carrier in a place that has none. */
    public static final int NONE = -1;

    /** By period and plant. */
    public final double[][] shipped;
    /** By period and carrier; added up only where fleets count. */
    public final double[][] hauled;

    public final double[] carrierNpv;
    public final double[] deviationGain;
    public double shipperNpv;
    /** A sum of money that rounding in the NPVs is measured against, beside the NPVs themselves. */
    public double turnover;

    private final double[] worst;
    private final int[][] places;

    /** Nothing found yet, on the given conditions. */
    public CheckOutcome(Game game, List<Condition> conditions) {
        shipped = new double[game.periods().count()][game.plants().count()];
        hauled = new double[game.periods().count()][game.carriers().count()];
        carrierNpv = new double[game.carriers().count()];
        deviationGain = new double[carrierNpv.length];
        worst = new double[conditions.size()];
        places = new int[worst.length][];
    }

    /** Keeps a violation if it is the worst so far. One that is not a number counts as infinite. */
    public void note(Condition condition, double violation, int plant, int market, int carrier, int period) {
        if (violation <= 0) {
            return;
        }
        int index = condition.slot();
        if (!(violation <= worst[index]) && worst[index] < Double.POSITIVE_INFINITY) {
            worst[index] = Double.isNaN(violation) ? Double.POSITIVE_INFINITY : violation;
            places[index] = new int[] {plant, market, carrier, period};
        }
    }

    void add(CheckOutcome other) {
        for (int index = 0; index < worst.length; index++) {
            if (other.worst[index] > worst[index]) {
                worst[index] = other.worst[index];
                places[index] = other.places[index];
            }
        }
        for (int period = 0; period < shipped.length; period++) {
            addTo(shipped[period], other.shipped[period]);
            addTo(hauled[period], other.hauled[period]);
        }
        addTo(carrierNpv, other.carrierNpv);
        addTo(deviationGain, other.deviationGain);
        shipperNpv += other.shipperNpv;
        turnover += other.turnover;
    }

    /** A condition's worst violation, and its place. */
    public Residual residual(Game game, Condition condition) {
        int[] place = places[condition.slot()];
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
            words.add(game.periods().label(place[3]));
        }
        return new Residual(condition.label(), worst[condition.slot()], String.join(", ", words));
    }

    private static void addTo(double[] sums, double[] terms) {
        for (int index = 0; index < sums.length; index++) {
            sums[index] += terms[index];
        }
    }
}
