package org.haulberg.figures.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The figures of one subject, in the order in which they are declared and shown. */
final class FigureList {
    private final List<Figure> figures = new ArrayList<>();

    /** Declares a figure over the horizon. */
    Figure add(String key, String label, Dimension dimension, String help, Figure.Overall formula) {
        return add(key, label, dimension, help, (totals, element, period) -> formula.of(totals, element));
    }

    /** Declares a figure of each period. */
    Figure add(String key, String label, Dimension dimension, String help, Figure.ByPeriod formula) {
        Figure figure = new Figure(key, label, dimension, help, formula);
        figures.add(figure);
        return figure;
    }

    List<Figure> all() {
        return Collections.unmodifiableList(figures);
    }
}
