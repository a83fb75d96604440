package org.haulberg.ui.grid.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Severity;
import org.haulberg.model.effects.PeriodScaling;
import org.haulberg.model.text.Labels;
import org.haulberg.model.validation.Finding;
import org.haulberg.ui.grid.internal.Remarks;
import org.haulberg.ui.grid.internal.sheet.FeatureColumn;
import org.haulberg.ui.grid.internal.sheet.SheetColumn;
import org.haulberg.ui.grid.internal.sheet.SheetView;
import org.haulberg.ui.session.ScenarioSession;

/**
 * What there is to say about a cell.
 *
 * @param severity that of a finding, or null for plain help
 * @param text the finding's message or the help
 * @param isRemark whether it is about this cell's value, and not mere help
 * @param scalable whether single periods replace the value
 */
record CellNote(Severity severity, String text, boolean isRemark, boolean scalable) {
    CellNote(Severity severity, String text) {
        this(severity, text, severity != null, false);
    }

    /** The cell's findings, the worst first, or else why it has no effect, or else its help. Rows and columns outside the view give the sheet's. */
    static CellNote of(ScenarioSession session, SheetView view, int row, int column) {
        if (column < 0 || column >= view.columns().size()) {
            return new CellNote(null, view.sheet().help());
        }
        SheetColumn cells = view.columns().get(column);
        EObject element = row >= 0 && row < view.rows().size() ? view.rows().get(row) : null;
        List<Finding> findings = element == null ? List.of() : findings(session, cells, element);
        if (!findings.isEmpty()) {
            return new CellNote(
                    findings.get(0).severity(),
                    findings.stream().map(Finding::message).collect(Collectors.joining(" ")));
        }
        if (row == view.rows().size()) {
            return new CellNote(null, "Type or paste here to add rows. " + cells.help(null));
        }
        boolean own = element != null && cells instanceof FeatureColumn;
        boolean scalable = own
                && cells.column().isUsedIn(element)
                && !PeriodScaling.following(view.unused().periods(), element, cells.column())
                        .isEmpty();
        Optional<String> remark = element == null
                ? Optional.empty()
                : own ? Remarks.on(view.unused(), element, cells.column()) : cells.unused(view.unused(), element);
        String unit = Labels.unit(cells.feature(), view.scenario());
        String help = cells.help(element) + (unit.isEmpty() ? "" : " Unit: " + unit + ".");
        return new CellNote(null, remark.map(text -> text + " " + help).orElse(help), remark.isPresent(), scalable);
    }

    static List<Finding> findings(ScenarioSession session, SheetColumn column, EObject row) {
        if (session.findings().isEmpty()) {
            return List.of();
        }
        return column.elements(row).stream()
                .flatMap(element -> session.findings(element).stream())
                .filter(finding -> column.shows(finding.feature()))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }
}
