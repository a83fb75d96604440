package org.haulberg.fit.rates;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.internal.Digits;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.InputException;

/** Deals with a card that has several rates for one lane and carrier, as for weight bands or levels of service. */
final class SeveralRates {
    private static final int LISTED = 6;
    private static final int DIGITS = 12;

    private SeveralRates() {}

    /** Whether the quotes of one lane and carrier disagree. */
    static boolean differ(List<Quote> quotes) {
        return quotes.stream().anyMatch(quote -> quote.rate() != quotes.get(0).rate());
    }

    static double choose(List<Quote> quotes, RateOptions.Several which) {
        DoubleSummaryStatistics rates = quotes.stream().mapToDouble(Quote::rate).summaryStatistics();
        return switch (which) {
            case LOWEST -> rates.getMin();
            case HIGHEST -> rates.getMax();
            case MEAN -> Digits.rounded(rates.getAverage(), DIGITS);
        };
    }

    /** Names the first lane with several rates, the columns in which such rows differ, and the ways to choose. */
    static InputException refusal(RoleTable table, List<List<Quote>> groups, List<Integer> otherColumns) {
        List<Quote> first = groups.get(0);
        Quote one = first.get(0);
        List<Integer> differing = otherColumns.stream()
                .filter(column -> groups.stream()
                        .anyMatch(group -> values(List.of(group), column).size() > 1))
                .toList();
        String cause = "there are " + first.size() + " rates from " + Names.quote(one.origin()) + " to "
                + Names.quote(one.destination()) + (one.carrier().isEmpty() ? "" : " by " + Names.quote(one.carrier()))
                + ", in rows "
                + first.stream()
                        .limit(LISTED)
                        .map(quote -> String.valueOf(quote.row().number()))
                        .collect(Collectors.joining(", "))
                + (groups.size() > 1 ? ", and several for " + Numbers.fixed(groups.size() - 1, 0) + " more" : "")
                + ". ";
        String any = "the lowest, highest or mean rate with --several";
        if (differing.isEmpty()) {
            return table.whole().refuse(cause + "No other column tells them apart. Remove all but one, or take " + any);
        }
        List<String> headers = table.data().names();
        return table.whole()
                .refuse(cause + "Such rows differ in "
                        + differing.stream()
                                .map(column -> Names.quote(headers.get(column)) + " ("
                                        + RoleTable.quoted(values(groups, column), LISTED) + ")")
                                .collect(Collectors.joining(" and "))
                        + ". Keep one kind of row with --where \"" + Names.shorten(headers.get(differing.get(0))) + "="
                        + Names.shorten(one.row().cell(differing.get(0)).text()) + "\", or take " + any);
    }

    private static List<String> values(List<List<Quote>> groups, int column) {
        return groups.stream()
                .flatMap(Collection::stream)
                .map(quote -> quote.row().cell(column).text())
                .distinct()
                .toList();
    }
}
