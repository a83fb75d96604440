package org.haulberg.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.LaneFigures;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Game;
import org.haulberg.game.Indexed;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;

/**
 * The tables of the way that freight takes, and of who was invited to haul it.
 *
 * @param idleRows whether rows in which nothing is hauled are kept
 */
public record FreightTables(Totals totals, Units units, boolean idleRows) {
    private static final String PLANT = "The plant's node.";
    private static final String MARKET = "The market's node.";
    private static final String CARRIER = "The carrier.";

    public Table routes() {
        Game game = totals.game();
        List<LaneRoute> routes = new ArrayList<>();
        for (int bid = 0; bid < totals.lanes().bidCount(); bid++) {
            if (idleRows || totals.freight().bidVolume(bid) > 0) {
                routes.addAll(LaneRoute.of(totals, bid));
            }
        }
        routes.removeIf(route -> !idleRows && !route.isUsed(totals.result().equilibrium()));
        return lane(row -> routes.get(row).plant(), row -> routes.get(row).market())
                .text(
                        "carrier",
                        "Carrier",
                        row -> game.carriers().id(routes.get(row).carrier()))
                .help(CARRIER)
                .whole("first_period", "First period", row -> routes.get(row).firstPeriod())
                .help("The first period in which this is the cheapest route, at this cost.")
                .date(
                        "first_date",
                        "First date",
                        game.periods(),
                        row -> routes.get(row).firstPeriod())
                .whole("last_period", "Last period", row -> routes.get(row).lastPeriod())
                .help("The last such period.")
                .date(
                        "last_date",
                        "Last date",
                        game.periods(),
                        row -> routes.get(row).lastPeriod())
                .number("cost", "Cost", units.price(), row -> routes.get(row).cost(game))
                .format(Format.PRICE)
                .help("The carrier's cost of hauling a unit along the route.")
                .text("route", "Route", row -> stops(routes.get(row)))
                .help("The nodes, joined by >.")
                .build("lane_routes", "Routes", routes.size());
    }

    public Table arcFlows() {
        Game game = totals.game();
        ArcFlows flows = totals.result().arcFlows();
        List<UsedArc> used = UsedArc.of(totals.result());
        int periods = game.periods().count();
        IntToDoubleFunction volume = cell -> {
            UsedArc arc = used.get(cell / periods);
            return flows.volume(arc.arc(), arc.forward(), arc.carrier(), cell % periods);
        };
        int[] cells = IntStream.range(0, Math.multiplyExact(used.size(), periods))
                .filter(cell -> idleRows || volume.applyAsDouble(cell) > 0)
                .toArray();
        IntFunction<UsedArc> arc = row -> used.get(cells[row] / periods);
        return new TableBuilder()
                .text("arc", "Arc", row -> game.arcs().id(arc.apply(row).arc()))
                .help("An arc that the carrier drives in at least one period.")
                .text("from", "From", row -> arc.apply(row).from(game))
                .help("The node that the freight comes from.")
                .text("to", "To", row -> arc.apply(row).to(game))
                .help("The node that the freight goes to.")
                .text(
                        "carrier",
                        "Carrier",
                        row -> game.carriers().id(arc.apply(row).carrier()))
                .help(CARRIER)
                .period(game.periods(), row -> cells[row] % periods)
                .figure(LaneFigures.VOLUME, units, row -> volume.applyAsDouble(cells[row]))
                .help("What the carrier hauls along the arc in this direction.")
                .build("arc_flows", "Arc flows", cells.length);
    }

    public Table tenders() {
        Game game = totals.game();
        List<RestrictedTender> tenders = totals.result().equilibrium().tenders();
        return lane(
                        row -> game.lanes().plant(tenders.get(row).lane()),
                        row -> game.lanes().market(tenders.get(row).lane()))
                .period(game.periods(), row -> tenders.get(row).period())
                .text(
                        "without",
                        "Without",
                        row -> joined(game.carriers(), tenders.get(row).without(), ";"))
                .help("The carriers that are left out, joined by ;.")
                .figure(LaneFigures.VOLUME, units, row -> tenders.get(row).volume())
                .help("What is tendered without them. The rest of the lane's volume is tendered openly.")
                .build("tenders", "Tenders", tenders.size());
    }

    private TableBuilder lane(IntUnaryOperator plant, IntUnaryOperator market) {
        return new TableBuilder()
                .text("plant", "Plant", row -> totals.game().plants().id(plant.applyAsInt(row)))
                .help(PLANT)
                .text("market", "Market", row -> totals.game().markets().id(market.applyAsInt(row)))
                .help(MARKET);
    }

    private String stops(LaneRoute route) {
        Game game = totals.game();
        return joined(
                game.nodes(),
                game.routing().stops(route.plant(), route.market(), route.carrier(), route.firstPeriod()),
                ">");
    }

    /** Ids in one cell. A backslash guards the separator, and itself, within an id. */
    private static String joined(Indexed elements, List<Integer> indices, String separator) {
        return indices.stream()
                .map(index -> elements.id(index).replace("\\", "\\\\").replace(separator, "\\" + separator))
                .collect(Collectors.joining(separator));
    }
}
