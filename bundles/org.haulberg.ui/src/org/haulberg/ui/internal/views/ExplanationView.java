package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.haulberg.figures.explain.Explainer;
import org.haulberg.figures.explain.Explanation;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.session.Focus;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.widgets.Icons;
import org.haulberg.ui.widgets.Theme;

/** Says in plain words why the selected market, plant, lane, carrier or arc fares as it does. */
public final class ExplanationView extends ResultView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.explanation";

    /** What decides the text. The baseline may be null. */
    private record Question(Solved solved, Baseline baseline, Focus focus, int period) {}

    private final IAction earlier = Actions.of("Previous Period", Icons.PREVIOUS, () -> turn(-1));
    private final IAction later = Actions.of("Next Period", Icons.NEXT, () -> turn(1));
    private Prose prose;
    private Latest worker;
    private Question asked;
    private List<Explanation> answers = List.of();

    /** Returns the text that the view shows. */
    public String text() {
        return prose.widget().getText();
    }

    @Override
    public void setFocus() {
        prose.widget().setFocus();
    }

    @Override
    void create(Composite parent) {
        getViewSite().getActionBars().getToolBarManager().add(earlier);
        getViewSite().getActionBars().getToolBarManager().add(later);
        prose = new Prose(parent);
        prose.widget().setLineSpacing(2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(prose.widget());
        worker = new Latest("Explaining", parent);
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.of("Copy", null, prose::copy));
    }

    @Override
    void refresh() {
        earlier.setEnabled(solved().isPresent() && session().period() > 0);
        later.setEnabled(solved().filter(solved -> session().period() + 1
                        < solved.result().game().periods().count())
                .isPresent());
        Question question = solved().map(solved -> new Question(
                        solved,
                        baseline()
                                .filter(before -> before.totals() != solved.totals())
                                .orElse(null),
                        session().focus(solved.result().game()),
                        session().period()))
                .orElse(null);
        if (question == null) {
            worker.cancel();
            answers = List.of();
        } else if (!question.equals(asked)) {
            worker.compute(() -> answer(question), done -> {
                answers = done;
                show();
            });
        }
        asked = question;
        show();
    }

    private void turn(int periods) {
        solved().ifPresent(solved -> session().setPeriod(session().period() + periods));
    }

    private void show() {
        Theme theme = Theme.of(prose.widget());
        if (asked == null) {
            prose.plain(
                    "Once the scenario is solved, select a market or a plant to read why it fares as it does.",
                    theme.muted());
        }
        if (stale()) {
            prose.bold(ViewHeader.STALE + '\n', theme.warning());
        }
        if (session() != null) {
            session().whatIf().ifPresent(name -> prose.bold("What if: " + name + '\n', theme.accent()));
        }
        var ink = stale() ? theme.muted() : theme.foreground();
        String gap = "";
        for (Explanation explanation : answers) {
            prose.bold(gap + explanation.title(), theme.accent());
            explanation
                    .paragraphs()
                    .forEach(paragraph ->
                            prose.bold('\n' + paragraph.heading() + ". ", ink).plain(paragraph.text(), ink));
            gap = "\n\n";
        }
        if (asked != null && !answers.isEmpty() && asked.focus().equals(Focus.ALL)) {
            prose.plain(
                    "\nSelect a market, a plant or a carrier to read why it fares as it does; a plant and a market for their lane.",
                    theme.muted());
        }
        prose.show();
    }

    private static List<Explanation> answer(Question question) {
        Focus focus = question.focus();
        Solved solved = question.solved();
        var answers = new ArrayList<Explanation>();
        if (question.baseline() != null) {
            answers.add(new BaselineChanges(
                            question.baseline().totals(), solved.totals(), solved.units(), question.period())
                    .about(focus));
        }
        answers.addAll(new Explainer(solved.totals(), solved.scenario())
                .about(focus.plants(), focus.markets(), focus.carriers(), focus.arcs(), question.period()));
        return answers;
    }
}
