package org.haulberg.model.dates;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a text means under each {@link DateOrder} that makes a date of it.
 *
 * @param byOrder has all orders, with one meaning, for a text that leaves nothing open
 */
public record DateReadings(Map<DateOrder, DateSpan> byOrder) {
    /** Of a text that is no date. */
    public static final DateReadings NONE = new DateReadings(Map.of());

    /** Keeps a copy. */
    public DateReadings {
        byOrder = Map.copyOf(byOrder);
    }

    /** Of a text that leaves nothing open. */
    public static DateReadings of(DateSpan span) {
        Map<DateOrder, DateSpan> all = new EnumMap<>(DateOrder.class);
        Stream.of(DateOrder.values()).forEach(order -> all.put(order, span));
        return new DateReadings(all);
    }

    /** Whether any order makes a date of the text. */
    public boolean isDate() {
        return !byOrder.isEmpty();
    }

    /** The meaning under one order. */
    public Optional<DateSpan> in(DateOrder order) {
        return Optional.ofNullable(byOrder.get(order));
    }

    /**
     * The orders that the dates of one column leave possible, and that differ in what they make of it: one if the
     * column decides, none if no order reads every date. The year is rarely first when it has two digits, so that order
     * stays beside another only if it brings the dates closer together.
     */
    public static List<DateOrder> possibleOrders(Collection<DateReadings> column) {
        List<DateReadings> dates = column.stream().filter(DateReadings::isDate).toList();
        List<DateOrder> whole = Stream.of(DateOrder.values())
                .filter(order -> dates.stream().allMatch(date -> date.byOrder.containsKey(order)))
                .toList();
        return whole.stream()
                .filter(order -> whole.stream()
                        .filter(earlier -> earlier.ordinal() < order.ordinal())
                        .noneMatch(earlier ->
                                dates.stream().allMatch(date -> date.in(earlier).equals(date.in(order)))
                                        || order == DateOrder.YEAR_FIRST && days(dates, earlier) <= days(dates, order)))
                .toList();
    }

    private static long days(List<DateReadings> dates, DateOrder order) {
        LongSummaryStatistics days = dates.stream()
                .mapToLong(date -> date.byOrder.get(order).start().toEpochDay())
                .summaryStatistics();
        return days.getMax() - days.getMin();
    }
}
