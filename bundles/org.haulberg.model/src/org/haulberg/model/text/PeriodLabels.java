package org.haulberg.model.text;

import java.time.DateTimeException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.Calendars;
import org.haulberg.model.Periods;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateOrder;
import org.haulberg.model.dates.DateReadings;
import org.haulberg.model.dates.DateSpan;
import org.haulberg.model.dates.DateText;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.scenario.Scenario;

/** The calendar's names for a scenario's periods, such as {@code Jul 2027}. Without a calendar, they go by number. */
public final class PeriodLabels {
    private final int count;

    /** Null without a calendar. */
    private final org.haulberg.game.Periods dated;

    private PeriodLabels(int count, org.haulberg.game.Periods dated) {
        this.count = count;
        this.dated = dated;
    }

    /** The labels as the scenario now stands. It may be null, or have a horizon that is not valid. */
    public static PeriodLabels of(Scenario scenario) {
        Horizon horizon = scenario == null ? null : scenario.getHorizon();
        int count = Periods.count(horizon);
        if (count == 0 || horizon.getStartDate() == null) {
            return new PeriodLabels(count, null);
        }
        try {
            // Dates need only the first day and the step, so one period stands for them all.
            var dated = org.haulberg.game.Periods.of(0, horizon.getStep(), horizon.getStep(), 0)
                    .withCalendar(
                            horizon.getStartDate(), Calendars.unit(scenario).word());
            dated.date(count);
            return new PeriodLabels(count, dated);
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException beyondTheCalendar) {
            return new PeriodLabels(count, null);
        }
    }

    /** As {@link FeatureText#of}, but with a period by its label. */
    public static String text(EObject element, EStructuralFeature feature) {
        String text = FeatureText.of(element, feature);
        return !text.isEmpty() && feature.getEType() == EcorePackage.Literals.EINT
                ? of(ScenarioEdits.scenarioOf(element)).label((Integer) element.eGet(feature))
                : text;
    }

    /** A period for a cell or a heading: {@code Jul 2027}, or else {@code 6}, as for one outside the horizon. */
    public String label(int period) {
        return isDated(period) ? dated.label(period) : Integer.toString(period);
    }

    /** A period in a sentence: {@code Jul 2027}, or else {@code period 6}. */
    public String phrase(int period) {
        return isDated(period) ? dated.label(period) : "period " + period;
    }

    /** The period with this label, or the one that begins with the date, month, quarter or year in the text. */
    public OptionalInt find(String text) {
        String wanted = text.strip();
        if (dated == null || wanted.matches("\\d{1,9}") && Integer.parseInt(wanted) < count) {
            return OptionalInt.empty();
        }
        OptionalInt labelled = IntStream.range(0, count)
                .filter(period -> dated.label(period).equalsIgnoreCase(wanted))
                .findFirst();
        DateReadings readings = labelled.isPresent() ? DateReadings.NONE : DateText.read(wanted);
        List<DateOrder> orders = DateReadings.possibleOrders(List.of(readings));
        return readings.isDate() && orders.size() == 1
                ? IntStream.range(0, count)
                        .filter(period -> names(readings.in(orders.get(0)).orElseThrow(), period))
                        .findFirst()
                : labelled;
    }

    /** Says how to write a period. */
    public String advice() {
        return dated == null
                ? "Periods count 0, 1, 2 and so on."
                : "The periods run from " + label(0) + " to " + label(count - 1) + ".";
    }

    /** A quarter is not its first month. */
    private boolean names(DateSpan span, int period) {
        return span.start().equals(dated.date(period).orElseThrow())
                && (span.unit() == CalendarUnit.DAY
                        || span.end().plusDays(1).equals(dated.date(period + 1).orElseThrow()));
    }

    private boolean isDated(int period) {
        return dated != null && period >= 0 && period < count;
    }
}
