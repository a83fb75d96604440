package org.haulberg.ui.internal.table;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.Aggregation;
import org.haulberg.figures.catalogue.Dimension;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.game.Periods;
import org.haulberg.io.table.Table;

/** A result table with its periods and units, and what the catalogue of figures says about its columns. */
public record FigureTable(Table table, Periods periods, Units units) {

    FigureTable with(UnaryOperator<Table> change) {
        return new FigureTable(change.apply(table), periods, units);
    }

    Aggregation aggregation(String column) {
        return figure(column).map(Figure::aggregation).orElse(Aggregation.NONE);
    }

    /** Returns the column that weights the named one's mean. */
    String weight(String column) {
        return figure(column).map(Figure::weight).orElse("");
    }

    Format format(String column) {
        return figure(column).map(Figure::format).orElse(Format.AMOUNT);
    }

    /** Tells whether a column holds goods per unit of time, which add up to a quantity over several periods. */
    boolean isFlow(String column) {
        return figure(column)
                .filter(figure -> figure.dimension() == Dimension.FLOW)
                .isPresent();
    }

    private Optional<Figure> figure(String column) {
        return Subject.figure(table.name(), column);
    }
}
