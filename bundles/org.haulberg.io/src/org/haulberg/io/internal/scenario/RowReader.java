package org.haulberg.io.internal.scenario;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.TextBudget;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioColumn.Kind;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/** Fills an element from the cells of its line, each as its column in the metamodel says. */
final class RowReader {
    /** Finds the element that a cell names; or gives null, with an error. */
    interface References {
        EObject find(ScenarioTable table, Line line, int field) throws InputException;
    }

    private final Scenario scenario;
    private final References references;
    private final TextBudget text = new TextBudget();

    /** While the market rule is in doubt, so is what it needs. */
    private boolean ruleKnown = true;

    RowReader(Scenario scenario, References references) {
        this.scenario = scenario;
        this.references = references;
    }

    /** Sets all values but the owner and a route's stops, and tells whether all could be read. */
    boolean fill(EObject element, Line line) throws InputException {
        boolean whole = true;
        boolean choicesKnown = ruleKnown;
        List<Field> fields = line.fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (line.columns()[i] < 0 && !field.mustBeFilled() || !isRead(element, line, i)) {
                continue;
            }
            Object value = value(line, i, field.column());
            if (value != null) {
                field.column().set(element, value);
                if (value instanceof String kept) {
                    text.spend(kept, line::place);
                }
            } else if (!line.cell(i).isEmpty() || field.mustBeFilled()) {
                // A cost that cannot be read still leaves a row whose other cells can be checked.
                whole &= field.column().closingFlag().isPresent();
                choicesKnown &= !field.is(Kind.CHOICE);
                ruleKnown &= field.feature() != ScenarioPackage.Literals.SCENARIO__MARKET_RULE;
            }
        }
        if (choicesKnown) {
            requireUsed(element, line);
        }
        return whole;
    }

    private boolean isRead(EObject element, Line line, int i) {
        Field field = line.fields().get(i);
        if (field.column() == null
                || field.is(Kind.OWNER)
                || field.is(Kind.COST_IF_OPEN) && !element.eIsSet(field.feature())) {
            return false;
        } else if (line.scan().layout().version() == 1 && field.is(Kind.NUMBER) && isRemark(line, i)) {
            line.scan()
                    .layout()
                    .warnOnce(
                            i,
                            line.place(i),
                            Names.quote(line.cell(i).text()) + " is not a number, so it was not read as the "
                                    + field.name() + "; rename the column if it means something else");
            return false;
        }
        return true;
    }

    /** In version 1, a user's own column may bear a name that came later, and hold words. */
    private static boolean isRemark(Line line, int i) {
        ScenarioColumn column = line.fields().get(i).column();
        return !line.cell(i).isEmpty()
                && Double.isNaN(line.degrees(i))
                && (!column.isUsedBy(RuleKind.PAPER) || column.table() == ScenarioTable.NODES && column.since() > 1)
                && line.cell(i).text().chars().anyMatch(c -> Character.isLetter(c) && c != 'e' && c != 'E');
    }

    /** Asks for the values that only this market rule or this demand curve needs. */
    private void requireUsed(EObject element, Line line) {
        for (int i = 0; i < line.fields().size(); i++) {
            ScenarioColumn column = line.fields().get(i).column();
            if (column != null
                    && column.isRequired()
                    && !column.isAlwaysUsed()
                    && line.cell(i).isEmpty()
                    && column.isUsedIn(element, scenario.getMarketRule())) {
                if (line.columns()[i] < 0) {
                    line.scan().layout().reportMissing(line.fields().get(i));
                } else {
                    line.refuseEmpty(i);
                }
            }
        }
    }

    /** The value of a cell as its column takes it; null if the cell is empty, or after an error. */
    Object value(Line line, int i, ScenarioColumn column) throws InputException {
        double degrees = line.degrees(i);
        if (!Double.isNaN(degrees)) {
            return degrees;
        }
        return switch (column.kind()) {
            case REFERENCE -> references.find(column.target(), line, i);
            case NUMBER, COST_IF_OPEN ->
                column.closingFlag().isPresent() && line.cell(i).text().equalsIgnoreCase(ScenarioColumn.CLOSED)
                        ? ScenarioColumn.CLOSED
                        : line.number(i);
            case PERIOD -> line.period(i);
            case FLAG -> line.flag(i);
            case CHOICE -> line.choice(i);
            case DATE -> line.date(i);
            default -> line.text(i);
        };
    }
}
