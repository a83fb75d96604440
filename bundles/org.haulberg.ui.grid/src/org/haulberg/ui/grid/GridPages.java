package org.haulberg.ui.grid;

import java.util.List;
import java.util.stream.Stream;
import org.haulberg.ui.grid.internal.form.FormPage;
import org.haulberg.ui.grid.internal.sheet.Sheets;
import org.haulberg.ui.grid.internal.table.TablePage;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Icons;

/** The editor's pages, which between them edit everything in the metamodels. */
public final class GridPages {
    private GridPages() {}

    /** The pages in the order of their tabs, as yet without widgets. */
    public static List<GridPage> of(ScenarioSession session) {
        return List.of(
                new FormPage(session),
                new TablePage(session, "Nodes", Icons.NODE, List.of(Sheets.NODES), List.of()),
                new TablePage(session, "Arcs", Icons.ARC, List.of(Sheets.ARCS), List.of()),
                new TablePage(session, "Routes", Icons.ROUTE, List.of(Sheets.ROUTES), List.of()),
                new TablePage(
                        session,
                        "Carriers",
                        Icons.CARRIER,
                        List.of(Sheets.CARRIERS),
                        Stream.concat(Sheets.FLEETS.stream(), Sheets.RIVALRY.stream())
                                .toList()),
                new TablePage(session, "Tariffs", Icons.TABLE, List.of(Sheets.TARIFFS), List.of()),
                new TablePage(session, "Plants", Icons.PLANT, List.of(Sheets.PLANTS), Sheets.PLANT_PERIODS),
                new TablePage(session, "Markets", Icons.MARKET, List.of(Sheets.MARKETS), Sheets.MARKET_PERIODS),
                new TablePage(session, "Lanes", Icons.FLOWS, List.of(Sheets.LANE_COSTS, Sheets.SOURCING), List.of()));
    }
}
