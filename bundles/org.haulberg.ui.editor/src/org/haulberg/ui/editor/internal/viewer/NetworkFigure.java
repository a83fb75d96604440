package org.haulberg.ui.editor.internal.viewer;

import java.awt.geom.Point2D;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.haulberg.report.map.paint.Inks;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.widgets.Theme;

/**
 * The one figure that shows the whole network, and the legend below it. It shows the {@link Renderer}'s latest image; until
 * that catches up with the camera, the image is shifted and stretched to match, so panning and zooming never wait.
 */
final class NetworkFigure extends Figure {
    private static final double MOST_STRETCH = 16;

    private final Diagram diagram;
    private final Control control;
    private final Renderer renderer;
    private final Overview overview;
    private Renderer.Request wanted;
    private Renderer.Frame frame;
    private Image network;
    private Image legend;
    private Theme theme;
    /** Grows but does not shrink while the window keeps its width, lest legend and camera chase each other. */
    private int legendRoom;

    NetworkFigure(Diagram diagram, Control control) {
        this.diagram = diagram;
        this.control = control;
        renderer = new Renderer(control, this::show);
        overview = new Overview(diagram, control, this::repaint);
        theme = Theme.of(control);
        Theme.onChange(control, () -> {
            theme = Theme.of(control);
            update();
        });
        control.addListener(SWT.Resize, event -> {
            legendRoom = frame == null ? 0 : frame.legend().height();
            resize();
        });
        control.addDisposeListener(event -> disposeImages());
        diagram.observe(this::update);
    }

    Overview overview() {
        return overview;
    }

    /** What is on the screen, once nothing newer is being painted. */
    Optional<Picture> settledPicture() {
        return frame != null && frame.request() == wanted ? Optional.of(frame.picture()) : Optional.empty();
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.setBackgroundColor(theme.background());
        graphics.fillRectangle(getBounds());
        if (frame != null) {
            paintNetwork(graphics);
            overview.paint(graphics, theme);
            graphics.drawImage(legend, 0, control.getSize().y - frame.legend().height());
        }
        if (diagram.scene().sites().isEmpty()) {
            paintHint(
                    graphics,
                    diagram.keeper().busy()
                            ? "Laying out the network…"
                            : "Choose Plant, Market or Junction on the left, then click here to place it.");
        }
    }

    private void paintNetwork(Graphics graphics) {
        Camera painted = frame.picture().view().camera();
        Camera camera = diagram.navigator().camera();
        Point2D corner = painted.place(0, 0);
        double stretch = camera.scale() / painted.scale();
        long left = Math.round(camera.x(corner.getX()));
        long top = Math.round(camera.y(corner.getY()));
        if (stretch > MOST_STRETCH || Math.abs(left) + Math.abs(top) > Short.MAX_VALUE) {
            return;
        }
        graphics.pushState();
        graphics.clipRect(new Rectangle(0, 0, camera.width(), camera.height()));
        if (stretch == 1) {
            graphics.drawImage(network, (int) left, (int) top);
        } else {
            var size = network.getBounds();
            graphics.setInterpolation(SWT.NONE);
            graphics.drawImage(
                    network, 0, 0, size.width, size.height, (int) left, (int) top, (int) (size.width * stretch), (int)
                            (size.height * stretch));
        }
        graphics.popState();
    }

    private void paintHint(Graphics graphics, String hint) {
        Dimension size = FigureUtilities.getStringExtents(hint, graphics.getFont());
        graphics.setForegroundColor(theme.muted());
        graphics.drawString(
                hint, Math.max(8, (getBounds().width - size.width) / 2), (getBounds().height - size.height) / 2);
    }

    private void resize() {
        diagram.resize(control.getSize().x, Math.max(0, control.getSize().y - legendRoom));
    }

    private void update() {
        Camera camera = diagram.navigator().camera();
        if (camera.width() > 0 && camera.height() > 0) {
            Inks inks = theme.dark() ? Inks.DARK : Inks.LIGHT;
            wanted = renderer.request(diagram.picture(inks));
            overview.update(inks);
            repaint();
        }
    }

    private void show(Renderer.Frame next) {
        disposeImages();
        frame = next;
        network = next.networkImage(control.getDisplay());
        legend = next.legendImage(control.getDisplay());
        if (next.legend().height() > legendRoom) {
            legendRoom = next.legend().height();
            resize();
        }
        repaint();
    }

    private void disposeImages() {
        if (frame != null) {
            network.dispose();
            legend.dispose();
            frame = null;
        }
    }
}
