package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.report.chart.ChartKind;
import org.haulberg.report.chart.ResultCharts;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.widgets.ChartCanvas;
import org.jfree.chart.JFreeChart;

/** Two charts of the result over time, side by side, narrowed to the selection. */
public final class ChartsView extends ResultView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.charts";

    /** The pairs of charts. */
    private enum Topic {
        MARKETS("Prices and demand", ChartKind.PRICES, ChartKind.DEMAND),
        PLANTS("Production and stock", ChartKind.PRODUCTION, ChartKind.STOCK),
        LANES("Rates and volumes", ChartKind.RATES, ChartKind.VOLUMES),
        PLAYERS("Carriers and NPV", ChartKind.CARRIER_VOLUMES, ChartKind.NPV);

        private final String label;
        private final List<ChartKind> kinds;

        Topic(String label, ChartKind... kinds) {
            this.label = label;
            this.kinds = List.of(kinds);
        }

        /** Returns the part of {@code focus} that changes these charts. */
        Focus narrow(Focus focus) {
            Focus all = Focus.ALL;
            return switch (this) {
                case MARKETS -> new Focus(all.plants(), focus.markets(), all.carriers(), all.arcs());
                case PLANTS -> new Focus(focus.plants(), all.markets(), all.carriers(), all.arcs());
                case LANES, PLAYERS ->
                    new Focus(focus.plants(), focus.markets(), focus.carriers(), all.arcs()).onLanes();
            };
        }
    }

    /** What decides the charts. */
    private record Request(Solved solved, Topic topic, Focus focus) {
        List<JFreeChart> draw() {
            var charts = new ResultCharts(solved.result(), solved.units());
            return topic.kinds.stream()
                    .map(kind -> charts.chart(kind, focus.subset()))
                    .toList();
        }
    }

    private final List<ChartCanvas> canvases = new ArrayList<>();
    private ViewHeader header;
    private SashForm pair;
    private Combo topics;
    private Button follow;
    private Latest worker;
    private Request shown;
    private boolean topicChosen;
    private Focus followed = Focus.ALL;

    /** Returns the charts that the view shows. */
    public List<JFreeChart> charts() {
        return canvases.stream()
                .map(ChartCanvas::chart)
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public void setFocus() {
        topics.setFocus();
    }

    @Override
    void create(Composite parent) {
        header = new ViewHeader(parent);
        topics = header.choice(
                "Which charts to show; right-click one to copy or export it",
                List.of(Topic.values()).stream().map(topic -> topic.label).toList(),
                () -> {
                    topicChosen = true;
                    invalidate();
                });
        follow = header.button(SWT.CHECK, "Follow selection", this::invalidate);
        follow.setSelection(true);
        header.finish();
        pair = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pair);

        canvases.add(new ChartCanvas(pair));
        canvases.add(new ChartCanvas(pair));
        worker = new Latest("Preparing charts", parent);
    }

    @Override
    void refresh() {
        Request request = solved().map(this::request).orElse(null);
        canvases.forEach(canvas -> canvas.setFaded(stale()));
        pair.setMaximizedControl(request == null ? canvases.get(0) : null);
        String focus = request == null ? "" : request.focus().describe();
        header.tell(focus.isEmpty() ? "" : "Showing " + focus, stale());
        if (request == null) {
            worker.cancel();
            canvases.get(0).setMessage(SolveStatus.of(session()).text());
            canvases.get(1).setMessage("");
        } else if (!request.equals(shown)) {
            worker.compute(request::draw, charts -> {
                canvases.get(0).setChart(charts.get(0));
                canvases.get(1).setChart(charts.get(1));
            });
        }
        shown = request;
    }

    private Request request(Solved solved) {
        Focus focus =
                follow.getSelection() ? Focus.of(session(), solved.result().game()) : Focus.ALL;
        if (!focus.equals(followed)) {
            followed = focus;
            turnTo(focus);
        }
        Topic topic = Topic.values()[topics.getSelectionIndex()];
        return new Request(solved, topic, topic.narrow(focus));
    }

    /** Turns to the charts that suit a new selection, unless the user chose charts that also say something about it. */
    private void turnTo(Focus focus) {
        Topic current = Topic.values()[topics.getSelectionIndex()];
        if (Topic.LANES.narrow(focus).equals(Focus.ALL)
                || topicChosen && !current.narrow(focus).equals(Focus.ALL)) {
            return;
        }
        Focus lanes = focus.onLanes();
        Topic best = Topic.LANES;
        if (lanes.carriers().isEmpty() && lanes.plants().isEmpty()) {
            best = Topic.MARKETS;
        } else if (lanes.carriers().isEmpty() && lanes.markets().isEmpty()) {
            best = Topic.PLANTS;
        }
        topicChosen = false;
        topics.select(best.ordinal());
    }
}
