package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.Markets;
import org.haulberg.report.chart.ChartKind;
import org.haulberg.report.chart.DifferenceCharts;
import org.haulberg.report.chart.ResultCharts;
import org.haulberg.report.chart.Subset;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.session.Focus;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.widgets.ChartCanvas;
import org.jfree.chart.JFreeChart;

/** Two charts of the result over time, side by side, narrowed to the selection, or of its differences from the baseline. */
public final class ChartsView extends ResultView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.charts";

    /** The pairs of charts. */
    private enum Topic {
        MARKETS("Prices and demand", ChartKind.PRICES, ChartKind.DEMAND),
        PLANTS("Production and stock", ChartKind.PRODUCTION, ChartKind.STOCK),
        LANES("Rates and volumes", ChartKind.RATES, ChartKind.VOLUMES),
        PLAYERS("Carriers and NPV", ChartKind.CARRIER_VOLUMES, ChartKind.NPV),
        SHARES("Shares and margins", ChartKind.SHARES, ChartKind.MARGINS),
        FLEETS("Fleet use", ChartKind.FLEET_USE, ChartKind.CARRIER_VOLUMES);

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
                case FLEETS -> new Focus(all.plants(), all.markets(), focus.carriers(), all.arcs());
                case LANES, PLAYERS, SHARES ->
                    new Focus(focus.plants(), focus.markets(), focus.carriers(), all.arcs()).onLanes();
            };
        }
    }

    /** What decides the charts. With a baseline, which may be null, they show the differences from it. */
    private record Request(Solved solved, Baseline baseline, Topic topic, Focus focus) {

        List<JFreeChart> draw() {
            BiFunction<ChartKind, Subset, JFreeChart> charts = baseline == null
                    ? new ResultCharts(solved.totals(), solved.units())::chart
                    : new DifferenceCharts(baseline.totals(), solved.totals(), solved.units())::chart;
            return topic.kinds.parallelStream()
                    .map(kind -> charts.apply(kind, focus.subset()))
                    .toList();
        }
    }

    private final List<ChartCanvas> canvases = new ArrayList<>();
    private ViewHeader header;
    private SashForm pair;
    private Combo topics;
    private Button follow;
    private Button differences;
    private List<Topic> offered = List.of();
    private Latest worker;
    private Request shown;
    private boolean topicChosen;
    private boolean priced = true;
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
        topics = header.choice("Which charts to show; right-click one to copy or export it", List.of(), () -> {
            topicChosen = true;
            invalidate();
        });
        follow = header.button(SWT.CHECK, "Follow selection", this::invalidate);
        follow.setSelection(true);
        differences = header.button(SWT.CHECK, "Differences", this::invalidate);
        differences.setToolTipText("Show the differences from the baseline, once one is pinned or a what-if is tried");
        differences.setSelection(true);
        header.finish();
        offer(Stream.of(Topic.values()).filter(topic -> topic != Topic.FLEETS).toList());
        pair = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pair);

        canvases.add(new ChartCanvas(pair));
        canvases.add(new ChartCanvas(pair));
        worker = new Latest("Preparing charts", parent);
    }

    @Override
    void refresh() {
        Request request = solved().map(this::request).orElse(null);
        differences.setEnabled(baseline().isPresent());
        canvases.forEach(canvas -> canvas.setFaded(stale()));
        pair.setMaximizedControl(request == null ? canvases.get(0) : null);
        String focus = request == null ? "" : request.focus().describe();
        header.tell(focus.isEmpty() ? "" : "Showing " + focus, session());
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

    private void offer(List<Topic> available) {
        if (!available.equals(offered)) {
            Topic current = offered.isEmpty() ? Topic.MARKETS : topic();
            offered = available;
            topics.setItems(available.stream().map(topic -> topic.label).toArray(String[]::new));
            topics.select(Math.max(0, available.indexOf(current)));
            header.layout();
        }
    }

    private Topic topic() {
        return offered.get(topics.getSelectionIndex());
    }

    private Request request(Solved solved) {
        offer(Stream.of(Topic.values())
                .filter(topic -> topic.kinds.get(0).appliesTo(solved.result().game()))
                .toList());
        if (priced != hasPrices(solved.result().game())) {
            priced = !priced;
            topics.select(offered.indexOf(priced ? Topic.MARKETS : Topic.LANES));
        }
        Focus focus = follow.getSelection() ? session().focus(solved.result().game()) : Focus.ALL;
        if (!focus.equals(followed)) {
            followed = focus;
            turnTo(focus);
        }
        // Until there is another result, all differences from the one just pinned are 0.
        Baseline before = baseline()
                .filter(pinned -> differences.getSelection() && pinned.totals() != solved.totals())
                .orElse(null);
        return new Request(solved, before, topic(), topic().narrow(focus));
    }

    /** A scenario fitted to shipments alone has fixed quantities at a price of 0, which is not worth a first look. */
    private static boolean hasPrices(Game game) {
        Markets markets = game.markets();
        return IntStream.range(0, markets.count())
                .anyMatch(market -> markets.curve(market) != DemandCurve.FIXED_QUANTITY
                        || IntStream.range(0, game.periods().count())
                                .anyMatch(period -> markets.price(market, period) != 0));
    }

    /** Turns to the charts that suit a new selection, unless the user chose charts that also say something about it. */
    private void turnTo(Focus focus) {
        Topic current = topic();
        if (Topic.LANES.narrow(focus).equals(Focus.ALL)
                || topicChosen && !current.narrow(focus).equals(Focus.ALL)) {
            return;
        }
        Focus lanes = focus.onLanes();
        Topic best = Topic.LANES;
        if (lanes.carriers().isEmpty() && lanes.plants().isEmpty()) {
            best = priced ? Topic.MARKETS : Topic.LANES;
        } else if (lanes.carriers().isEmpty() && lanes.markets().isEmpty()) {
            best = Topic.PLANTS;
        }
        topicChosen = false;
        topics.select(offered.indexOf(best));
    }
}
