package org.haulberg.model.validation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioColumn.Kind;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/**
 * What follows from the metamodels alone: numbers lie in their ranges, references and periods exist, and no row is
 * given twice. A value that the rule or the demand curve ignores need only be finite, and draws one warning a column.
 */
final class ColumnRules {
    private ColumnRules() {}

    static void check(Scenario scenario, ScenarioTable table, Findings findings) {
        List<EObject> rows = table.rows(scenario);
        RuleKind rule = scenario.getMarketRule();
        boolean listed = !table.isSingle() && !table.hasIds() && table != ScenarioTable.ROUTES;
        var seen = new HashSet<List<Object>>();
        for (EObject row : rows) {
            boolean whole = true;
            for (ScenarioColumn column : table.columns()) {
                whole &= checkCell(row, column, rule, findings);
            }
            if (listed && whole && table.isUsedBy(rule) && !seen.add(key(table, row))) {
                refuseRepeat(table, row, findings);
            }
            checkMarks(table, row, findings);
        }
        if (table.isUsedBy(rule)) {
            for (ScenarioColumn column : table.columns()) {
                if (!column.isAlwaysUsed()) {
                    warnIfIgnored(rows, column, rule, findings);
                }
            }
        } else if (!rows.isEmpty()) {
            findings.warning(rows.get(0), null, "the table " + table.tableName() + ignoredUnder(rule, ""));
        }
    }

    /** Tells whether the cell names what it should, if it is a reference. */
    private static boolean checkCell(EObject row, ScenarioColumn column, RuleKind rule, Findings findings) {
        if (column.kind() == Kind.REFERENCE) {
            return findings.member(row, (EReference) column.feature());
        } else if (column.kind() == Kind.NUMBER && column.get(row) instanceof Double value) {
            if (!column.range().contains(value) && (!Double.isFinite(value) || column.isUsedIn(row, rule))) {
                findings.refuse(
                        row, column.feature(), column.range().problem(value).orElseThrow());
            }
        } else if (column.kind() == Kind.PERIOD && column.get(row) instanceof Integer period && column.isUsedBy(rule)) {
            findings.period(row, column.feature(), period);
        }
        return true;
    }

    private static List<Object> key(ScenarioTable table, EObject row) {
        Object[] key = new Object[table.keys().size()];
        for (int i = 0; i < key.length; i++) {
            key[i] = table.keys().get(i).get(row);
        }
        return Arrays.asList(key);
    }

    private static void refuseRepeat(ScenarioTable table, EObject row, Findings findings) {
        List<ScenarioColumn> keys =
                table.keys().stream().filter(key -> key.kind() != Kind.OWNER).toList();
        findings.error(
                row,
                keys.get(0).feature(),
                "it is given twice. Delete one row, or correct its "
                        + Labels.either(keys.stream().map(ScenarioColumn::name).toList()) + ".");
    }

    private static void checkMarks(ScenarioTable table, EObject row, Findings findings) {
        for (String name : Assumed.names(row)) {
            if (table.column(name).isEmpty()) {
                findings.warning(
                        row,
                        table.column("assumed").orElseThrow().feature(),
                        "\"" + Labels.brief(name) + "\" is marked as assumed, but is no column of " + table.tableName()
                                + ". Correct the name, or delete it.");
            }
        }
    }

    private static void warnIfIgnored(List<EObject> rows, ScenarioColumn column, RuleKind rule, Findings findings) {
        EObject first = null;
        int others = -1;
        for (EObject row : rows) {
            if (column.isSet(row) && !column.isUsedIn(row, rule)) {
                first = first == null ? row : first;
                others++;
            }
        }
        if (first != null) {
            String more = others == 0 ? "" : ", here and in " + others + (others == 1 ? " more row" : " more rows");
            findings.warning(
                    first,
                    column.feature(),
                    "the " + column.label().toLowerCase(Locale.ROOT)
                            + (column.isUsedBy(rule)
                                    ? " is kept, but the market's demand curve ignores it" + more
                                            + ". Clear it, or choose a curve that uses it."
                                    : ignoredUnder(rule, more)));
        }
    }

    private static String ignoredUnder(RuleKind rule, String more) {
        return rule == RuleKind.PAPER
                ? " is kept, but the paper's rule ignores it" + more + ". To use it, set market_rule to tender."
                : " is kept, but the tender rule ignores it" + more + ". Only the paper's rule uses it.";
    }
}
