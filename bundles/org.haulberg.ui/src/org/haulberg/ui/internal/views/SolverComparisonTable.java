package org.haulberg.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverComparison;
import org.haulberg.game.run.SolverComparison.Entry;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Column.Kind;
import org.haulberg.io.table.Table;

/** A comparison of solvers as rows. */
final class SolverComparisonTable {
    private SolverComparisonTable() {}

    static Table of(SolverComparison comparison, String money) {
        List<Column> columns = List.of(
                Column.of("solver", Kind.TEXT, "", "The solver's id."),
                Column.of("status", Kind.TEXT, "", "Optimal is proved; feasible is verified, but not proved best."),
                Column.of("shipper_npv", Kind.NUMBER, money, "The shipper's net present value."),
                Column.of("shortfall", Kind.NUMBER, "", "How far the NPV is below the best one here, relative to it."),
                Column.of("gap", Kind.NUMBER, "", "The relative gap to the solver's own upper bound."),
                Column.of("residual", Kind.NUMBER, "", "The largest relative violation that the verifier found."),
                Column.of("seconds", Kind.NUMBER, "", "The time to solve, without routing."),
                Column.of("note", Kind.TEXT, "", "Where the residual is largest, or why there is no result."));
        return Table.of(
                "solvers",
                "Solvers",
                columns,
                comparison.entries().stream()
                        .map(entry -> row(comparison, entry))
                        .toList());
    }

    private static List<Object> row(SolverComparison comparison, Entry entry) {
        if (entry.result().isEmpty()) {
            return Arrays.<Object>asList(
                    entry.solver().id(), "no result", null, null, null, null, entry.seconds(), entry.failure());
        }
        Result result = entry.result().get();
        String note = entry.worstResidual()
                .filter(residual -> !residual.place().isEmpty())
                .map(residual -> "Largest residual: " + residual.condition() + ", " + residual.place())
                .orElse("");
        return Arrays.<Object>asList(
                entry.solver().id(),
                result.status().key(),
                result.accounts().shipper().npv(),
                comparison.shortfall(entry),
                result.gap().isPresent() ? Double.valueOf(result.gap().getAsDouble()) : null,
                entry.worstResidual().map(Residual::size).orElse(0.0),
                entry.seconds(),
                note);
    }
}
