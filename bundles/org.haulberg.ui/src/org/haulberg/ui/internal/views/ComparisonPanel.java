package org.haulberg.ui.internal.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.io.table.Table;
import org.haulberg.report.WhatIfView;
import org.haulberg.report.chart.StudyChart;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.table.ResultGrid;
import org.haulberg.ui.widgets.ChartCanvas;
import org.haulberg.ui.widgets.Theme;

/** The findings of a comparison: its sentences and, beside them, the chart or the table that the user chooses. */
final class ComparisonPanel {

    private final SashForm sash;
    private final Prose prose;
    private final Composite evidence;
    private final StackLayout stack = new StackLayout();
    private final ChartCanvas canvas;
    private final ResultGrid grid;

    private final Latest drawing;
    private WhatIfView findings;
    private String chosen = "";
    private List<StudyChart> charts = List.of();
    private List<Table> tables = List.of();

    ComparisonPanel(Composite parent) {
        sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        prose = new Prose(sash);
        prose.widget().setLineSpacing(2);
        evidence = new Composite(sash, SWT.NONE);
        evidence.setLayout(stack);
        canvas = new ChartCanvas(evidence);
        var frame = new Composite(evidence, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(frame);
        grid = new ResultGrid(frame);
        sash.setWeights(45, 55);
        drawing = new Latest("Preparing a chart", sash);
    }

    Prose prose() {
        return prose;
    }

    ResultGrid grid() {
        return grid;
    }

    /** Shows a message in place of any findings. */
    void tell(SolveStatus status) {
        Theme theme = Theme.of(sash);
        findings = null;
        drawing.cancel();

        sash.setMaximizedControl(prose.widget());
        prose.bold(status.headline(), status.tone().color(theme))
                .plain('\n' + status.detail(), theme.foreground())
                .show();
    }

    /** Shows findings, greyed if they are stale. {@code pending} says what is still being worked out, if anything. */
    void show(WhatIfView shown, boolean stale, String pending) {
        Theme theme = Theme.of(sash);
        Color ink = stale ? theme.muted() : theme.foreground();
        prose.bold(stale ? ViewHeader.STALE + '\n' : "", theme.warning());
        prose.bold(shown.title(), theme.accent());
        prose.plain(shown.answer().changes().isEmpty() ? "" : "  (the file is unchanged)", theme.muted());
        shown.sentences().caveats().forEach(caveat -> prose.plain('\n' + caveat, theme.warning()));
        List<String> lead = shown.sentences().lead();
        prose.bold('\n' + lead.get(0), ink);
        lead.stream().skip(1).forEach(sentence -> prose.plain('\n' + sentence, ink));
        prose.plain(pending.isEmpty() ? "" : '\n' + pending, theme.muted());
        shown.sentences().details().values().stream()
                .filter(sentences -> !sentences.isEmpty())
                .forEach(sentences -> prose.plain("\n\n" + String.join(" ", sentences), ink));
        prose.show();
        canvas.setFaded(stale);
        grid.setStale(stale);
        if (shown != findings) {
            findings = shown;
            charts = shown.charts();
            tables = shown.tables().stream()
                    .filter(table -> table.rowCount() > 0)
                    .toList();
            sash.setMaximizedControl(null);
            showEvidence();
        }
    }

    /** Lists the charts and the tables. */
    void addChoices(IMenuManager menu) {
        List<String> names = names();
        for (String name : names) {
            menu.add(Actions.toggle(Actions.literal(name), names.indexOf(name) == place(), () -> {
                chosen = name;
                showEvidence();
            }));
        }
    }

    private List<String> names() {
        return Stream.concat(
                        charts.stream().map(StudyChart::name), tables.stream().map(Table::title))
                .toList();
    }

    private int place() {
        return Math.max(0, names().indexOf(chosen));
    }

    private void showEvidence() {
        int index = place();
        if (index < charts.size()) {
            stack.topControl = canvas;
            drawing.compute(charts.get(index).drawing(), canvas::setChart);
        } else {
            stack.topControl = grid.control().getParent();
            grid.show(tables.get(index - charts.size()));
        }
        evidence.layout();
    }
}
