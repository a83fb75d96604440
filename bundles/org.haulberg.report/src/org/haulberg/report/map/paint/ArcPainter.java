package org.haulberg.report.map.paint;

import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;

/** Draws arcs: a one-way arc ends in an arrowhead, a two-way arc has none. In a crowd only the lines remain. */
final class ArcPainter {
    private static final double ROOM_FOR_ARROWS = 20;

    private static final double THIN_BAND = 2.5;

    private final Picture picture;
    private final Viewport view;
    private final Pen pen;

    ArcPainter(Picture picture, Pen pen) {
        this.picture = picture;
        this.pen = pen;
        view = picture.view();
    }

    void paintLines(List<Link> links) {
        double width = Math.max(0.5, Math.min(1.6, view.room() / 30));
        links.forEach(link -> pen.draw(view.trace(link).path(0), picture.inks().line(), width));
    }

    /** Draws what must stay visible over the flows: the selection and the arrowheads. */
    void paintMarks(List<Link> links, FlowPainter bands) {
        double width = Math.max(1, Math.min(3.5, view.room() / 12));
        for (Link link : links) {
            boolean selected = picture.selected().contains(link.arc());
            boolean onBand = bands.leftReach(link) > THIN_BAND;
            if (selected) {
                Shape line = view.trace(link).path(0);
                if (onBand) {
                    pen.draw(line, picture.inks().paper(), width + 4);
                }
                // The accent's blue would pass for a carrier's.
                pen.draw(line, picture.inks().strong(), width);
            }
            if (!link.twoWay() && view.room() >= ROOM_FOR_ARROWS) {
                paintArrowhead(
                        link,
                        selected ? picture.inks().strong() : picture.inks().muted(),
                        onBand);
            }
        }
    }

    private void paintArrowhead(Link link, Color colour, boolean onBand) {
        Trace trace = view.trace(link);
        double size = Math.min(11, 3 + view.room() / 10);
        double tip = trace.length() - 1.1 * view.radius(view.to(link)) - 1;
        if (tip - size > view.radius(view.from(link))) {
            Shape head = Pen.arrowhead(trace.at(tip), size);
            if (onBand) {
                pen.draw(head, picture.inks().paper(), 2);
            }
            pen.fill(head, colour);
        }
    }
}
