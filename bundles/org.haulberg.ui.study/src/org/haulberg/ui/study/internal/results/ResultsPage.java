package org.haulberg.ui.study.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.haulberg.io.Overwrite;
import org.haulberg.io.table.TableFiles;
import org.haulberg.report.HtmlReport;
import org.haulberg.report.StudyFindings;
import org.haulberg.report.StudyView;
import org.haulberg.report.chart.StudyCharts;
import org.haulberg.study.StudyFolder;
import org.haulberg.study.files.StudyFiles;
import org.haulberg.study.run.StudyResult;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.study.internal.Panels;
import org.haulberg.ui.widgets.FileChoice;

/** A study's findings, charts and tables. It shows only runs that belong to the study and scenario as they are now. */
public final class ResultsPage {
    private static final int MOST_TROUBLES = 10;
    private static final int FEW_ROWS = 7;

    private final Composite page;
    private final List<Button> buttons = new ArrayList<>();
    private final VariantChooser variants;
    private final Text findings;
    private final SashForm halves;
    private final ChartPane charts;
    private final TablePane tables;
    private final Latest viewing;
    private final RunOpener opener;
    private StudyResult result;
    private StudyView view;
    private Path file;

    /** An empty page, which opens runs in the given workbench page. */
    public ResultsPage(Composite parent, IWorkbenchPage workbench) {
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(page);
        opener = new RunOpener(workbench, page);
        var tools = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(tools);
        button(tools, "Open Run as Scenario...", this::askForRun);
        button(tools, "Export Report...", this::exportReport);
        button(tools, "Export Workbook...", this::exportWorkbook);
        variants = new VariantChooser(tools, this::compute);
        findings = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        findings.setData("findings");
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(findings);
        page.addListener(SWT.Resize, event -> fitFindings());
        halves = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        charts = new ChartPane(halves, this::arrange);
        tables = new TablePane(halves, run -> opener.open(result.plan(), run, file));
        halves.setSashWidth(8);
        halves.setWeights(3, 2);

        Panels.follow(page);
        viewing = new Latest("Summing up a study", page);
        display(null);
    }

    /** The page's widget. */
    public Control control() {
        return page;
    }

    /** Shows the runs of the study in this file; there are none while it has a problem. */
    public void show(Optional<StudyResult> stored, Path studyFile) {
        StudyResult next = stored.filter(StudyResult::hasBegun).orElse(null);
        file = studyFile;
        if (next == null || result == null || !next.sameAs(result)) {
            result = next;
            variants.show(result);
            compute();
        }
    }

    /** Whether there is anything to export. */
    public boolean hasRuns() {
        return result != null;
    }

    /** Copies the table's selected rows. */
    public IAction copyRows() {
        return tables.copy();
    }

    /** Asks for a file, and writes the report of what is shown. */
    public void exportReport() {
        StudyView shown = view;
        if (shown != null) {
            FileChoice.export(
                    page.getShell(),
                    "Export Report",
                    StudyFiles.stem(file),
                    "html",
                    target -> HtmlReport.write(shown, target));
        }
    }

    private void exportWorkbook() {
        StudyView shown = view;
        FileChoice.export(
                page.getShell(),
                "Export Workbook",
                StudyFiles.stem(file),
                "xlsx",
                target -> TableFiles.write(shown.tables(), target, StudyFolder.KIND, Overwrite.ANY));
    }

    private void askForRun() {
        opener.ask(result.plan(), tables.selectedRun().orElse(1), file);
    }

    private void compute() {
        if (result == null) {
            viewing.cancel();
            display(null);
        } else {
            Supplier<StudyView> viewer = variants.viewer(result);
            viewing.compute(viewer::get, this::display);
        }
    }

    private void display(StudyView next) {
        view = next;
        buttons.forEach(button -> button.setEnabled(view != null));
        List<String> lines = new ArrayList<>(
                view == null
                        ? List.of("No runs yet for this study and its scenario as they are now. Press Run.")
                        : view.findings());
        if (view != null) {
            lines.addAll(StudyFindings.troubles(view.result(), MOST_TROUBLES));
        }
        findings.setText(view == null ? lines.get(0) : "• " + String.join(Text.DELIMITER + "• ", lines));

        fitFindings();
        charts.show(
                view == null
                        ? List.of()
                        : Stream.concat(view.charts().stream(), StudyCharts.baselineMap(view.result()).stream())
                                .toList());
        tables.show(view == null ? List.of() : view.tables());
    }

    /** A short table is a wide one and goes under the chart, unless that is a map, which needs the height. */
    private void arrange(boolean map) {
        halves.setOrientation(!map && view.tables().get(0).rowCount() <= FEW_ROWS ? SWT.VERTICAL : SWT.HORIZONTAL);
    }

    /** The findings get the height that they need, up to a quarter of the page. */
    private void fitFindings() {
        int needed = findings.computeSize(Math.max(200, page.getSize().x - 50), SWT.DEFAULT).y;
        ((GridData) findings.getLayoutData()).heightHint = Math.min(needed, page.getSize().y / 4);
        page.layout();
    }

    private void button(Composite parent, String label, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> action.run());
        buttons.add(button);
    }
}
