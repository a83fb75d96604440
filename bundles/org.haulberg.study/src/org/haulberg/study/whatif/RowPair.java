package org.haulberg.study.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The rows that two summaries have for one element.
 *
 * @param <T>    the rows' class
 * @param before the baseline's rows; none if it lacks the element
 * @param after  the variant's rows
 */
record RowPair<T>(List<T> before, List<T> after) {
    /** The rows grouped by a key, in the order in which the keys first occur. */
    Map<String, RowPair<T>> by(Function<T, String> key) {
        Map<String, RowPair<T>> groups = new LinkedHashMap<>();
        Function<String, RowPair<T>> empty = id -> new RowPair<>(new ArrayList<>(), new ArrayList<>());
        before.forEach(
                row -> groups.computeIfAbsent(key.apply(row), empty).before().add(row));
        after.forEach(
                row -> groups.computeIfAbsent(key.apply(row), empty).after().add(row));
        return groups;
    }

    /** Each side's sum, which is 0 without rows. */
    Shift sum(ToDoubleFunction<T> value) {
        return new Shift(total(before, value), total(after, value));
    }

    /** Each side's sum of the one divided by its sum of the other; NaN where that is 0. */
    Shift ratio(ToDoubleFunction<T> above, ToDoubleFunction<T> below) {
        Shift top = sum(above);
        Shift bottom = sum(below);
        return new Shift(
                bottom.before() > 0 ? top.before() / bottom.before() : Double.NaN,
                bottom.after() > 0 ? top.after() / bottom.after() : Double.NaN);
    }

    /** Each side's weighted mean; NaN without weight. */
    Shift mean(ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        return ratio(
                row -> weight.applyAsDouble(row) > 0 ? weight.applyAsDouble(row) * value.applyAsDouble(row) : 0,
                weight);
    }

    /** The value of an element that has one row on a side; NaN where it has none. */
    Shift single(ToDoubleFunction<T> value) {
        return ratio(value, row -> 1);
    }

    private double total(List<T> rows, ToDoubleFunction<T> value) {
        double sum = 0;
        for (T row : rows) {
            sum += value.applyAsDouble(row);
        }
        return sum;
    }
}
