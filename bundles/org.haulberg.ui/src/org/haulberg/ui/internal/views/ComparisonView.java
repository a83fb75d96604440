package org.haulberg.ui.internal.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.report.WhatIfView;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.solve.JobProgress;
import org.haulberg.ui.internal.solve.SolveOutcome;
import org.haulberg.ui.internal.solve.SolveState.Phase;
import org.haulberg.ui.internal.views.SolveStatus.Tone;
import org.haulberg.ui.internal.whatif.Comparison;
import org.haulberg.ui.internal.whatif.VersionSolver;
import org.haulberg.ui.internal.whatif.WhatIfControl;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.WhatIfMenu;
import org.haulberg.ui.widgets.Icons;

/**
 * Says who gains and loses, and why, as {@code haulberg what-if} does: from the what-if that is being tried, since the
 * pinned baseline, or between two versions.
 */
public final class ComparisonView extends ResultView {
    /** The view's id. */
    public static final String ID = Ui.WHAT_IF_VIEW;

    private static final SolveStatus INVITATION = new SolveStatus(Tone.PLAIN, "Ask a question", """
            Press Ask, or right-click a carrier, a plant, a market or an arc. Every view then shows the answer, \
            and the file stays as it is unless you press Keep.
            Or press Baseline in the toolbar and edit the scenario, to see here what your edits do.""");
    private static final SolveStatus PINNED = new SolveStatus(
            Tone.PLAIN,
            "The baseline is pinned",
            "Edit the scenario. Once it is solved again, every view shows the differences.");

    /** Two versions that have nothing to do with the editor: their comparison or, until then, what to say. */
    private record Versions(Comparison comparison, SolveStatus status) {}

    private IAction ask;
    private IAction keep;
    private IAction discard;
    private IAction show;
    private IAction export;
    private ComparisonPanel panel;
    private Latest describing;
    private Latest solvingVersions;
    private Versions versions;
    private Object question;
    private Comparison comparison;
    private WhatIfView findings;
    private boolean complete;

    /** Returns the sentences on show. */
    public String text() {
        return panel.prose().widget().getText();
    }

    /** Returns the findings on show, once they are complete. */
    public Optional<WhatIfView> findings() {
        return Optional.ofNullable(findings).filter(found -> complete);
    }

    /** Solves two versions, and shows how their results differ until the user turns to another question. */
    public void compare(VersionSolver before, VersionSolver after) {
        begin(before.name() + " and " + after.name());
        solvingVersions.computeCancellably(monitor -> solve(before, after, monitor), solved -> {
            versions = solved;
            invalidate();
        });
    }

    /** Solves a version, and pins it as the baseline of an open scenario. */
    public void pin(VersionSolver before, ScenarioSession open) {
        open.whatIfs().discard();
        begin(before.name());
        if (open.result().isEmpty() || open.stale()) {
            open.solving().solve();
        }
        solvingVersions.computeCancellably(monitor -> before.solve(new JobProgress(monitor)), outcome -> {
            versions = outcome.solved() == null ? new Versions(null, SolveStatus.of(outcome.state())) : null;
            if (outcome.solved() != null && !open.isDisposed()) {
                open.pin(outcome.solved().asBaseline(before.name()));
            }
            invalidate();
        });
    }

    @Override
    public void setFocus() {
        panel.prose().widget().setFocus();
    }

    @Override
    void create(Composite parent) {
        panel = new ComparisonPanel(parent);
        var tools = new ToolItems(getViewSite().getActionBars().getToolBarManager());
        ask = tools.menu("Ask", Icons.WHAT_IF, menu -> WhatIfMenu.addQuestionsTo(menu, session()));
        keep = tools.button(
                "Keep",
                Icons.ADD,
                "Make the change in the scenario, as one step of undo",
                () -> session().whatIfs().keep(session()));
        discard = tools.button("Discard", Icons.REMOVE, "Drop this comparison", this::discard);
        show = tools.menu("Show", Icons.CHART, panel::addChoices);
        export = tools.menu("Export", Icons.EXPORT, this::addExports);
        GridActions.installMenu(panel.grid(), getViewSite().getActionBars(), menu -> {});
        describing = new Latest("Comparing two results", parent);
        solvingVersions = new Latest("Solving two versions", parent);
    }

