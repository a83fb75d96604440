package org.haulberg.ui.internal.whatif;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.game.solver.Progress;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.report.HtmlReport;
import org.haulberg.report.WhatIfView;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.whatif.CompensatingSaving;
import org.haulberg.study.whatif.SolvedScenario;
import org.haulberg.study.whatif.WhatIf;
import org.haulberg.study.whatif.WhatIfJson;
import org.haulberg.ui.internal.solve.SolverSettings;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.widgets.FileChoice;

/** Two solved scenarios, and what {@code haulberg what-if} says of them. That is worked out once, off the UI thread. */
public final class Comparison {

    private final Baseline before;
    private final Baseline after;
    private final List<VariantChange> changes;
    private volatile WhatIfView quick;
    private volatile WhatIfView complete;

    /** Compares two results. The {@code changes} made the second from the first; there are none if it is a scenario of its own. */
    public Comparison(Baseline before, Baseline after, List<VariantChange> changes) {
        this.before = before;
        this.after = after;
        this.changes = changes;
    }

    /** Tells whether these are the two sides. */
    public boolean isOf(Baseline first, Baseline second) {
        return before.equals(first) && after.equals(second);
    }

    /** Tells whether the {@link #complete} findings take further solves, as a merger's do. */
    public boolean takesSolves() {
        return CompensatingSaving.appliesTo(before.scenario(), after.scenario());
    }

    /** Returns the findings that take no further solve. */
    public WhatIfView quick() {
        if (quick == null) {
            quick = WhatIfView.of(WhatIf.of(side(before), side(after), changes));
        }
        return quick;
    }

    /** Returns all findings. It throws a CancellationException if {@code progress} is cancelled. */
    public WhatIfView complete(Progress progress) {
        if (complete == null) {
            WhatIf answer = quick().answer();
            WhatIfView found = SolverSettings.solver()
                    .filter(solver -> takesSolves())
                    .map(solver -> WhatIfView.of(answer.withSaving(solver, SolverSettings.options(solver), progress)))
                    .orElseGet(this::quick);
            if (progress.isCancelled()) {
                return found;
            }
            complete = found;
        }
        return complete;
    }

    /** Asks for a file, and writes the page that {@code what-if --report} writes. */
    public void exportReport(Shell shell) {
        FileChoice.export(
                shell,
                "Export HTML Report",
                fileName(),
                "html",
                target -> HtmlReport.write(complete(Progress.NONE), target));
    }

    /** Asks for a file, and writes what {@code what-if --json} writes. */
    public void exportJson(Shell shell) {
        FileChoice.export(shell, "Export JSON", fileName(), "json", target -> {
            WhatIfView view = complete(Progress.NONE);
            Outputs.writeFile(
                    target,
                    Overwrite.ANY,
                    WhatIfJson.FORMAT,
                    out -> WhatIfJson.write(view.answer(), view.findings(), out));
        });
    }

    private String fileName() {
        return changes.isEmpty() || after.name().length() > 80 ? "comparison" : "What if " + after.name();
    }

    private static SolvedScenario side(Baseline solved) {
        return new SolvedScenario(solved.name(), solved.scenario(), solved.result());
    }
}
