package org.haulberg.model.dates;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads days, weeks, months, quarters and years as people write them. A text is cut into numbers and words, and its
 * shape says what they are: {@code 2-Jun-06} has the shape {@code nMn}, and {@code 2026-Q1} has {@code YQn}. A time of
 * day is dropped, with its zone, so a date is the one on the writer's calendar.
 */
public final class DateText {
    private static final int LONGEST = 64;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;
    /** Two digits below this are a year of this century. */
    private static final int PIVOT = 70;

    private static final Pattern ZONED_TIME_INSIDE = Pattern.compile(" \\d\\d:\\d\\d:\\d\\d( [a-z]{1,5})?(?= \\d{4}$)");
    private static final Pattern TIME =
            Pattern.compile("(?:(?<=\\d)t|,? +|(?<=\\d{4}):)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?"
                    + " ?(?:[ap]\\.?m\\.?)? ?[a-z]{0,5} ?(?:[-+]\\d\\d(?::?\\d\\d)?)?$"
                    + "| \\d\\d\\.\\d\\d\\.\\d\\d(?:\\.\\d+)? [ap]m$|(?<=^\\d{8})t?\\d{6}z?$");
    private static final Pattern TOKEN = Pattern.compile("\\G[-\\s/.,'’_年月日]*+(?:(\\d{1,8}+)|([a-z]++)|$)");
    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "er", "of", "de", "del", "feira", "cy");
    private static final Set<String> QUARTER = Set.of("q", "qtr", "quarter", "quartal", "trimestre", "kwartaal");
    private static final Set<String> WEEK = Set.of("w", "wk", "week", "kw", "cw");

    private final StringBuilder shape = new StringBuilder();
    private final List<Integer> values = new ArrayList<>();
    private final boolean dotted;
    private int lastDigits;

    private DateText(boolean dotted) {
        this.dotted = dotted;
    }

    /** All that a text can mean. A plain number is a date only as {@code 2026}, {@code 202601} or {@code 20260131}. */
    public static DateReadings read(String text) {
        if (text.length() > LONGEST || text.startsWith("-")) {
            return DateReadings.NONE;
        }
        String date = ZONED_TIME_INSIDE.matcher(MonthNames.fold(text).strip()).replaceFirst("");
        date = TIME.matcher(date).replaceFirst("");
        DateText reader = new DateText(date.indexOf('.') > 0);
        try {
            return reader.cut(date) ? reader.readings() : DateReadings.NONE;
        } catch (DateTimeException noSuchDay) {
            return DateReadings.NONE;
        }
    }

    private boolean cut(String text) {
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            if (token.group(1) != null) {
                number(token.group(1));
            } else if (token.group(2) == null) {
                return true;
            } else if (!word(token.group(2))) {
                return false;
            }
        }
        return false;
    }

    private void number(String digits) {
        lastDigits = digits.length();
        if (lastDigits == "yyyymm".length() || lastDigits == "yyyymmdd".length()) {
            number(digits.substring(0, "yyyy".length()));
            for (int at = "yyyy".length(); at < digits.length(); at += 2) {
                number(digits.substring(at, at + 2));
            }
        } else {
            int value = Integer.parseInt(digits);
            boolean year = lastDigits == "yyyy".length() && value >= FIRST_YEAR && value <= LAST_YEAR;
            add(year ? 'Y' : lastDigits <= 2 ? 'n' : '?', value);
        }
    }

    private boolean word(String word) {
        if (QUARTER.contains(word) || WEEK.contains(word)) {
            shape.append(QUARTER.contains(word) ? 'Q' : 'W');
        } else if (MonthNames.month(word) > 0) {
            add('M', MonthNames.month(word));
        } else {
            return FILLERS.contains(word) || word.equals("m") && !shape.isEmpty() || MonthNames.isWeekday(word);
        }
        return true;
    }

    private void add(char kind, int value) {
        shape.append(kind);
        values.add(value);
    }

    private DateReadings readings() {
        boolean shortYear = lastDigits == 2;
        return switch (shape.toString()) {
            case "Ynn", "YMn" -> day(at(0), at(1), at(2));
            case "nMY" -> day(at(2), at(1), at(0));
            case "MnY" -> day(at(2), at(0), at(1));
            case "Mnn" -> day(century(at(2)), at(0), at(1));
            case "nMn" -> shortYear ? day(century(at(2)), at(1), at(0)) : DateReadings.NONE;
            case "nnY" -> inEachOrder(at(2), false);
            case "nnn" -> shortYear ? inEachOrder(century(at(2)), true) : DateReadings.NONE;
            // 2026.1 is a number, which may have been October.
            case "Yn" -> dotted && !shortYear ? DateReadings.NONE : month(at(0), at(1));
            case "YM" -> month(at(0), at(1));
            case "nY", "MY" -> month(at(1), at(0));
            case "Mn" -> shortYear ? month(century(at(1)), at(0)) : DateReadings.NONE;
            case "M" -> month(DateSpan.ANY_YEAR, at(0));
            case "YQn", "YnQ" -> quarter(at(0), at(1));
            case "QnY", "nQY" -> quarter(at(1), at(0));
            case "Qnn" -> quarter(century(at(1)), at(0));
            case "nQn" -> shortYear ? quarter(century(at(1)), at(0)) : quarter(century(at(0)), at(1));
            case "Qn", "nQ" -> quarter(DateSpan.ANY_YEAR, at(0));
            case "YWn" -> week(at(0), at(1));
            case "WnY" -> week(at(1), at(0));
            case "Y" -> DateReadings.of(new DateSpan(LocalDate.of(at(0), 1, 1), CalendarUnit.YEAR));
            default -> DateReadings.NONE;
        };
    }

    private DateReadings inEachOrder(int year, boolean yearMayBeFirst) {
        Map<DateOrder, DateSpan> readings = new EnumMap<>(DateOrder.class);
        dayIfAny(year, at(1), at(0)).ifPresent(day -> readings.put(DateOrder.DAY_FIRST, day));
        dayIfAny(year, at(0), at(1)).ifPresent(day -> readings.put(DateOrder.MONTH_FIRST, day));
        if (yearMayBeFirst) {
            dayIfAny(century(at(0)), at(1), at(2)).ifPresent(day -> readings.put(DateOrder.YEAR_FIRST, day));
        }
        return new DateReadings(readings);
    }

    private int at(int index) {
        return values.get(index);
    }

    private static int century(int year) {
        return year + (year < PIVOT ? 2000 : FIRST_YEAR);
    }

    private static Optional<DateSpan> dayIfAny(int year, int month, int day) {
        try {
            return Optional.of(new DateSpan(LocalDate.of(year, month, day), CalendarUnit.DAY));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static DateReadings day(int year, int month, int day) {
        return dayIfAny(year, month, day).map(DateReadings::of).orElse(DateReadings.NONE);
    }

    private static DateReadings month(int year, int month) {
        return DateReadings.of(new DateSpan(LocalDate.of(year, month, 1), CalendarUnit.MONTH));
    }

    private static DateReadings quarter(int year, int quarter) {
        return DateReadings.of(new DateSpan(LocalDate.of(year, 3 * quarter - 2, 1), CalendarUnit.QUARTER));
    }

    /** 4 January always lies in the first week of ISO 8601. */
    private static DateReadings week(int year, int week) {
        LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
        return monday.get(IsoFields.WEEK_BASED_YEAR) == year
                ? DateReadings.of(new DateSpan(monday, CalendarUnit.WEEK))
                : DateReadings.NONE;
    }
}
