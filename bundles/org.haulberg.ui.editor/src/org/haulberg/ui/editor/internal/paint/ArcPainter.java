package org.haulberg.ui.editor.internal.paint;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import org.haulberg.ui.editor.internal.scene.Link;
import org.haulberg.ui.editor.internal.scene.Projection;
import org.haulberg.ui.editor.internal.scene.Trace;

/** Draws arcs: a one-way arc ends in an arrowhead, a two-way arc has none. In a crowd only the lines remain. */
final class ArcPainter {
    private static final double ROOM_FOR_ARROWS = 20;

    private final Picture picture;
    private final Projection view;
    private final Pen pen;

    ArcPainter(Picture picture, Pen pen) {
        this.picture = picture;
        this.pen = pen;
        view = picture.view();
    }

    void paintSelection(List<Link> links) {
        Color colour = picture.inks().faded(picture.inks().accent(), 0.45);
        for (Link link : links) {
            if (picture.selected().contains(link.arc())) {
                pen.draw(shape(view.trace(link)), colour, Math.max(2, Math.min(8, view.room() / 6)));
            }
        }
    }

    void paintLines(List<Link> links) {
        double width = Math.max(0.5, Math.min(1.6, view.room() / 30));
        for (Link link : links) {
            Trace trace = view.trace(link);
            pen.draw(shape(trace), picture.inks().line(), width);
            if (!link.twoWay() && view.room() >= ROOM_FOR_ARROWS) {
                paintArrowhead(link, trace);
            }
        }
    }

    private void paintArrowhead(Link link, Trace trace) {
        double size = Math.min(11, 3 + view.room() / 10);
        double tip = trace.length() - 1.1 * view.radius(view.to(link)) - 1;
        if (tip - size > view.radius(view.from(link))) {
            pen.arrowhead(trace.at(tip), size, picture.inks().muted());
        }
    }

    /** Java 2D draws a plain line several times faster than a path. */
    static Shape shape(Trace trace) {
        return trace.x().length == 2
                ? new Line2D.Double(trace.x()[0], trace.y()[0], trace.x()[1], trace.y()[1])
                : trace.path(0);
    }
}
