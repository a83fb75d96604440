package org.haulberg.model.columns;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Scenario;

/** The versions of the scenario formats. A scenario is written in the lowest one that holds all its values. */
public final class FormatVersions {
    /** The newest version that this release reads and writes: that of its newest column. */
    public static final int CURRENT = newest();

    private FormatVersions() {}

    /** The lowest version of the {@code .freight} format that can hold a scenario. */
    public static int ofFreight(Scenario scenario) {
        return lowest(scenario, true);
    }

    /** The lowest version of tables and workbooks that can hold a scenario. */
    public static int ofTables(Scenario scenario) {
        return lowest(scenario, false);
    }

    /** Brings a scenario that was read from an older version up to the current one, a version at a time. */
    public static void migrate(Scenario scenario, int version) {
        if (version < 2) {
            dropEmptyMarketPeriods(scenario);
        }
    }

    /** In version 1, a row of {@code market_periods} without a value stands for no row. Version 2 keeps such rows. */
    private static void dropEmptyMarketPeriods(Scenario scenario) {
        for (Market market : scenario.getMarkets()) {
            market.getPeriods().removeIf(FormatVersions::isEmpty);
        }
    }

    private static boolean isEmpty(MarketPeriod row) {
        for (ScenarioColumn column : ScenarioTable.MARKET_PERIODS.columns()) {
            if (column.kind() == ScenarioColumn.Kind.NUMBER && column.isSet(row)) {
                return false;
            }
        }
        return true;
    }

    private static int newest() {
        int version = 1;
        for (ScenarioTable table : ScenarioTable.all()) {
            for (ScenarioColumn column : table.columns()) {
                version = Math.max(version, column.attributeSince());
            }
        }
        return version;
    }

    private static int lowest(Scenario scenario, boolean freight) {
        int version = 1;
        for (ScenarioTable table : ScenarioTable.all()) {
            List<EObject> rows = table.rows(scenario);
            for (ScenarioColumn column : table.columns()) {
                int toHold = freight ? column.attributeSince() : column.since();
                int toLack = column.optionalSince();
                for (int i = 0; i < rows.size() && version < Math.max(toHold, toLack); i++) {
                    version = Math.max(version, column.isSet(rows.get(i)) ? toHold : toLack);
                }
            }
        }
        return version;
    }
}
