package org.haulberg.report.map.scene;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/**
 * Which part of the plane a window shows. It maps coordinates, whose y points north, to pixels, whose y points down.
 *
 * @param scale pixels for each unit of the coordinates
 */
public record Camera(double centreX, double centreY, double scale, int width, int height) {
    /** Room beside and above the outermost nodes, for their symbols and labels. */
    private static final int SIDE_MARGIN = 64;

    private static final int TOP_MARGIN = 40;

    /** The most pixels between neighbouring nodes when a whole scene is shown. */
    private static final double MOST_ROOM = 320;

    /** A camera of the same size that shows a whole scene. */
    public Camera fitting(Scene whole) {
        return fitting(Scene.bounds(whole.sites()), Double.isFinite(whole.spacing()) ? MOST_ROOM / whole.spacing() : 1);
    }

    /** The camera that shows the whole box as large as it can, but at no more than the largest scale. */
    public Camera fitting(Rectangle2D box, double largestScale) {
        double across = Math.max(width - 2 * SIDE_MARGIN, 0.6 * width) / box.getWidth();
        double down = Math.max(height - 2 * TOP_MARGIN, 0.8 * height) / box.getHeight();
        double fitted = Math.min(largestScale, Math.min(across, down));
        return new Camera(
                box.getCenterX(), box.getCenterY(), fitted > 0 && Double.isFinite(fitted) ? fitted : 1, width, height);
    }

    /** The same centre and scale in a window of another size. */
    public Camera resized(int newWidth, int newHeight) {
        return new Camera(centreX, centreY, scale, newWidth, newHeight);
    }

    /** The camera after the picture is dragged by so many pixels. */
    public Camera dragged(double right, double down) {
        return new Camera(centreX - right / scale, centreY + down / scale, scale, width, height);
    }

    /** The camera at another scale, with the same place under the given pixel. */
    public Camera zoomed(double newScale, double pixelX, double pixelY) {
        Point2D fixed = place(pixelX, pixelY);
        return new Camera(fixed.getX(), fixed.getY(), newScale, width, height)
                .dragged(pixelX - middle(width), pixelY - middle(height));
    }

    /** The pixel column of an x coordinate. */
    public double x(double x) {
        return middle(width) + (x - centreX) * scale;
    }

    /** The pixel row of a y coordinate. */
    public double y(double y) {
        return middle(height) - (y - centreY) * scale;
    }

    /** The coordinates under a pixel. */
    public Point2D place(double pixelX, double pixelY) {
        return new Point2D.Double(
                centreX + (pixelX - middle(width)) / scale, centreY - (pixelY - middle(height)) / scale);
    }

    /** The centre lies on a whole pixel, so that a node placed under one is drawn there again. */
    private static int middle(int size) {
        return size / 2;
    }
}
