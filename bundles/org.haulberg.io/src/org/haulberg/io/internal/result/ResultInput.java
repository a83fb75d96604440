package org.haulberg.io.internal.result;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.game.MarketRule;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.json.JsonInput;
import org.haulberg.model.InputException;

/** The values of a result file, read against its game. Whatever does not fit is noted as a fault, with its place. */
record ResultInput(JsonInput json, Game game, Faults faults) {
    /** One number a period. If {@code blanks} are allowed, null is read as 0. */
    double[] series(boolean blanks) throws IOException, InputException {
        double[] values = new double[game.periods().count()];
        long[] count = {0};
        json.array(element -> values[(int) Math.min(count[0]++, values.length - 1)] =
                blanks ? element.optionalNumber().orElse(0) : element.number());
        if (count[0] != values.length) {
            error("the list has " + Names.count(count[0], "number") + ", but the scenario has "
                    + Names.count(values.length, "period"));
        }
        return values;
    }

    /** One number a period, or null if anything else stands there. */
    double[] seriesIfWhole() throws IOException, InputException {
        if (json.token() != JsonToken.START_ARRAY) {
            return null;
        }
        List<Double> values = new ArrayList<>();
        json.array(element -> values.add(
                element.token().isNumeric() ? element.optionalNumber().orElse(Double.NaN) : Double.NaN));
        return values.size() == game.periods().count() && !values.contains(Double.NaN)
                ? values.stream().mapToDouble(Double::doubleValue).toArray()
                : null;
    }

    /** The index of an id, or -1 if the game lacks it. */
    int index(Indexed elements, String noun, String id) {
        int index = elements.indexOf(id);
        if (index < 0) {
            error("the scenario has no " + noun + " " + Names.quote(id));
        }
        return index;
    }

    /** The index of an id that may stand only once. */
    int index(Indexed elements, String noun, String id, BitSet seen) {
        int index = index(elements, noun, id);
        if (index >= 0) {
            if (seen.get(index)) {
                error("the " + noun + " " + Names.quote(id) + " is there twice");
            }
            seen.set(index);
        }
        return index;
    }

    /** Whether all the keys were found. */
    boolean require(Set<String> found, String... keys) {
        boolean whole = true;
        for (String key : keys) {
            if (!found.contains(key)) {
                error("the key " + key + " is missing");
                whole = false;
            }
        }
        return whole;
    }

    void error(String cause) {
        faults.error(json.place(), cause);
    }

    /** Whether a rate or a price may be missing, as it is under the tender rule where nothing moves. */
    boolean isTender() {
        return game.rule() == MarketRule.TENDER;
    }
}
