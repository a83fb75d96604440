package org.haulberg.fit.history;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.special.Gamma;

/** A history of tenders played load by load. It uses none of the formulas that the fit rests on. */
final class PlayedHistory {
    static final String HEADER = "date,origin,destination,carrier,quantity,freight\n";
    static final double CEILING = 1.8;

    private static final int CARRIERS = 4;
    private static final int LANES = 10;

    private final StringBuilder csv = new StringBuilder(HEADER);
    private double spend;
    private double cost;
    private double spendIfMerged;

    PlayedHistory(long seed, double spread, int loads) {
        this(seed, spread, loads, (month, quantity) -> 1);
    }

    /** Every cost is multiplied by a factor of the month and the load's size. */
    PlayedHistory(long seed, double spread, int loads, DoubleBinaryOperator factor) {
        Random random = new Random(seed);
        double[][] means = new double[LANES][];
        Arrays.setAll(
                means,
                lane -> random.doubles(CARRIERS, 20, 20 * (1 + 2 * spread)).toArray());
        for (int load = 0; load < loads; load++) {
            int lane = random.nextInt(LANES);
            LocalDate day = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(365));
            int quantity = 5 + random.nextInt(20);
            double scale = quantity * factor.applyAsDouble(day.getMonthValue(), quantity) / Gamma.gamma(1 + spread);
            double[] costs = Arrays.stream(means[lane])
                    .map(mean -> mean * scale * Math.pow(-Math.log(random.nextDouble()), spread))
                    .toArray();
            int winner = 0;
            for (int carrier = 1; carrier < CARRIERS; carrier++) {
                winner = costs[carrier] < costs[winner] ? carrier : winner;
            }
            double paid = paid(costs, winner, 0);
            spend += paid;
            cost += costs[winner];
            spendIfMerged += paid(costs, winner, 1);
            csv.append(day + ",P" + lane % 2 + ",M" + lane / 2 + ",c" + winner + "," + quantity + "," + paid + "\n");
        }
    }

    String csv() {
        return csv.toString();
    }

    double margin() {
        return 1 - cost / spend;
    }

    /** What the same loads would have cost more, had c0 and c1 had one owner. */
    double costOfMerger() {
        return spendIfMerged - spend;
    }

    private static double paid(double[] costs, int winner, int lastMerged) {
        double paid = CEILING * costs[winner];
        for (int rival = 0; rival < CARRIERS; rival++) {
            if (rival != winner && Math.max(rival, winner) > lastMerged) {
                paid = Math.min(paid, costs[rival]);
            }
        }
        return paid;
    }
}
