package org.haulberg.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.report.internal.chart.SvgWriter;
import org.jfree.chart.ui.Drawable;

/** Exports charts and other drawings. A chart as SVG needs neither a display nor fonts; PNG needs fonts. */
public final class ChartFiles {
    private static final int PNG_SCALE = 2;

    private ChartFiles() {}

    /** Writes SVG or PNG, as the file's name ends. A PNG has two pixels for each unit of width and height. */
    public static void write(Drawable chart, Path file, int width, int height) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".svg")) {
            AtomicFiles.write(file, svg(chart, width, height).getBytes(StandardCharsets.UTF_8));
        } else if (name.endsWith(".png")) {
            AtomicFiles.write(file, png(chart, width, height));
        } else {
            throw new IOException(file + ": a chart's file name must end in .svg or .png");
        }
    }

    /** The chart as an {@code svg} element, which can stand alone in a file or inside a web page. */
    public static String svg(Drawable chart, int width, int height) {
        return SvgWriter.write(chart, width, height);
    }

    private static byte[] png(Drawable chart, int width, int height) throws IOException {
        var image = new BufferedImage(width * PNG_SCALE, height * PNG_SCALE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            requireFonts(graphics);
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(PNG_SCALE, PNG_SCALE);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        } finally {
            graphics.dispose();
        }
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private static void requireFonts(Graphics2D graphics) throws IOException {
        try {
            graphics.getFontMetrics();
        } catch (InternalError | LinkageError | RuntimeException noFonts) {
            throw new IOException("PNG needs fonts, and Java finds none. Install some, or export SVG.", noFonts);
        }
    }
}
