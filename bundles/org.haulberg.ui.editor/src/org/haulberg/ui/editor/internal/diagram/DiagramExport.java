package org.haulberg.ui.editor.internal.diagram;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import org.haulberg.report.chart.ChartFiles;
import org.haulberg.report.map.paint.Inks;
import org.haulberg.report.map.paint.Legend;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Scene;
import org.jfree.chart.ui.Drawable;

/**
 * The diagram as a picture for a document: on white, with its legend, without selection or problems. It shows what the
 * window shows; a network that is wholly in the window gets a page of its own shape.
 */
public final class DiagramExport implements Drawable {
    private static final double SMALLEST_SIDE = 1000;
    private static final double LARGEST_SIDE = 2400;
    private static final double WANTED_ROOM = 45;
    private static final int MARGIN = 110;

    private final Picture picture;
    private final Legend legend;

    /** Prepares the export of a picture. */
    public DiagramExport(Picture shown) {
        Scene scene = shown.view().scene();
        Camera window = shown.view().camera();
        boolean whole = shown.view()
                        .sitesIn(new Rectangle2D.Double(0, 0, window.width(), window.height()))
                        .size()
                == scene.sites().size();
        picture = Picture.plain(scene, whole ? page(scene) : window, Inks.LIGHT, shown.flows(), shown.layers());
        legend = new Legend(picture);
    }

    /** Writes SVG or PNG, as the file's name ends. */
    public void write(Path file) throws IOException {
        Camera camera = picture.view().camera();
        ChartFiles.write(this, file, camera.width(), camera.height() + legend.height());
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
        picture.paint(graphics);
        legend.paint(graphics, picture.view().camera().height());
    }

    private static Camera page(Scene scene) {
        Rectangle2D box = Scene.bounds(scene.sites());
        double extent = Math.max(box.getWidth(), box.getHeight());
        double scale = extent == 0
                ? 1
                : Math.min(LARGEST_SIDE / extent, Math.max(SMALLEST_SIDE / extent, WANTED_ROOM / scene.spacing()));
        return new Camera(
                box.getCenterX(),
                box.getCenterY(),
                scale,
                (int) Math.max(SMALLEST_SIDE / 2, box.getWidth() * scale) + 2 * MARGIN,
                (int) (box.getHeight() * scale) + MARGIN);
    }
}
