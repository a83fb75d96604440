package org.haulberg.report.map.paint;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;

/**
 * Draws arcs: a one-way arc ends in an arrowhead, a two-way arc has none. In a crowd only the lines remain, and under flows
 * they turn pale. Listed lanes are dashed curves.
 */
final class ArcPainter {
    private static final double DETAIL_FOR_ARROWS = 28;
    private static final double THIN_BAND = 2.5;

    /** More lanes than this are drawn as faint solid lines, and under flows not at all. */
    private static final int MANY_LANES = 150;

    private final Picture picture;
    private final Viewport view;
    private final Inks inks;
    private final Pen pen;

    ArcPainter(Picture picture, Pen pen) {
        this.picture = picture;
        this.pen = pen;
        view = picture.view();
        inks = picture.inks();
    }

    static boolean showsLanes(Picture picture) {
        int lanes = picture.view().scene().lanes().size();
        return lanes > 0
                && (!picture.flows().any()
                        || lanes <= MANY_LANES && picture.layers().shows(Layer.UNUSED_ARCS));
    }

    static boolean showsArrowheads(Viewport view) {
        return view.detail() >= DETAIL_FOR_ARROWS;
    }

    static Color lineColour(Picture picture) {
        return picture.inks()
                .faded(
                        picture.inks().line(),
                        !picture.flows().any() ? 1 : picture.view().room() < 14 ? 0.42 : 0.62);
    }

    void paintLanes() {
        if (showsLanes(picture)) {
            Rectangle2D window = view.window();
            List<Link> lanes = view.scene().lanes().stream()
                    .filter(lane -> view.near(lane, window))
                    .toList();
            for (Link lane : lanes) {
                Trace trace = view.trace(lane);
                // Java 2D works out every dash, also far outside the window.
                if (lanes.size() > MANY_LANES || trace.length() > 20 * window.getWidth()) {
                    pen.draw(trace.path(0), inks.faded(inks.line(), 0.6), 0.6);
                } else {
                    pen.drawDashed(trace.path(0), lineColour(picture));
                }
            }
        }
    }

    void paintLines(List<Link> links) {
        double width = Math.max(0.5, Math.min(picture.flows().any() ? 1.2 : 1.6, view.room() / 30));
        Color colour = lineColour(picture);
        Set<Long> drawn = new HashSet<>();
        for (Link link : links) {
            Trace trace = view.trace(link);
            long ends = (long) Math.min(link.from(), link.to())
                            * view.scene().sites().size()
                    + Math.max(link.from(), link.to());
            if (!trace.straight() || drawn.add(ends)) {
                pen.draw(trace.path(0), colour, width);
            }
        }
    }

    /** Draws what must stay visible over the flows: the selection and the arrowheads. */
    void paintMarks(List<Link> links, FlowPainter bands) {
        double width = Math.max(1, Math.min(3.5, view.room() / 12));
        Color arrows = picture.flows().any() ? inks.line() : inks.muted();
        picture.selected().stream()
                .flatMap(element -> view.scene().lane(element).stream())
                .distinct()
                .forEach(lane -> pen.draw(view.trace(lane).path(0), inks.strong(), 1.5));
        for (Link link : links) {
            boolean selected = picture.selected().contains(link.arc());
            if (selected) {
                Shape line = view.trace(link).path(0);
                if (bands.leftReach(link) > THIN_BAND) {
                    pen.draw(line, inks.paper(), width + 4);
                }
                // The accent's blue would pass for a carrier's.
                pen.draw(line, inks.strong(), width);
            }
            // A band has its notch.
            if (!link.twoWay() && showsArrowheads(view) && (selected || bands.leftReach(link) == 0)) {
                paintArrowhead(link, selected ? inks.strong() : arrows, bands.leftReach(link) > THIN_BAND);
            }
        }
    }

    private void paintArrowhead(Link link, Color colour, boolean onBand) {
        Trace trace = view.trace(link);
        double size = Math.min(11, 3 + view.detail() / 10);
        double tip = trace.length() - 1.1 * view.radius(view.to(link)) - 1;
        if (tip - size > view.radius(view.from(link))) {
            Shape head = Pen.arrowhead(trace.at(tip), size);
            if (onBand) {
                pen.draw(head, inks.paper(), 2);
            }
            pen.fill(head, colour);
        }
    }
}