    @Override
    void refresh() {
        if (!Objects.equals(question, currentQuestion())) {
            question = currentQuestion();
            dropVersions();
            findings = null;
        }
        Comparison wanted = versions == null ? ofSession() : versions.comparison();
        if (wanted != comparison) {
            comparison = wanted;
            describe(wanted);
        }
        boolean stale = versions == null && comparison != null && stale();
        Optional<WhatIfControl> tried = tried().filter(control -> versions == null);
        ask.setEnabled(session() != null);
        keep.setEnabled(tried.filter(WhatIfControl::canKeep).isPresent());
        discard.setEnabled(versions != null || tried.isPresent() || baseline().isPresent());
        export.setEnabled(comparison != null && !stale);
        show.setEnabled(findings != null);
        if (findings == null) {
            panel.tell(status());
        } else {
            panel.show(
                    findings,
                    stale,
                    !complete && comparison.takesSolves() ? "Finding the saving that would make up for it…" : "");
        }
    }

    private Optional<WhatIfControl> tried() {
        return Optional.ofNullable(session())
                .map(ScenarioSession::whatIfs)
                .filter(control -> control.asked().isPresent());
    }

    /** Returns what the user has turned to: a what-if, a pinned baseline, a scenario or null. */
    private Object currentQuestion() {
        return tried().<Object>flatMap(WhatIfControl::asked).or(this::baseline).orElse(session());
    }

    private Comparison ofSession() {
        if (tried().isPresent()) {
            return session()
                    .whatIfs()
                    .answer()
                    .map(WhatIfControl.Answer::comparison)
                    .orElse(null);
        }
        Baseline before = baseline().orElse(null);
        Baseline now = solved().map(solved -> solved.asBaseline(session().name() + " now"))
                .orElse(null);
        if (before == null || now == null || before.totals() == now.totals()) {
            return null;
        }
        return comparison != null && comparison.isOf(before, now) ? comparison : new Comparison(before, now, List.of());
    }

    private SolveStatus status() {
        if (comparison != null) {
            return new SolveStatus(Tone.PLAIN, "Comparing…", "");
        }
        if (versions != null) {
            return versions.status();
        }
        if (tried().isPresent()) {
            WhatIfControl control = session().whatIfs();
            SolveStatus status = SolveStatus.of(control.state());
            return new SolveStatus(
                    status.tone(), "What if: " + control.asked().orElseThrow().name(), status.text());
        }
        if (session() == null
                || baseline().isPresent() && session().solving().state().phase() != Phase.IDLE) {
            return SolveStatus.of(session());
        }
        return baseline().isPresent() ? PINNED : INVITATION;
    }

    /** While the user types, the findings so far stay until the next are there. */
    private void describe(Comparison wanted) {
        complete = false;
        if (wanted == null) {
            findings = null;
            describing.cancel();
            return;
        }
        describing.compute(wanted::quick, quick -> {
            take(quick, !wanted.takesSolves());
            if (!complete) {
                describing.computeCancellably(monitor -> completed(wanted, monitor), all -> take(all, true));
            }
        });
    }

    private void take(WhatIfView found, boolean all) {
        findings = found;
        complete = all;
        refresh();
    }

    private void begin(String names) {
        question = currentQuestion();
        versions = new Versions(null, new SolveStatus(Tone.PLAIN, "Solving…", names));
        invalidate();
    }

    private void discard() {
        if (versions != null) {
            dropVersions();
            invalidate();
        } else if (tried().isPresent()) {
            session().whatIfs().discard();
        } else {
            session().pin(null);
        }
    }

    private void dropVersions() {
        versions = null;
        solvingVersions.cancel();
    }

    private void addExports(IMenuManager menu) {
        Comparison exported = comparison;
        menu.add(Actions.of(
                "HTML &Report...",
                Icons.REPORT,
                () -> exported.exportReport(getSite().getShell())));
        menu.add(Actions.of(
                "&JSON...", Icons.EXPORT, () -> exported.exportJson(getSite().getShell())));
    }

    private static WhatIfView completed(Comparison wanted, IProgressMonitor monitor) {
        try {
            return wanted.complete(new JobProgress(monitor));
        } catch (CancellationException stopped) {
            return wanted.quick();
        }
    }

    private static Versions solve(VersionSolver before, VersionSolver after, IProgressMonitor monitor) {
        SolveOutcome first = before.solve(new JobProgress(monitor));
        SolveOutcome second = first.solved() == null ? first : after.solve(new JobProgress(monitor));
        if (second.solved() == null) {
            return new Versions(null, SolveStatus.of(second.state()));
        }
        return new Versions(
                new Comparison(
                        first.solved().asBaseline(before.name()),
                        second.solved().asBaseline(after.name()),
                        List.of()),
                null);
    }
}
