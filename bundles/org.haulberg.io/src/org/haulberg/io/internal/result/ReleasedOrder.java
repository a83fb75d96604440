package org.haulberg.io.internal.result;

import java.util.Comparator;
import java.util.List;
import org.haulberg.figures.catalogue.Figure;

/** The order in which the first version of the result files has the players' figures. Scripts may count on it. */
final class ReleasedOrder {
    static final List<String> PLAYER_COLUMNS = List.of(
            "npv", "revenue", "freight_cost", "production_cost", "holding_cost", "route_cost", "hauled", "loss");

    /** Puts those figures first. A stable sort leaves the others in the catalogue's order. */
    static final Comparator<Figure> OF_FIGURES = Comparator.comparingInt(
            figure -> Math.floorMod(PLAYER_COLUMNS.indexOf(figure.column()), PLAYER_COLUMNS.size() + 1));

    private ReleasedOrder() {}
}
