package org.haulberg.report.internal.chart;

import static org.haulberg.report.internal.Markup.coordinate;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.haulberg.figures.Numbers;
import org.haulberg.report.internal.Markup;

/**
 * Turns shapes and text in plain colours into SVG elements; Batik keeps the graphics state. Batik's own SVG generator
 * is not used because it fails on a machine without fonts. Clips are ignored, so the elements need no ids and a page
 * can hold many drawings. Images are refused.
 */
final class SvgCanvas extends AbstractGraphics2D {
    private final StringBuilder svg;

    SvgCanvas(StringBuilder svg) {
        super(true);
        this.svg = svg;
        gc = new GraphicContext(new AffineTransform());
        gc.setFont(ChartFont.TEXT);
    }

    private SvgCanvas(SvgCanvas parent) {
        super(parent);
        svg = parent.svg;
    }

    /** A line that looks like the one before it joins that one's path, which keeps the maps of large networks small. */
    @Override
    public void draw(Shape shape) {
        String look = "\" fill=\"none\"" + SvgAttributes.paint("stroke", this) + SvgAttributes.pen(this) + "/>";
        int end = svg.length() - look.length();
        if (end > 0 && !look.contains("opacity") && svg.indexOf(look, end) == end) {
            svg.setLength(end);
        } else {
            svg.append("<path d=\"");
        }
        svg.append(SvgAttributes.outline(shape, getTransform())).append(look);
    }

    @Override
    public void fill(Shape shape) {
        svg.append("<path d=\"")
                .append(SvgAttributes.outline(shape, getTransform()))
                .append('"')
                .append(SvgAttributes.paint("fill", this))
                .append("/>");
    }

    @Override
    public void drawString(String text, float x, float y) {
        AffineTransform place = getTransform();
        place.translate(x, y);
        String at = coordinate(place.getTranslateX());
        String down = coordinate(place.getTranslateY());
        svg.append("<text x=\"").append(at).append("\" y=\"").append(down).append('"');
        double degrees = Math.toDegrees(Math.atan2(place.getShearY(), place.getScaleX()));
        if (Math.abs(degrees) > 0.05) {
            svg.append(" transform=\"rotate(")
                    .append(coordinate(degrees))
                    .append(' ')
                    .append(at)
                    .append(' ')
                    .append(down)
                    .append(")\"");
        }
        String size = Numbers.significant(getFont().getSize2D() * SvgAttributes.scale(this), 4);
        svg.append(size.equals(SvgWriter.FONT_SIZE) ? "" : " font-size=\"" + size + '"')
                .append(getFont().isBold() ? " font-weight=\"bold\"" : "")
                .append(getFont().isItalic() ? " font-style=\"italic\"" : "")
                .append(SvgAttributes.paint("fill", this))
                .append('>')
                .append(Markup.escape(text))
                .append("</text>");
    }

    @Override
    public void drawString(AttributedCharacterIterator letters, float x, float y) {
        var text = new StringBuilder();
        for (letters.first(); letters.getIndex() < letters.getEndIndex(); letters.next()) {
            text.append(letters.current());
        }
        drawString(text.toString(), x, y);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return ChartFont.metrics(font);
    }

    @Override
    public Graphics create() {
        return new SvgCanvas(this);
    }

    @Override
    public void dispose() {
        // Nothing is held.
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return null;
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw notVectors();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw notVectors();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw notVectors();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw notVectors();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw notVectors();
    }

    @Override
    public void setXORMode(Color color) {
        throw notVectors();
    }

    private static UnsupportedOperationException notVectors() {
        return new UnsupportedOperationException("Only shapes and text can be written as SVG");
    }
}
