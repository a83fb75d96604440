package org.haulberg.report;

import java.util.List;
import org.haulberg.figures.Format;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.study.whatif.Shift;

/** The pieces that findings are made of, in a scenario's units. */
record Phrases(Units units) {
    /** A larger share would be written as 100.0%. */
    static final double WHOLE = 0.9995;

    /** The size of an amount of money, without its sign. */
    String size(double amount) {
        return money(Math.abs(amount));
    }

    String money(double amount) {
        return Units.after(Numbers.compact(amount, 4), units.money());
    }

    String flow(double volume) {
        return Units.after(Numbers.amount(volume), flowUnit());
    }

    /** Such as {@code rises from 12.50 to 14.10 EUR/t (+12.8%)}. */
    String priceMove(Shift price) {
        return move(price, Format.PRICE, units.price());
    }

    /** With enough digits to tell the two amounts apart. */
    String moneyMove(Shift amount) {
        if (amount.change() == 0) {
            return "stays at " + money(amount.after());
        }
        int digits = (int) Math.max(4, Math.min(9, 2 - Math.floor(Math.log10(Math.abs(amount.share())))));
        return (amount.change() > 0 ? "rises" : "falls") + " from " + Numbers.compact(amount.before(), digits) + " to "
                + Units.after(Numbers.compact(amount.after(), digits), units.money()) + share(amount);
    }

    String flowMove(Shift volume) {
        return move(volume, Format.AMOUNT, flowUnit());
    }

    /** Without a unit, a flow would read as a total over the horizon. */
    private String flowUnit() {
        return units.flow().isEmpty() ? "per unit of time" : units.flow();
    }

    /** The relative change in brackets, if there is one. */
    static String share(Shift value) {
        return Double.isFinite(value.share()) ? " (" + Numbers.percentChange(value.share()) + ")" : "";
    }

    /** A share of a whole, such as {@code 12.5%} or {@code all}. */
    static String part(double share) {
        return share > WHOLE ? "all" : Numbers.percent(share);
    }

    /** Such as {@code a, b and c}. */
    static String and(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String sentence(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
    }

    private static String move(Shift value, Format format, String unit) {
        String after = Units.after(format.text(value.after()), unit);
        return value.moves()
                ? (value.change() > 0 ? "rises" : "falls") + " from " + format.text(value.before()) + " to " + after
                        + share(value)
                : "stays at " + after;
    }
}
