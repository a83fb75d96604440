package org.haulberg.ui.transfer.internal;

import java.util.List;
import org.haulberg.io.ScenarioForm;
import org.haulberg.io.Scenarios;
import org.haulberg.io.table.Table;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;

/**
 * What a page has worked out, for its preview and for the wizard's finish.
 *
 * @param value what the wizard goes on with; null if the input was refused
 * @param lines what to tell of it
 * @param problems its warnings, and the errors that keep it from being solved but not from being imported
 * @param tables its tables
 * @param map its picture
 */
record Outcome<T>(T value, List<String> lines, List<Problem> problems, List<Table> tables, NetworkMap.Picture map) {
    /** A refusal, with tables that help to mend it. */
    static <T> Outcome<T> refused(List<Problem> problems, List<Table> tables) {
        return new Outcome<>(null, List.of(), problems, tables, NetworkMap.Picture.NONE);
    }

    /** The outcome of an import, with the tables of its scenario. */
    static <T> Outcome<T> of(T value, Scenario scenario, List<String> lines, List<Problem> problems) {
        return new Outcome<>(
                value,
                lines,
                problems,
                Scenarios.tables(scenario, ScenarioForm.TABLES),
                NetworkMap.Picture.of(scenario));
    }
}
