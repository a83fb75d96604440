package org.haulberg.model.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import org.eclipse.emf.ecore.EAttribute;
import org.haulberg.model.Calendars;
import org.haulberg.model.Limits;
import org.haulberg.model.Periods;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.horizon.Horizon;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Numbers;

/** The horizon must run forwards in whole steps, and discounting must leave something of its last period. */
final class HorizonRules {
    /** The discount rate times the horizon's length, at which the end is worth about a millionth of the start. */
    private static final double STEEP = 14;

    private static final double TOO_STEEP = 100;

    private static final int LAST_YEAR = 9999;
    private static final double MOST_UNITS = 1e6;

    private HorizonRules() {}

    static void check(Horizon horizon, Findings findings) {
        boolean start = Findings.inRange(horizon, HorizonPackage.Literals.HORIZON__START);
        boolean end = Findings.inRange(horizon, HorizonPackage.Literals.HORIZON__END);
        boolean step = Findings.inRange(horizon, HorizonPackage.Literals.HORIZON__STEP);
        boolean rate = Findings.inRange(horizon, HorizonPackage.Literals.HORIZON__DISCOUNT_RATE);
        double length = horizon.getEnd() - horizon.getStart();
        if (start && end && length <= 0) {
            findings.error(
                    horizon,
                    HorizonPackage.Literals.HORIZON__END,
                    "the end is " + Numbers.format(horizon.getEnd()) + ". Put it after the start, "
                            + Numbers.format(horizon.getStart()) + ".");
        } else if (start && end) {
            if (step && Periods.count(horizon) == 0) {
                refuseStep(horizon, length, findings);
            }
            if (rate) {
                checkDiscount(horizon, length, findings);
            }
        }
    }

    static void checkCalendar(Scenario scenario, Findings findings) {
        Horizon horizon = scenario.getHorizon();
        if (horizon.getStartDate() == null) {
            return;
        }
        double units = horizon.getEnd() - horizon.getStart();
        if (horizon.getStartDate().getYear() < 1
                || horizon.getStartDate().getYear() > LAST_YEAR
                || Periods.count(horizon) > 0 && units > MOST_UNITS) {
            findings.error(
                    horizon,
                    HorizonPackage.Literals.HORIZON__START_DATE,
                    "its dates lie outside the calendar. Correct the start date or the end, or clear the start date.");
        } else if (Calendars.statedUnit(scenario).isEmpty()) {
            findings.warning(
                    horizon,
                    HorizonPackage.Literals.HORIZON__CALENDAR_UNIT,
                    "one unit of time is dated as a month. To say what it is, set the time unit or the calendar unit to"
                            + " day, week, month, quarter or year.");
        }
    }

    private static void refuseStep(Horizon horizon, double length, Findings findings) {
        double steps = length / horizon.getStep();
        String step = "the step " + Numbers.format(horizon.getStep());
        if (Limits.PERIODS.exceededBy(Math.round(horizon.getConvention() == Convention.PAPER ? steps + 1 : steps))) {
            findings.error(
                    horizon,
                    HorizonPackage.Literals.HORIZON__STEP,
                    step + " is too short. " + Limits.PERIODS.refusal() + " Take a longer step or an earlier end.");
            return;
        }
        double whole = Math.max(1, Math.rint(steps));
        findings.error(
                horizon,
                HorizonPackage.Literals.HORIZON__STEP,
                step + " does not divide the time from " + Numbers.format(horizon.getStart()) + " to "
                        + Numbers.format(horizon.getEnd()) + ". Take a step of " + rounded(length / whole)
                        + ", or end at " + rounded(horizon.getStart() + whole * horizon.getStep()) + ".");
    }

    private static void checkDiscount(Horizon horizon, double length, Findings findings) {
        EAttribute feature = HorizonPackage.Literals.HORIZON__DISCOUNT_RATE;
        String rate = "the discount rate " + Numbers.format(horizon.getDiscountRate());
        String cure = " Enter it as a fraction per unit of time: 0.05 for 5%.";
        double exponent = horizon.getDiscountRate() * length;
        if (Math.abs(exponent) > TOO_STEEP) {
            findings.error(horizon, feature, rate + " is too steep for a horizon this long." + cure);
        } else if (exponent > STEEP) {
            findings.warning(
                    horizon, feature, rate + " leaves the end worth less than a millionth of the start." + cure);
        } else if (exponent < 0) {
            findings.warning(
                    horizon, feature, rate + " makes later profit worth more. If that is not meant, enter 0 or more.");
        }
    }

    /** Drops the noise in the last digits of a computed number. */
    static String rounded(double value) {
        return Numbers.format(new BigDecimal(value).round(new MathContext(12)).doubleValue());
    }
}
