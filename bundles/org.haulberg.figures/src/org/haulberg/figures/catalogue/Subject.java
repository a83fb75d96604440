package org.haulberg.figures.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;

/** What figures are about. This is the way into the catalogue: each subject lists its figures, and names their table. */
public enum Subject {
    /** The bound on the shipper's NPV. Its one element is 0. */
    PROOF("summary", "Summary", ShipperFigures.PROOF),
    /** The shipper over the horizon. Its one element is 0. */
    SHIPPER("players", "Players", ShipperFigures.OVERALL),
    /** A carrier over the horizon. */
    CARRIER("players", "Carriers", CarrierFigures.OVERALL),
    /** A plant over the horizon. */
    PLANT("plant_totals", "Plant totals", PlantFigures.OVERALL),
    /** A market over the horizon. */
    MARKET("market_totals", "Market totals", MarketFigures.OVERALL),
    /** A lane over the horizon, as {@link LaneIndex} numbers them. */
    LANE("lane_totals", "Lane totals", LaneFigures.OVERALL),
    /** A carrier in a period. */
    CARRIER_PERIOD("fleets", "Fleets", CarrierFigures.BY_PERIOD),
    /** A plant in a period. */
    PLANT_PERIOD("production", "Plants", PlantFigures.BY_PERIOD),
    /** A market in a period. */
    MARKET_PERIOD("sales", "Markets", MarketFigures.BY_PERIOD),
    /** A carrier on a lane in a period; {@link LaneIndex} numbers these bids. */
    BID_PERIOD("lanes", "Lanes", LaneFigures.BY_PERIOD);

    private final String table;
    private final String title;
    private final FigureList figures;

    Subject(String table, String title, FigureList figures) {
        this.table = table;
        this.title = title;
        this.figures = figures;
    }

    /** The figure in a column of a result table, if that column is one. */
    public static Optional<Figure> figure(String table, String column) {
        if (column.equals("volume") && (table.equals("arc_flows") || table.equals("tenders"))) {
            return Optional.of(LaneFigures.VOLUME);
        }
        return Arrays.stream(values())
                .filter(subject -> subject.table.equals(table))
                .flatMap(subject -> subject.figures().stream())
                .filter(figure -> figure.column().equals(column))
                .findFirst();
    }

    /** The name of the result table that holds its figures. */
    public String table() {
        return table;
    }

    /** That table's name on screen. */
    public String title() {
        return title;
    }

    /** Whether its figures have a value for each period. */
    public boolean byPeriod() {
        return compareTo(CARRIER_PERIOD) >= 0;
    }

    /** All its figures, under any rule. */
    public List<Figure> figures() {
        return figures.all();
    }

    /** Its figures in one output, under a rule. */
    public List<Figure> figures(Output output, MarketRule rule) {
        List<Figure> shown = new ArrayList<>(figures());
        shown.removeIf(figure -> !figure.appearsIn(output, rule));
        return shown;
    }

    /** The number of its elements. */
    public int count(Totals totals) {
        return switch (this) {
            case PROOF, SHIPPER -> 1;
            case CARRIER, CARRIER_PERIOD -> totals.game().carriers().count();
            case PLANT, PLANT_PERIOD -> totals.game().plants().count();
            case MARKET, MARKET_PERIOD -> totals.game().markets().count();
            case LANE -> totals.lanes().count();
            case BID_PERIOD -> totals.lanes().bidCount();
        };
    }

    /** The kinds of id that name an element, such as {@code plant} and {@code market} for a lane. */
    public List<String> idNames() {
        return switch (this) {
            case PROOF, SHIPPER -> List.of();
            case CARRIER, CARRIER_PERIOD -> List.of("carrier");
            case PLANT, PLANT_PERIOD -> List.of("plant");
            case MARKET, MARKET_PERIOD -> List.of("market");
            case LANE -> List.of("plant", "market");
            case BID_PERIOD -> List.of("plant", "market", "carrier");
        };
    }

    /** One of an element's ids, by its position in {@link #idNames}. */
    public String id(Totals totals, int element, int position) {
        Game game = totals.game();
        return switch (this) {
            case PROOF, SHIPPER -> throw new IndexOutOfBoundsException(position);
            case CARRIER, CARRIER_PERIOD -> game.carriers().id(element);
            case PLANT, PLANT_PERIOD -> game.plants().id(element);
            case MARKET, MARKET_PERIOD -> game.markets().id(element);
            case LANE ->
                position == 0
                        ? game.plants().id(totals.lanes().plant(element))
                        : game.markets().id(totals.lanes().market(element));
            case BID_PERIOD ->
                position < 2
                        ? LANE.id(totals, totals.lanes().lane(element), position)
                        : game.carriers().id(totals.lanes().carrier(element));
        };
    }
}
