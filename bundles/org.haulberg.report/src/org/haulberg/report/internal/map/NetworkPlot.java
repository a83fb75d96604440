package org.haulberg.report.internal.map;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.flow.Layers;
import org.haulberg.report.map.paint.Inks;
import org.haulberg.report.map.paint.Legend;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** Draws the editor's picture of a network as a chart's plot, so that maps get the titles, styles and exports of charts. */
public final class NetworkPlot extends Plot {
    private static final long serialVersionUID = 1L;
    private static final int MOST_TOOLTIPS = 120;

    private final transient Scene scene;
    private final transient Flows flows;
    private final transient Layers layers;
    private transient Inks inks = Inks.LIGHT;

    /** A plot of the flows on a scene. */
    public NetworkPlot(Scene scene, Flows flows, Layers layers) {
        this.scene = scene;
        this.flows = flows;
        this.layers = layers;
    }

    /** What is drawn on the scene. */
    public Flows flows() {
        return flows;
    }

    /** Sets the colours of all but the flows. */
    public void setInks(Inks inks) {
        this.inks = inks;
    }

    @Override
    public String getPlotType() {
        return "Network";
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area, Point2D anchor, PlotState state, PlotRenderingInfo info) {
        var inner = (Graphics2D) graphics.create();
        inner.translate(Math.ceil(area.getX()), Math.ceil(area.getY()));
        int width = (int) area.getWidth();
        int height = Math.max(
                1, (int) area.getHeight() - new Legend(picture(width, (int) area.getHeight()), inner).height());
        Picture picture = picture(width, height);
        picture.paint(inner);
        new Legend(picture, inner).paint(inner, height);
        inner.dispose();
        if (info != null && info.getOwner().getEntityCollection() != null) {
            addTooltips(info.getOwner().getEntityCollection(), picture.view(), area);
        }
    }

    private Picture picture(int width, int height) {
        return Picture.plain(scene, new Camera(0, 0, 1, width, height).fitting(scene), inks, flows, layers);
    }

    private void addTooltips(EntityCollection entities, Viewport view, Rectangle2D area) {
        List<Flows.Band> widest = flows.bands().stream()
                .sorted(Comparator.comparingDouble(Flows.Band::total))
                .skip(Math.max(0, flows.bands().size() - MOST_TOOLTIPS))
                .toList();
        for (Flows.Band band : widest) {
            Trace trace = view.trace(band.link());
            Trace.Heading at = trace.at((band.backward() ? 0.35 : 0.6) * trace.length());
            double reach = Math.max(4, Math.min(20, trace.length() / 8));
            entities.add(new ChartEntity(
                    new Rectangle2D.Double(
                            area.getX() + at.x() - reach, area.getY() + at.y() - reach, 2 * reach, 2 * reach),
                    scene.sites().get(band.start()).label() + (flows.directed() ? " → " : " – ")
                            + scene.sites().get(band.end()).label() + ": " + flows.describe(band)));
        }
    }
}
