package org.haulberg.ui.editor.internal.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Supplier;
import org.haulberg.report.map.geo.Mercator;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;

/** Moves the camera. Until the user pans or zooms, it keeps the whole network in the window. */
public final class Navigator {
    /** The factor of one step of zoom. */
    public static final double STEP = 1.3;
    /** Bounds on the distance between neighbouring nodes, in pixels. */
    private static final double MOST_ROOM = 1e5;

    private static final double READABLE_ROOM = 70;
    private static final double SMALLEST_EXTENT = 40;
    private static final int NEIGHBOURS = 12;
    private static final int EDGE = 12;

    private final Supplier<Scene> scene;
    private final Runnable listener;
    private Camera camera = new Camera(0, 0, 1, 0, 0);
    private boolean fitted = true;

    Navigator(Supplier<Scene> scene, Runnable listener) {
        this.scene = scene;
        this.listener = listener;
    }

    /** The camera. */
    public Camera camera() {
        return camera;
    }

    /** Shows the whole network, now and as it or the window changes. */
    public void fit() {
        fitted = true;
        set(camera.fitting(scene.get()));
    }

    /** Keeps the camera where it is, so that the picture does not shift under an edit. */
    public void hold() {
        fitted = false;
    }

    /** Drags the picture by so many pixels. */
    public void pan(double right, double down) {
        hold();
        set(camera.dragged(right, down));
    }

    /** Puts a point of the plane in the window's centre. */
    public void centreOn(Point2D point) {
        hold();
        set(new Camera(point.getX(), point.getY(), camera.scale(), camera.width(), camera.height()));
    }

    /** Zooms about the window's centre. */
    public void zoom(double factor) {
        zoom(factor, camera.width() / 2.0, camera.height() / 2.0);
    }

    /** Zooms about a pixel, but never so far that the network is lost. */
    public void zoom(double factor, double x, double y) {
        Rectangle2D box = Scene.bounds(scene.get().sites());
        double extent = Math.max(box.getWidth(), box.getHeight());
        double least = scene.get().isMap()
                ? Math.max(1, Math.min(camera.width(), camera.height())) / Mercator.WORLD
                : extent > 0 ? SMALLEST_EXTENT / extent : 1 / MOST_ROOM;
        double most = extent > 0 ? MOST_ROOM / scene.get().spacing() : MOST_ROOM;
        double scale = camera.scale() * factor;
        if (factor < 1 ? scale >= least : scale <= most) {
            hold();
            set(camera.zoomed(scale, x, y));
        }
    }

    /** Brings the sites into the window, if none of them is in it. */
    public void reveal(List<Site> sites) {
        var inner = new Rectangle2D.Double(EDGE, EDGE, camera.width() - 2 * EDGE, camera.height() - 2 * EDGE);
        if (!fitted
                && !sites.isEmpty()
                && sites.stream().noneMatch(site -> inner.contains(camera.x(site.x()), camera.y(site.y())))) {
            set(camera.fitting(Scene.bounds(sites), camera.scale()));
        }
    }

    /** Shows the sites close enough for names to be read, if they all fit so. */
    public void focusOn(List<Site> sites) {
        if (sites.isEmpty()) {
            return;
        }
        double readable = READABLE_ROOM / Math.min(scene.get().spacing(), spacingAround(sites.get(0)));
        if (!fitted || camera.scale() < readable) {
            hold();
            set(camera.fitting(Scene.bounds(sites), Math.max(camera.scale(), readable)));
        }
    }

    /** A town's nodes lie closer than the network's usual: this is half the reach of the site's nearest neighbours. */
    private double spacingAround(Site site) {
        return scene.get().sites().stream()
                        .mapToDouble(other -> Point2D.distance(site.x(), site.y(), other.x(), other.y()))
                        .filter(distance -> distance > 0)
                        .sorted()
                        .skip(NEIGHBOURS)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY)
                / 2;
    }

    void resize(int width, int height) {
        camera = camera.resized(width, height);
        sceneChanged();
    }

    void sceneChanged() {
        set(fitted ? camera.fitting(scene.get()) : camera);
    }

    private void set(Camera next) {
        camera = next;
        listener.run();
    }
}
