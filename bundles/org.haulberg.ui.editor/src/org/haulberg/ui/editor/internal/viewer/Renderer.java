package org.haulberg.ui.editor.internal.viewer;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.haulberg.report.map.paint.Legend;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.ui.widgets.Background;

/**
 * Paints pictures into images in the background, so that no network is too large for the UI thread. Requests that come
 * faster than it can paint are skipped, but never the last.
 */
final class Renderer {
    /** Java 2D's packed pixels, which SWT takes without conversion. */
    private static final PaletteData PACKED = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

    private final Control owner;
    private final Display display;
    private final Consumer<Frame> receiver;
    private final Job job = Job.createSystem("Painting the diagram", (ICoreRunnable) monitor -> work());
    private final AtomicReference<Request> next = new AtomicReference<>();
    private final AtomicReference<Frame> finished = new AtomicReference<>();

    /**
     * A painted picture.
     *
     * @param zoom the screen's scale in percent, which the images have
     */
    record Frame(Request request, Picture picture, ImageData network, Legend legend, ImageData key, int zoom) {
        Image networkImage(Display display) {
            return image(display, network);
        }

        Image legendImage(Display display) {
            return image(display, key);
        }

        private Image image(Display display, ImageData data) {
            ImageDataProvider atZoom = wanted -> wanted == zoom
                    ? data
                    : data.scaledTo(Math.max(1, data.width * wanted / zoom), Math.max(1, data.height * wanted / zoom));
            return new Image(display, atZoom);
        }
    }

    /** A picture to be painted. */
    record Request(Supplier<Picture> picture, int zoom) {}

    Renderer(Control owner, Consumer<Frame> receiver) {
        this.owner = owner;
        this.receiver = receiver;
        display = owner.getDisplay();
        job.setPriority(Job.INTERACTIVE);
        owner.addDisposeListener(event -> next.set(null));
    }

    Request request(Supplier<Picture> picture) {
        var request = new Request(picture, screenZoom());
        next.set(request);
        job.schedule();
        return request;
    }

    /** SWT publishes its zoom only as a property. On Windows and macOS each monitor may have its own. */
    private int screenZoom() {
        int zoom = Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100);
        return "gtk".equals(SWT.getPlatform())
                ? zoom
                : Math.max(zoom, owner.getMonitor().getZoom());
    }

    private void work() {
        for (Request request = next.getAndSet(null); request != null; request = next.getAndSet(null)) {
            Picture picture = request.picture.get();
            Camera camera = picture.view().camera();
            var legend = new Legend(picture);
            var frame = new Frame(
                    request,
                    picture,
                    paint(camera.width(), camera.height(), request.zoom, picture::paint),
                    legend,
                    paint(camera.width(), legend.height(), request.zoom, graphics -> legend.paint(graphics, 0)),
                    request.zoom);
            if (finished.getAndSet(frame) == null) {
                Background.later(display, owner, () -> receiver.accept(finished.getAndSet(null)));
            }
        }
    }

    private static ImageData paint(int width, int height, int zoom, Consumer<Graphics2D> painter) {
        var image = new BufferedImage(
                Math.max(1, Math.round(width * zoom / 100f)),
                Math.max(1, Math.round(height * zoom / 100f)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(zoom / 100.0, zoom / 100.0);
        painter.accept(graphics);
        graphics.dispose();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        var bytes = ByteBuffer.allocate(Integer.BYTES * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(pixels);
        return new ImageData(image.getWidth(), image.getHeight(), Integer.SIZE, PACKED, Integer.BYTES, bytes.array());
    }
}
