package org.haulberg.ui.grid.internal.sheet;

import java.util.List;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.ScenarioPackage;

/** Every table of the editor. */
public final class Sheets {
    public static final Sheet NODES = new ListSheet("Nodes", NetworkPackage.Literals.NODE);
    public static final Sheet ARCS = new ListSheet("Arcs", NetworkPackage.Literals.ARC);
    public static final Sheet ROUTES = new ListSheet("Routes", NetworkPackage.Literals.ROUTE);
    public static final Sheet CARRIERS = new ListSheet("Carriers", CarriersPackage.Literals.CARRIER);
    public static final Sheet TARIFFS = new ListSheet("Tariffs", CarriersPackage.Literals.TARIFF);
    public static final Sheet PLANTS = new ListSheet("Plants", ScenarioPackage.Literals.PLANT);
    public static final Sheet MARKETS = new ListSheet("Markets", ScenarioPackage.Literals.MARKET);

    public static final Sheet LANE_COSTS = new ListSheet("Lane costs", ScenarioPackage.Literals.LANE_COST);
    public static final Sheet SOURCING = new ListSheet("Sourcing", ScenarioPackage.Literals.SOURCING_SHARE);

    /** The same rivalries, as a matrix and as a list. */
    public static final List<Sheet> RIVALRY =
            List.of(new RivalrySheet(), new ListSheet("Rivalries as a list", CarriersPackage.Literals.RIVALRY));

    /** The carriers' fleets by period, as a matrix and as a list. */
    public static final List<Sheet> FLEETS = List.of(
            new PeriodSheet(CarriersPackage.Literals.CARRIER_PERIOD__FLEET),
            new ListSheet("Fleets by period as a list", CarriersPackage.Literals.CARRIER_PERIOD));

    /** The plants' per-period values, as a matrix each and as one list. */
    public static final List<Sheet> PLANT_PERIODS = List.of(
            new PeriodSheet(ScenarioPackage.Literals.PLANT_PERIOD__CAPACITY),
            new PeriodSheet(ScenarioPackage.Literals.PLANT_PERIOD__PRODUCTION_COST),
            new PeriodSheet(ScenarioPackage.Literals.PLANT_PERIOD__HOLDING_COST),
            new ListSheet("Per-period values as a list", ScenarioPackage.Literals.PLANT_PERIOD));

    /** The markets' per-period values, as a matrix each and as one list. */
    public static final List<Sheet> MARKET_PERIODS = List.of(
            new PeriodSheet(ScenarioPackage.Literals.MARKET_PERIOD__POTENTIAL_DEMAND),
            new PeriodSheet(ScenarioPackage.Literals.MARKET_PERIOD__PRICE),
            new ListSheet("Per-period values as a list", ScenarioPackage.Literals.MARKET_PERIOD));

    private Sheets() {}
}
