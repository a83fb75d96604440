package org.haulberg.figures.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.figures.Format;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.Game;
import org.haulberg.game.Periods;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/**
 * Puts a game's elements and amounts into words.
 *
 * @param nodeNames the names of the nodes that have one, by id
 */
public record Words(Game game, Units units, Map<String, String> nodeNames) {
    private static final int MOST_LISTED = 5;

    /** The words of a scenario, for its game. */
    public static Words of(Game game, Scenario scenario) {
        var names = new HashMap<String, String>();
        scenario.getNetwork().getNodes().forEach(node -> names.put(node.getId(), Labels.display(node)));
        return new Words(game, Units.of(scenario), names);
    }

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

    /** One of the game's lanes, as in "Beckum to Cologne". */
    String lane(int lane) {
        return node(game.plants().id(game.lanes().plant(lane))) + " to "
                + node(game.markets().id(game.lanes().market(lane)));
    }

    String money(double amount) {
        return withUnit(amount, units.money());
    }

    String price(double amount) {
        return Math.abs(amount) >= 1 && amount != Math.rint(amount)
                ? Units.after(Format.PRICE.text(amount), units.price())
                : withUnit(amount, units.price());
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
            runs.add(
                    first == last
                            ? name(periods.get(first))
                            : name(periods.get(first)) + " to " + name(periods.get(last)));
            first = last + 1;
        }
        if (runs.size() > MOST_LISTED) {
            return periods.size() + " of the " + game.periods().count() + " periods";
        }
        return (dated() ? "" : periods.size() == 1 ? "period " : "periods ") + list(runs);
    }

    /** What a carrier's cost on a lane comes from, as a sentence. */
    String route(int plant, int market, int carrier, int period) {
        String cost = price(game.routing().cost(plant, market, carrier, period));
        if (game.routing().isListed(plant, market, carrier, period)) {
            return "Its listed cost is " + cost + ".";
        }
        List<String> stops = game.routing().stops(plant, market, carrier, period).stream()
                .map(node -> node(game.nodes().id(node)))
                .toList();
        boolean handled = game.carriers().handlingCost(carrier) > 0;
        if (stops.size() < 2) {
            return "The market is at the plant, so "
                    + (handled ? "it has only its handling cost of " + cost + "." : "the route costs nothing.");
        }
        String way = stops.size() > 8 ? "over " + Numbers.count(stops.size() - 1L, "arc") : String.join(" > ", stops);
        return "Its cheapest route, " + way + ", costs " + cost + (handled ? " with handling." : ".");
    }

    private boolean dated() {
        return game.periods().date(0).isPresent();
    }

    private String name(int period) {
        return dated() ? game.periods().label(period) : Integer.toString(period);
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
    public static String list(List<String> items) {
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

    String title(String subject, int period) {
        return capital(subject) + ", " + game.periods().label(period);
    }

    /** The text with its first letter in upper case. */
    public static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String withUnit(double amount, String unit) {
        // Three digits below 10, since 2.315 is easily misread as thousands.
        String number = Math.abs(amount) < 10
                ? Numbers.significant(Math.abs(amount) < 1e-9 ? 0 : amount, 3)
                : Numbers.amount(amount);
        return Units.after(number, unit);
    }
}
