package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.Game;
import org.haulberg.game.Periods;

/**
 * Puts a game's elements and amounts into words.
 *
 * @param nodeNames the names of the nodes that have one, by id
 */
public record Words(Game game, Units units, Map<String, String> nodeNames) {
    private static final int MOST_LISTED = 5;

    String node(String id) {
        return nodeNames.getOrDefault(id, id);
    }

    String plant(int plant) {
        return "plant " + node(game.plants().id(plant));
    }

    String market(int market) {
        return "market " + node(game.markets().id(market));
    }

    String carrier(int carrier) {
        return "carrier " + game.carriers().id(carrier);
    }

    String money(double amount) {
        return withUnit(amount, units.money());
    }

    String price(double amount) {
        return withUnit(amount, units.price());
    }

    String flow(double amount) {
        return withUnit(amount, units.flow());
    }

    String quantity(double amount) {
        return withUnit(amount, units.quantity());
    }

    /** One unit of capacity, as in "1 t/week". */
    String unitOfFlow() {
        return units.flow().isEmpty() ? "one unit" : "1 " + units.flow();
    }

    /** Rising periods, with runs joined: "periods 0 to 3 and 7". */
    String periods(List<Integer> periods) {
        if (periods.size() == game.periods().count() && periods.size() > 1) {
            return "every period";
        }
        var runs = new ArrayList<String>();
        for (int first = 0; first < periods.size(); ) {
            int last = first;
            while (last + 1 < periods.size() && periods.get(last + 1) == periods.get(last) + 1) {
                last++;
            }
            runs.add(first == last ? periods.get(first).toString() : periods.get(first) + " to " + periods.get(last));
            first = last + 1;
        }
        if (runs.size() > MOST_LISTED) {
            return periods.size() + " of the " + game.periods().count() + " periods";
        }
        return (periods.size() == 1 ? "period " : "periods ") + list(runs);
    }

    /** Some periods in a row: "period 3", "periods 3 to 7" or "Apr 2027 to Aug 2027". */
    public static String stretch(Periods periods, int first, int last) {
        if (first == last) {
            return periods.label(first);
        }
        return periods.date(0).isEmpty()
                ? "periods " + first + " to " + last
                : periods.label(first) + " to " + periods.label(last);
    }

    /** "a, b and c"; a long list ends in "and 7 more". */
    static String list(List<String> items) {
        var shown = new ArrayList<>(items);
        if (items.size() > MOST_LISTED + 1) {
            shown = new ArrayList<>(items.subList(0, MOST_LISTED));
            shown.add(Numbers.amount(items.size() - MOST_LISTED) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    static String title(String subject, int period) {
        return capital(subject) + ", period " + period;
    }

    static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String count(long count, String noun) {
        return Numbers.amount(count) + ' ' + noun + (count == 1 ? "" : "s");
    }

    private static String withUnit(double amount, String unit) {
        // Three digits below 10, since 2.315 is easily misread as thousands.
        String number = Math.abs(amount) < 10
                ? Numbers.significant(Math.abs(amount) < 1e-9 ? 0 : amount, 3)
                : Numbers.amount(amount);
        return unit.isEmpty() ? number : number + ' ' + unit;
    }
}
