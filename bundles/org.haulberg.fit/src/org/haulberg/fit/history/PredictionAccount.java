package org.haulberg.fit.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.fit.Section;

/** Holds out the last quarter of the periods that have shipments, and tells how well the others predict them. */
final class PredictionAccount {
    private static final String HEADING = "Prediction";
    private static final int HELD_OUT_ONE_IN = 4;
    private static final double POOR = 0.2;

    private final History history;
    private final Timeline timeline;
    private final Section section;
    private boolean poor;

    PredictionAccount(History history, Timeline timeline) {
        this.history = history;
        this.timeline = timeline;
        section = test();
    }

    Section section() {
        return section;
    }

    Optional<String> warning() {
        return poor
                ? Optional.of("a fit to the earlier periods predicts the last ones' rates poorly")
                : Optional.empty();
    }

    private Section test() {
        int[] busy = timeline.busyPeriods();
        if (busy.length < 2) {
            return new Section(
                    HEADING, List.of("The history has one period, so none can be held out to test the fit."));
        }
        int cut = busy[busy.length - Math.max(1, busy.length / HELD_OUT_ONE_IN)];
        History.Rows rows = history.rows();
        HoldOut test = HoldOut.of(
                new PooledLanes(rows.shipments(), rows.bids(), row -> period(row) < cut),
                new PooledLanes(rows.shipments(), rows.bids(), row -> period(row) >= cut),
                rows.carriers().size());
        List<String> lines = new ArrayList<>();
        lines.add("A fit to the first " + periods(cut) + " was used to predict the last "
                + periods(timeline.count() - cut)
                + ", held out from " + timeline.start(cut) + ". It knows the lanes of "
                + Numbers.percent(test.covered())
                + " of their volume.");
        if (test.covered() > 0) {
            lines.add("Shares: " + Numbers.percent(test.shareError())
                    + " of that volume went to another carrier than predicted ("
                    + Numbers.percent(test.naiveShareError()) + " if each carrier had one share on all lanes).");
            if (!Double.isNaN(test.rateError())) {
                lines.add("Rates: a carrier's mean rate on a lane was off by " + Numbers.percent(test.rateError())
                        + " on average (" + Numbers.percent(test.naiveRateError())
                        + " if each had one rate on all lanes).");
            }
            String money = history.units().money();
            lines.add("Spend: " + Units.after(Numbers.amount(test.predictedSpend()), money) + " was predicted and "
                    + Units.after(Numbers.amount(test.actualSpend()), money) + " paid, so the prediction was off by "
                    + Numbers.percentChange(test.predictedSpend() / test.actualSpend() - 1) + ".");
            poor = Math.abs(test.predictedSpend() / test.actualSpend() - 1) > POOR || test.rateError() > POOR;
            if (poor) {
                lines.add(
                        "That is a poor prediction: rates have changed, or differ from load to load for reasons that the fit"
                                + " does not know. Fit a shorter or more uniform history before you rely on it.");
            }
            lines.add("This tests whether shares and rates persist. It does not test the spread.");
        }
        return new Section(HEADING, lines);
    }

    private int period(int row) {
        return timeline.period(history.rows().shipments().date(row));
    }

    private String periods(int count) {
        return count == 1
                ? timeline.unit().word()
                : Numbers.count(count, timeline.unit().word());
    }
}
