package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.figures.Numbers;
import org.haulberg.game.Indexed;

/** The rows of a summary's table: all of a few, in order, or else those with the largest first number. */
final class Leaders {
    private static final int MOST_SHOWN_IN_FULL = 15;
    private static final int SHOWN_OF_MANY = 10;

    private final Indexed elements;
    private final List<double[]> rows;
    private List<Integer> shown = new ArrayList<>();

    Leaders(Indexed elements, List<double[]> rows) {
        this.elements = elements;
        this.rows = rows;
        for (int index = 0; index < rows.size(); index++) {
            shown.add(index);
        }
        if (rows.size() > MOST_SHOWN_IN_FULL) {
            shown.sort((one, other) -> Double.compare(rows.get(other)[0], rows.get(one)[0]));
            shown = shown.subList(0, SHOWN_OF_MANY);
        }
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (int index : shown) {
            names.add(elements.id(index));
        }
        return names;
    }

    double[] column(int column) {
        double[] values = new double[shown.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = rows.get(shown.get(row))[column];
        }
        return values;
    }

    /** Says how many were left out, and what their first numbers add up to. */
    void tellRest(String plural, PrintWriter out) {
        if (shown.size() < rows.size()) {
            double rest = 0;
            for (int index = 0; index < rows.size(); index++) {
                rest += shown.contains(index) ? 0 : rows.get(index)[0];
            }
            out.println("  and " + Numbers.fixed(rows.size() - shown.size(), 0) + " smaller " + plural + ", with "
                    + Numbers.amount(rest) + " together");
        }
    }
}
