package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.actions.ActionFactory;
import org.haulberg.game.Game;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.explain.Explainer;
import org.haulberg.ui.internal.explain.Explanation;
import org.haulberg.ui.internal.explain.Words;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.widgets.Theme;

/** Says in plain words why the selected market, plant, lane, carrier or arc fares as it does. */
public final class ExplanationView extends ResultView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.explanation";

    private static final int MOST_EXPLAINED = 4;

    /** What decides the text. */
    private record Question(Solved solved, Focus focus, int period) {}

    private Header header;
    private Spinner period;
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
        header = new Header(parent);
        new Label(header, SWT.NONE).setText("Period");
        period = new Spinner(header, SWT.BORDER);
        period.addListener(
                SWT.Selection, event -> solved().ifPresent(solved -> session().setPeriod(period.getSelection())));
        header.finish();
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
        header.tell("", stale());
        period.setEnabled(solved().isPresent());
        Question question = solved().map(solved -> new Question(
                        solved,
                        Focus.of(session(), solved.result().game()),
                        session().period()))
                .orElse(null);
        if (question == null) {
            worker.cancel();
            answers = List.of();
        } else if (!question.equals(asked)) {
            int last = question.solved().result().game().periods().count() - 1;
            if (period.getSelection() != question.period() || period.getMaximum() != last) {
                period.setValues(question.period(), 0, last, 0, 1, 10);
            }
            worker.compute(() -> answer(question), done -> {
                answers = done;
                show();
            });
        }
        asked = question;
        show();
    }

    private void show() {
        Theme theme = Theme.of(header);
        if (asked == null) {
            prose.plain(
                    "Once the scenario is solved, select a market or a plant to read why it fares as it does.",
                    theme.muted());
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
        prose.show();
    }

    private static List<Explanation> answer(Question question) {
        Solved solved = question.solved();
        Game game = solved.result().game();
        var names = new HashMap<String, String>();
        solved.scenario().getNetwork().getNodes().forEach(node -> names.put(node.getId(), Labels.display(node)));
        var explainer = new Explainer(solved.result(), new Words(game, solved.units(), names));
        Focus focus = question.focus();
        int period = question.period();
        var answers = new ArrayList<Explanation>();
        Focus lanes = focus.onLanes();
        if (lanes.plants().size() == 1 && lanes.markets().size() == 1) {
            answers.add(explainer.lane(
                    game.plants().indexOf(lanes.plants().iterator().next()),
                    game.markets().indexOf(lanes.markets().iterator().next()),
                    period));
        }
        focus.markets().stream()
                .limit(MOST_EXPLAINED)
                .forEach(id -> answers.add(explainer.market(game.markets().indexOf(id), period)));
        focus.plants().stream()
                .limit(MOST_EXPLAINED)
                .forEach(id -> answers.add(explainer.plant(game.plants().indexOf(id), period)));
        focus.carriers().stream()
                .limit(MOST_EXPLAINED)
                .forEach(id -> answers.add(explainer.carrier(game.carriers().indexOf(id), period)));
        focus.arcs().stream()
                .limit(MOST_EXPLAINED)
                .forEach(id -> answers.add(explainer.arc(game.arcs().indexOf(id), period)));
        return answers.isEmpty() ? List.of(explainer.overview()) : answers;
    }
}
