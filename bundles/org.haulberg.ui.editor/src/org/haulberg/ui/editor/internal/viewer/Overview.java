package org.haulberg.ui.editor.internal.viewer;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.paint.Inks;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.widgets.Theme;

/**
 * The whole network in the window's upper right corner, with a frame around the part that the window shows. It appears when
 * the window shows only a part of a large network.
 */
public final class Overview {
    private static final int LARGE = 40;
    private static final int WIDTH = 190;
    private static final int HEIGHT = 140;
    private static final int MARGIN = 8;
    private static final int SMALLEST_FRAME = 6;

    private final Diagram diagram;
    private final Renderer renderer;
    private List<Object> painted;
    private Scene scene = Scene.EMPTY;
    private Rectangle2D box = new Rectangle2D.Double();
    private Camera camera;
    private Image image;

    Overview(Diagram diagram, Control control, Runnable repaint) {
        this.diagram = diagram;
        renderer = new Renderer(control, frame -> {
            disposeImage();
            image = frame.networkImage(control.getDisplay());
            camera = frame.picture().view().camera();
            repaint.run();
        });
        control.addDisposeListener(event -> disposeImage());
    }

    /** Where the overview is in the window; empty while it is hidden. */
    public Optional<Rectangle> bounds() {
        return image != null && wanted()
                ? Optional.of(
                        new Rectangle(diagram.navigator().camera().width() - WIDTH - MARGIN, MARGIN, WIDTH, HEIGHT))
                : Optional.empty();
    }

    boolean contains(int x, int y) {
        return bounds().filter(shown -> shown.contains(x, y)).isPresent();
    }

    /** Centres the window on the place that the overview shows under a pixel, or at its nearest edge. */
    void goTo(int x, int y) {
        bounds().ifPresent(shown -> diagram.navigator()
                .centreOn(camera.place(
                        Math.max(0, Math.min(WIDTH, x - shown.x)), Math.max(0, Math.min(HEIGHT, y - shown.y)))));
    }

    /** Has the small picture painted anew, if it is needed and more than the camera has changed. */
    void update(Inks inks) {
        if (scene != diagram.scene()) {
            scene = diagram.scene();
            box = Scene.bounds(scene.sites());
        }
        List<Object> state = List.of(
                scene,
                inks,
                diagram.layers(),
                diagram.flowRequest(),
                diagram.session().stale());
        if (wanted() && diagram.view().scene() == scene && !state.equals(painted)) {
            painted = state;
            double scale = Math.min((WIDTH - 2 * MARGIN) / box.getWidth(), (HEIGHT - 2 * MARGIN) / box.getHeight());
            var whole =
                    new Camera(box.getCenterX(), box.getCenterY(), Double.isFinite(scale) ? scale : 1, WIDTH, HEIGHT);
            Supplier<Picture> large = diagram.picture(inks);
            renderer.request(() -> {
                Picture shown = large.get();
                return Picture.plain(
                        shown.view().scene(),
                        whole,
                        inks,
                        shown.flows(),
                        shown.layers().with(Layer.NAMES, false));
            });
        }
    }

    void paint(Graphics graphics, Theme theme) {
        bounds().ifPresent(shown -> {
            Camera window = diagram.navigator().camera();
            double width = Math.max(SMALLEST_FRAME, window.width() * camera.scale() / window.scale());
            double height = Math.max(SMALLEST_FRAME, window.height() * camera.scale() / window.scale());
            var frame = new Rectangle(
                    Pixels.of(
                            shown.x + camera.x(window.centreX()) - width / 2,
                            shown.y + camera.y(window.centreY()) - height / 2),
                    Pixels.of(
                            shown.x + camera.x(window.centreX()) + width / 2,
                            shown.y + camera.y(window.centreY()) + height / 2));
            graphics.pushState();
            graphics.drawImage(image, shown.x, shown.y);
            graphics.setForegroundColor(theme.muted());
            graphics.drawRectangle(shown);
            graphics.setForegroundColor(theme.accent());
            graphics.setLineWidth(2);
            graphics.drawRectangle(frame.intersect(shown));
            graphics.popState();
        });
    }

    private boolean wanted() {
        Camera window = diagram.navigator().camera();
        return diagram.layers().shows(Layer.OVERVIEW)
                && scene.sites().size() >= LARGE
                && window.width() > 2 * WIDTH
                && window.height() > HEIGHT + 2 * MARGIN
                && (window.x(box.getMinX()) < 0
                        || window.x(box.getMaxX()) > window.width()
                        || window.y(box.getMaxY()) < 0
                        || window.y(box.getMinY()) > window.height());
    }

    private void disposeImage() {
        if (image != null) {
            image.dispose();
            image = null;
        }
    }
}
