package org.haulberg.ui.transfer.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.widgets.Theme;

/** A thumbnail of a network, by which a user sees at once whether the coordinates are the right ones. */
final class NetworkMap {
    private static final int MARGIN = 8;
    private static final int MARK = 7;
    /** More lines than this would hold up the UI thread, and could not be told apart. */
    private static final int MAX_LINES = 20_000;

    /** Points as x and y in turn, centred on 0 and scaled so that the longer side spans 1. Two points make a line. */
    record Picture(double[] lines, double[] plants, double[] markets, double width, double height) {
        static final Picture NONE = new Picture(new double[0], new double[0], new double[0], 1, 1);

        static Picture of(Scenario scenario) {
            List<Node> all = scenario.getNetwork().getNodes();
            OptionalDouble latitude = all.stream()
                    .filter(Picture::isOnEarth)
                    .mapToDouble(Node::getLatitude)
                    .average();
            Predicate<Node> isPlaced =
                    latitude.isPresent() ? Picture::isOnEarth : node -> node != null && node.isSetX() && node.isSetY();
            double narrowing = Math.cos(Math.toRadians(latitude.orElse(0)));
            ToDoubleFunction<Node> east = latitude.isPresent() ? node -> narrowing * node.getLongitude() : Node::getX;
            ToDoubleFunction<Node> north = latitude.isPresent() ? Node::getLatitude : Node::getY;
            DoubleSummaryStatistics x =
                    all.stream().filter(isPlaced).mapToDouble(east).summaryStatistics();
            DoubleSummaryStatistics y =
                    all.stream().filter(isPlaced).mapToDouble(north).summaryStatistics();
            double side = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
            if (!(side > 0) || Double.isInfinite(side)) {
                return NONE;
            }
            Function<Stream<Node>, double[]> points = nodes -> nodes.filter(isPlaced)
                    .flatMapToDouble(node -> Arrays.stream(new double[] {
                        (east.applyAsDouble(node) - (x.getMin() + x.getMax()) / 2) / side,
                        ((y.getMin() + y.getMax()) / 2 - north.applyAsDouble(node)) / side
                    }))
                    .toArray();
            Set<Set<Node>> drawn = new HashSet<>();
            List<List<Node>> links = Stream.concat(
                            scenario.getNetwork().getArcs().stream()
                                    .map(arc -> Arrays.asList(arc.getFrom(), arc.getTo())),
                            scenario.getLaneCosts().stream()
                                    .filter(row -> row.getPlant() != null && row.getMarket() != null)
                                    .map(row -> Arrays.asList(
                                            row.getPlant().getNode(),
                                            row.getMarket().getNode())))
                    .filter(link -> link.stream().allMatch(isPlaced) && drawn.add(Set.copyOf(link)))
                    .toList();
            int lines = Math.min(links.size(), MAX_LINES);
            Stream<Node> ends = IntStream.range(0, lines)
                    .mapToObj(i -> links.get((int) ((long) i * links.size() / lines)))
                    .flatMap(List::stream);
            return new Picture(
                    points.apply(ends),
                    points.apply(scenario.getPlants().stream().map(Plant::getNode)),
                    points.apply(
                            scenario.getMarkets().stream().map(Market::getNode).limit(MAX_LINES / 10)),
                    (x.getMax() - x.getMin()) / side,
                    (y.getMax() - y.getMin()) / side);
        }

        boolean isEmpty() {
            return lines.length == 0;
        }

        private static boolean isOnEarth(Node node) {
            return node != null && node.isSetLatitude() && node.isSetLongitude();
        }
    }

    private final Canvas canvas;
    private Picture picture = Picture.NONE;

    NetworkMap(Composite parent) {
        canvas = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED);
        canvas.setToolTipText("The network. Squares are plants, and dots are markets.");
        canvas.addPaintListener(event -> paint(event.gc));
    }

    Control control() {
        return canvas;
    }

    void show(Picture shown) {
        picture = shown;
        canvas.redraw();
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas);
        gc.setBackground(theme.background());
        gc.fillRectangle(canvas.getClientArea());
        gc.setAntialias(SWT.ON);
        gc.setForeground(theme.muted());
        int[] lines = pixels(picture.lines());
        for (int i = 0; i < lines.length; i += 4) {
            if (lines[i] != lines[i + 2] || lines[i + 1] != lines[i + 3]) {
                gc.drawLine(lines[i], lines[i + 1], lines[i + 2], lines[i + 3]);
            }
        }
        gc.setBackground(theme.accent());
        int[] markets = pixels(picture.markets());
        for (int i = 0; i < markets.length; i += 2) {
            gc.fillOval(markets[i] - MARK / 2, markets[i + 1] - MARK / 2, MARK, MARK);
        }
        gc.setBackground(theme.warning());
        int[] plants = pixels(picture.plants());
        for (int i = 0; i < plants.length; i += 2) {
            gc.fillRectangle(plants[i] - MARK / 2 - 1, plants[i + 1] - MARK / 2 - 1, MARK + 2, MARK + 2);
        }
    }

    private int[] pixels(double[] points) {
        Rectangle area = canvas.getClientArea();
        double scale = Math.min(
                Math.max(1, area.width - 2 * MARGIN) / picture.width(),
                Math.max(1, area.height - 2 * MARGIN) / picture.height());
        return IntStream.range(0, points.length)
                .map(i -> (int) Math.round(points[i] * scale) + (i % 2 == 0 ? area.width : area.height) / 2)
                .toArray();
    }
}
