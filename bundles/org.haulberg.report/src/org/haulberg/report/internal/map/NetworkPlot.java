package org.haulberg.report.internal.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.haulberg.figures.Numbers;
import org.haulberg.report.internal.Markup;
import org.haulberg.report.internal.map.Sketch.Road;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** Draws a sketch as a chart's plot, so that maps get the titles, legends, styles and exports of charts. */
public final class NetworkPlot extends Plot {
    private static final long serialVersionUID = 1L;
    private static final int SMALL_NETWORK = 120;
    private static final int MOST_BUSY_ROADS = 2500;
    private static final int FEW_MARKETS = 60;
    private static final double THINNEST = 0.4;

    private final transient Sketch sketch;
    private final transient List<Road> busy;
    private final Font font;
    private Color paper = Color.WHITE;
    private Color ink = Color.BLACK;
    private Color faint = Color.LIGHT_GRAY;

    /** A plot of the sketch, which must have all its volumes. */
    public NetworkPlot(Sketch sketch, Font font) {
        this.sketch = sketch;
        this.font = font;
        busy = sketch.roads().stream()
                .filter(road -> road.total() > 0)
                .sorted(Comparator.comparingDouble(road -> -road.total()))
                .limit(MOST_BUSY_ROADS)
                .toList();
    }

    /** The volume of the widest road, or 0. */
    public double widest() {
        return busy.isEmpty() ? 0 : busy.get(0).total();
    }

    /** Sets the colours of all but the bands. */
    public void setColors(Color background, Color text, Color roads) {
        paper = background;
        ink = text;
        faint = roads;
    }

    @Override
    public String getPlotType() {
        return "Network";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        var items = new LegendItemCollection();
        for (Sketch.Band band : sketch.bands()) {
            items.add(new LegendItem(
                    Markup.shorten(band.name(), 40),
                    null,
                    null,
                    null,
                    new Rectangle2D.Double(-8, -3, 16, 6),
                    band.color()));
        }
        items.add(new LegendItem("Plant", null, null, null, new Rectangle2D.Double(-4, -4, 8, 8), ink));
        items.add(new LegendItem(
                "Market", null, null, null, new Ellipse2D.Double(-4, -4, 8, 8), paper, new BasicStroke(1), ink));
        return items;
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area, Point2D anchor, PlotState state, PlotRenderingInfo info) {
        Projection page = Projection.fit(sketch.places(), area);
        var network = new Path2D.Double();
        for (Road road : sketch.roads()) {
            if (!page.of(road.from()).equals(page.of(road.to()))) {
                network.append(new Line2D.Double(page.of(road.from()), page.of(road.to())), false);
            }
        }
        boolean small = sketch.roads().size() <= SMALL_NETWORK;
        graphics.setPaint(faint);
        graphics.setStroke(new BasicStroke(small ? 1.2f : 0.6f));
        graphics.draw(network);
        drawBands(graphics, page, small ? 20 : 9);
        drawSites(graphics, page);
        new Names(graphics, page, paper, ink).draw(sketch.places(), font);
        if (info != null && info.getOwner().getEntityCollection() != null) {
            addTooltips(info.getOwner().getEntityCollection(), page);
        }
    }

    /** Bands lie side by side. Those of one colour and width share a path, which keeps SVG small. */
    private void drawBands(Graphics2D graphics, Projection page, double mostWidth) {
        Map<Pen, Path2D> paths = new LinkedHashMap<>();
        for (Road road : busy) {
            Point2D from = page.of(road.from());
            Point2D to = page.of(road.to());
            double length = from.distance(to);
            double edge = -mostWidth * road.total() / widest() / 2;
            for (int band = 0; band < road.volumes().length && length > 0; band++) {
                double width = mostWidth * road.volumes()[band] / widest();
                if (width >= THINNEST / 8) {
                    double shiftX = (edge + width / 2) * (from.getY() - to.getY()) / length;
                    double shiftY = (edge + width / 2) * (to.getX() - from.getX()) / length;
                    var pen = new Pen(band, (float) Math.max(THINNEST, Math.rint(width * 5) / 5));
                    paths.computeIfAbsent(pen, none -> new Path2D.Double())
                            .append(
                                    new Line2D.Double(
                                            from.getX() + shiftX,
                                            from.getY() + shiftY,
                                            to.getX() + shiftX,
                                            to.getY() + shiftY),
                                    false);
                }
                edge += width;
            }
        }
        paths.forEach((pen, path) -> {
            graphics.setPaint(sketch.bands().get(pen.band()).color());
            graphics.setStroke(new BasicStroke(pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            graphics.draw(path);
        });
    }

    /** A market's ring is a dot on a larger dot. All dots share one path, which keeps SVG small. */
    private void drawSites(Graphics2D graphics, Projection page) {
        List<Point2D> markets = sketch.places().stream()
                .filter(place -> place.market)
                .map(page::of)
                .toList();
        var dots = new Path2D.Double();
        markets.forEach(at -> dots.append(new Line2D.Double(at.getX(), at.getY(), at.getX() + 0.1, at.getY()), false));
        float diameter = markets.size() <= FEW_MARKETS ? 19 : markets.size() <= 500 ? 4.6f : 2.4f;
        graphics.setPaint(ink);
        graphics.setStroke(new BasicStroke(diameter, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(dots);
        graphics.setPaint(paper);
        graphics.setStroke(
                new BasicStroke(diameter - Math.max(1, diameter / 7), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(dots);
        graphics.setPaint(ink);
        sketch.places().stream()
                .filter(place -> place.plant)
                .map(page::of)
                .forEach(at -> graphics.fill(new Rectangle2D.Double(at.getX() - 5, at.getY() - 5, 10, 10)));
    }

    private void addTooltips(EntityCollection entities, Projection page) {
        for (Road road : busy) {
            var text = new StringJoiner(", ", road.from().name + " – " + road.to().name + ": ", "");
            for (int band = 0; band < road.volumes().length; band++) {
                if (road.volumes()[band] > 0) {
                    text.add(sketch.bands().get(band).name() + " " + Numbers.amount(road.volumes()[band]));
                }
            }
            Rectangle2D span = new Line2D.Double(page.of(road.from()), page.of(road.to())).getBounds2D();
            double reach = Math.max(3, Math.max(span.getWidth(), span.getHeight()) / 6);
            entities.add(new ChartEntity(
                    new Rectangle2D.Double(span.getCenterX() - reach, span.getCenterY() - reach, 2 * reach, 2 * reach),
                    text.toString()));
        }
    }

    /** A band's colour at one width. */
    private record Pen(int band, float width) {}
}
