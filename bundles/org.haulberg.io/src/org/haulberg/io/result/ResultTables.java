package org.haulberg.io.result;

import java.nio.file.Path;
import java.util.List;
import org.haulberg.figures.Units;
import org.haulberg.game.result.Accounts;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.io.Overwrite;
import org.haulberg.io.internal.result.PlanTables;
import org.haulberg.io.internal.result.ResultWriter;
import org.haulberg.io.internal.result.TableBuilder;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.TableFiles;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;

/**
 * A result as tables, for views, CSV files and workbooks alike. Cells are computed when they are asked for. The names
 * differ from those of a scenario's tables, so that a result can never be taken for, or written over, its scenario.
 */
public final class ResultTables {
    private static final String KIND = "results";
    private static final List<String> NAMES =
            List.of("summary", "players", "sales", "production", "lanes", "lane_routes", "arc_flows", "checks");

    private final Result result;
    private final Units units;
    private final PlanTables plan;

    private ResultTables(Result result, Units units) {
        this.result = result;
        this.units = units;
        plan = new PlanTables(result, units);
    }

    /** The tables of a result, without units. */
    public static ResultTables of(Result result) {
        return new ResultTables(result, Units.NONE);
    }

    /** The tables of a result, with the units that the scenario has now. */
    public static ResultTables of(Result result, Scenario scenario) {
        return new ResultTables(result, Units.of(scenario));
    }

    /** Refuses, before any long work is done, a folder or workbook that could not be written. */
    public static void check(Path target, Overwrite overwrite) throws InputException {
        TableFiles.check(NAMES, target, KIND, overwrite);
    }

    /** Writes all tables, all or nothing, as a folder of CSV files or, if the name ends in .xlsx, as a workbook. */
    public void write(Path target, Overwrite overwrite) throws InputException {
        TableFiles.write(all(), target, KIND, overwrite);
    }

    /** All tables. On a large network this takes a moment, as {@link #routes} and {@link #arcFlows} do. */
    public List<Table> all() {
        return List.of(summary(), players(), markets(), plants(), lanes(), routes(), arcFlows(), checks());
    }

    /** One row: the status, the shipper's NPV and its bound, the solver and the warnings. */
    public Table summary() {
        return new TableBuilder()
                .text(
                        "status",
                        "optimal if the gap that was asked for is proved, else feasible. Both are verified equilibria.",
                        row -> result.status().key())
                .number(
                        "shipper_npv",
                        units.money(),
                        "The shipper's net present value.",
                        row -> result.accounts().shipper().npv())
                .number(
                        "upper_bound",
                        units.money(),
                        "What no plan can exceed; empty without a proof.",
                        row -> result.upperBound().orElse(Double.NaN))
                .number(
                        "gap",
                        "",
                        "The relative distance from the NPV to the bound.",
                        row -> result.gap().orElse(Double.NaN))
                .text("solver", "The solver's id.", row -> result.run().id())
                .number(
                        "seconds",
                        "s",
                        "The time spent routing and solving.",
                        row -> result.run().seconds())
                .integer("format_version", "The version of the layout of these tables.", row -> ResultWriter.VERSION)
                .text("warnings", "What should not be overlooked.", row -> String.join(" ", result.warnings()))
                .build("summary", "Summary", 1);
    }

    /** The shipper, then each carrier, with the NPV and its parts. */
    public Table players() {
        Accounts.ShipperAccount shipper = result.accounts().shipper();
        List<Accounts.CarrierAccount> carriers = result.accounts().carriers();
        String money = units.money();
        return new TableBuilder()
                .text(
                        "player",
                        "The word shipper, or a carrier's id.",
                        row -> row == 0 ? "shipper" : result.game().carriers().id(row - 1))
                .text("role", "shipper or carrier.", row -> row == 0 ? "shipper" : "carrier")
                .number(
                        "npv",
                        money,
                        "Revenue less all costs. Like them, it is a present value.",
                        row -> row == 0 ? shipper.npv() : carriers.get(row - 1).npv())
                .number(
                        "revenue",
                        money,
                        "From sales, or from freight.",
                        row -> row == 0
                                ? shipper.revenue()
                                : carriers.get(row - 1).revenue())
                .number(
                        "freight_cost",
                        money,
                        "What the shipper pays the carriers.",
                        row -> row == 0 ? shipper.freight() : Double.NaN)
                .number(
                        "production_cost",
                        money,
                        "The shipper's cost of making the goods.",
                        row -> row == 0 ? shipper.productionCost() : Double.NaN)
                .number(
                        "holding_cost",
                        money,
                        "The shipper's cost of keeping stock.",
                        row -> row == 0 ? shipper.holdingCost() : Double.NaN)
                .number(
                        "route_cost",
                        money,
                        "A carrier's cost of driving its routes.",
                        row -> row == 0 ? Double.NaN : carriers.get(row - 1).routeCost())
                .number(
                        "hauled",
                        units.quantity(),
                        "What a carrier hauls over the horizon, not discounted.",
                        row -> row == 0 ? Double.NaN : carriers.get(row - 1).hauled())
                .number(
                        "loss",
                        money,
                        "What a carrier loses where it hauls below its route cost; part of its NPV.",
                        row -> row == 0 ? Double.NaN : carriers.get(row - 1).loss())
                .build("players", "Players", 1 + carriers.size());
    }

    /** Price and demand, by market and period. */
    public Table markets() {
        return plan.markets();
    }

    /** Production, stock and their values, by plant and period. */
    public Table plants() {
        return plan.plants();
    }

    /** Rate and volume, by plant, market, carrier and period. */
    public Table lanes() {
        return plan.lanes();
    }

    /** The cheapest routes, by plant, market, carrier and stretch of periods. */
    public Table routes() {
        return plan.routes();
    }

    /** Volume, by arc, direction, carrier and period. */
    public Table arcFlows() {
        return plan.arcFlows();
    }

    /** The verifier's largest violation of each condition. */
    public Table checks() {
        List<Residual> residuals = result.residuals();
        return new TableBuilder()
                .text(
                        "condition",
                        "A condition of the game that the verifier checked.",
                        row -> residuals.get(row).condition())
                .number(
                        "residual",
                        "",
                        "Its largest violation, relative to the size of its terms.",
                        row -> residuals.get(row).size())
                .text("place", "Where that is.", row -> residuals.get(row).place())
                .build("checks", "Checks", residuals.size());
    }
}
