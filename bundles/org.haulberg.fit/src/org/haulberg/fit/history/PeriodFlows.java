package org.haulberg.fit.history;

import java.util.Arrays;
import org.haulberg.fit.internal.Digits;

/** The volume of each lane in each period in which it was used, with the revenue of the rows that state one. */
final class PeriodFlows {
    private static final int FIGURES = 3;
    private static final int DIGITS = 12;

    private final PairIndex flows = new PairIndex();
    private double[] sums = new double[FIGURES];
    private int rowsWithoutRevenue;

    PeriodFlows(History.Rows rows, Timeline timeline) {
        Shipments shipments = rows.shipments();
        for (int row = 0; row < shipments.size(); row++) {
            int at = FIGURES * flows.of(rows.bids().lane(shipments.bid(row)), timeline.period(shipments.date(row)));
            if (at == sums.length) {
                sums = Arrays.copyOf(sums, 2 * at);
            }
            sums[at] += shipments.quantity(row);
            if (shipments.revenue(row) > 0) {
                sums[at + 1] += shipments.quantity(row);
                sums[at + 2] += shipments.revenue(row);
            } else {
                rowsWithoutRevenue++;
            }
        }
    }

    int count() {
        return flows.size();
    }

    int lane(int flow) {
        return flows.first(flow);
    }

    int period(int flow) {
        return flows.second(flow);
    }

    double volume(int flow) {
        return Digits.rounded(sums[FIGURES * flow], DIGITS);
    }

    /** The volume of the rows that state a revenue. */
    double pricedVolume(int flow) {
        return sums[FIGURES * flow + 1];
    }

    double revenue(int flow) {
        return sums[FIGURES * flow + 2];
    }

    int rowsWithoutRevenue() {
        return rowsWithoutRevenue;
    }
}
