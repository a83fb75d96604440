package org.haulberg.fit.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.internal.Digits;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.scenario.ScenarioFactory;

/** Chooses the spread: the one given, or else the first plausible one of the margin's, the scatter's and the default. */
final class SpreadChoice {
    /** Rates that scatter by less than about 1% are set by contract, not load by load. */
    private static final double LEAST_PLAUSIBLE = 0.01;
    /** A carrier's cost for one load would have a standard deviation of over 52% of its mean. */
    private static final double MOST_PLAUSIBLE = 0.5;

    private static final int LEAST_FREEDOM = 30;
    /** The most that the interval's upper end may be of its lower. */
    private static final double WIDEST = 2;

    private static final double NEARLY_ALL = 0.95;
    private static final int DIGITS = 3;
    private static final int MARGIN_DIGITS = 9;

    private final PooledLanes pool;
    private final double maxMarkup;
    private final List<String> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final double spread;
    private boolean assumed;

    SpreadChoice(History history, Timeline timeline, FitOptions options, double maxMarkup) throws InputException {
        pool = history.pool();
        this.maxMarkup = maxMarkup;
        OptionalDouble found = options.spread();
        found.ifPresent(given -> lines.add("The spread is " + text(given) + ", as given."));
        if (options.margin().isPresent()) {
            found = fromMargin(options.margin().getAsDouble(), history.source().place());
        }
        if (found.isEmpty()) {
            found = fromScatter(history.rows(), history.outliers(), timeline);
        }
        spread = found.orElseGet(this::fallBack);
    }

    double spread() {
        return spread;
    }

    /** Whether nothing but the default was left. */
    boolean isAssumed() {
        return assumed;
    }

    /** How the spread was found. */
    List<String> lines() {
        return lines;
    }

    /** Clauses on each estimate that was not used. */
    List<String> warnings() {
        return warnings;
    }

    private OptionalDouble fromMargin(double margin, Place source) throws InputException {
        UnivariateFunction marginAt = tried -> new FittedCosts(pool, tried, maxMarkup).margin();
        double least = marginAt.value(SpreadSearch.LEAST);
        double most = marginAt.value(SpreadSearch.MOST);
        if (margin <= least || margin >= most) {
            throw source.refuse("no spread gives a margin of " + Numbers.percent(margin) + ": with markups of at most "
                    + Numbers.percent(maxMarkup) + ", which a carrier earns where it is alone, the margin lies from "
                    + Numbers.percent(least) + " to " + Numbers.percent(most) + "; set a "
                    + (margin <= least ? "lower" : "higher") + " ceiling with --max-markup");
        }
        double found = SpreadSearch.solve(marginAt, margin);
        String basis = "a margin of " + Numbers.percent(margin);
        if (found > MOST_PLAUSIBLE) {
            lines.add(
                    "The spread that gives " + basis + " is " + text(found) + ". That is implausible, and was not used:"
                            + " above " + text(MOST_PLAUSIBLE)
                            + ", a carrier's cost would vary by more than half from load to load."
                            + " The ceiling on markups is probably higher than assumed.");
            warnings.add("the spread that gives " + basis + ", " + text(found) + ", is implausible and was not used;"
                    + " raise the ceiling with --max-markup");
            return OptionalDouble.empty();
        }
        lines.add("The spread is " + text(found) + ", which gives the carriers " + basis + " of the spend, as given.");
        return OptionalDouble.of(Digits.rounded(found, MARGIN_DIGITS));
    }

    private OptionalDouble fromScatter(History.Rows rows, OutlyingRates outliers, Timeline timeline) {
        if (timeline.namesOnlyPeriods() && hasOneRowForEachDate(rows.shipments())) {
            lines.add(
                    "The dates name whole periods, with one row for each lane and carrier, so the rows seem to be sums. Their scatter says nothing of single loads.");
            return OptionalDouble.empty();
        }
        boolean slips = outliers.areSlips();
        RateScatter.Estimate estimate = RateScatter.estimate(
                rows, row -> !(slips && outliers.has(row)), timeline.numbered(CalendarUnit.MONTH), maxMarkup);
        if (estimate.freedom() < LEAST_FREEDOM) {
            lines.add("Too few loads repeat a lane and carrier to show how rates scatter: " + estimate.freedom()
                    + ", where " + LEAST_FREEDOM + " are needed.");
            return OptionalDouble.empty();
        }
        String figure = text(estimate.spread()) + " (95% interval " + text(estimate.low()) + " to "
                + text(estimate.high()) + ")";
        Optional<String> objection = objection(estimate);
        lines.add(
                objection.isEmpty()
                        ? "The spread is " + figure + ", estimated from the scatter of rates."
                        : "The scatter of rates gives a spread of " + figure
                                + ". That is implausible, and was not used: " + objection.get() + ".");
        lines.add(
                "Single loads' rates scatter by " + Numbers.percent(estimate.deviation())
                        + " around each carrier's mean on each lane"
                        + (slips ? ", without " + Numbers.count(outliers.count(), "outlier") + "." : ".")
                        + (estimate.takenOut() > 0
                                ? " Load size and month explain " + Numbers.percent(estimate.takenOut())
                                        + " of that variance, which was taken out first."
                                : "")
                        + " The interval covers chance alone; scatter from other causes than competition makes the estimate too high.");
        return objection.isEmpty()
                ? OptionalDouble.of(Digits.rounded(estimate.spread(), DIGITS))
                : OptionalDouble.empty();
    }

    /** A few corrections may stand beside the sums. */
    private static boolean hasOneRowForEachDate(Shipments shipments) {
        PairIndex different = new PairIndex();
        for (int row = 0; row < shipments.size(); row++) {
            different.of(shipments.bid(row), shipments.date(row));
        }
        return different.size() > NEARLY_ALL * shipments.size();
    }

    private static Optional<String> objection(RateScatter.Estimate estimate) {
        if (estimate.spread() > MOST_PLAUSIBLE) {
            return Optional.of(
                    "above " + text(MOST_PLAUSIBLE) + ", a carrier's cost would vary by more than half from load to"
                            + " load. These rates differ for other reasons, such as shipment size, the goods, fuel or the year");
        }
        if (estimate.spread() < LEAST_PLAUSIBLE) {
            return Optional.of("rates that hardly scatter are set by contract, and do not show how costs vary");
        }
        return estimate.high() > WIDEST * estimate.low()
                ? Optional.of("the interval is too wide to rest on, as a few loads or lanes decide it")
                : Optional.empty();
    }

    private double fallBack() {
        double usual = ScenarioFactory.eINSTANCE.createScenario().getCostSpread();
        assumed = true;
        lines.add("The default spread of " + text(usual)
                + " was used in its place. The history is given back under any spread,"
                + " but margins and the answers to what-ifs depend on it.");
        warnings.add("the history gives no plausible spread, so " + text(usual)
                + " was assumed; set it with --spread, or name the carriers' margin with --margin");
        return usual;
    }

    private static String text(double spread) {
        return Numbers.significant(spread, spread < 1 ? DIGITS : 2);
    }
}
