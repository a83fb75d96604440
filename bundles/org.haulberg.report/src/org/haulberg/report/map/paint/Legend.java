package org.haulberg.report.map.paint;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.haulberg.figures.Numbers;
import org.haulberg.model.Severity;
import org.haulberg.report.map.flow.ColourScale;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Trace;

/** The key to a picture, in rows beneath it: the symbols in use, the carriers' colours, and what a band's width means. */
public final class Legend {
    private static final int ROW = 22;
    private static final int MARGIN = 10;
    private static final int GAP = 16;
    private static final int RAMP = 60;

    /** Draws an entry's sample around a point. */
    private interface Sample {
        void paint(Pen pen, double x, double y);
    }

    private record Entry(int sampleWidth, Sample sample, String text, Font font, Color colour) {}

    private final Picture picture;
    private final Inks inks;
    private final Pen measure;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Point2D> places = new ArrayList<>();

    /** Lays out the legend at the picture's width, for an image. */
    public Legend(Picture picture) {
        this(picture, new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());
    }

    /** Lays out the legend at the picture's width, with text as wide as those graphics draw it. */
    public Legend(Picture picture, Graphics2D graphics) {
        this.picture = picture;
        inks = picture.inks();
        measure = new Pen(graphics);
        addFlows(picture.flows());
        addNetwork(picture.view().scene());
        arrange();
    }

    /** The entries' words, in order. */
    public List<String> texts() {
        return entries.stream().map(Entry::text).toList();
    }

    /** The height in pixels, which is at least one row's. */
    public int height() {
        return (places.isEmpty()
                        ? ROW / 2 + 2
                        : (int) places.get(places.size() - 1).getY())
                + ROW / 2
                + 2;
    }

    /** Paints the legend with its top at the given row. */
    public void paint(Graphics2D graphics, int top) {
        var pen = new Pen(graphics);
        pen.fill(new Rectangle2D.Double(0, top, picture.view().camera().width(), height()), inks.paper());
        pen.fill(new Rectangle2D.Double(0, top, picture.view().camera().width(), 1), inks.faded(inks.line(), 0.35));
        for (int k = 0; k < entries.size(); k++) {
            Entry entry = entries.get(k);
            Point2D place = places.get(k);
            entry.sample.paint(pen, place.getX() + entry.sampleWidth / 2.0, top + place.getY());
            pen.write(entry.text, entry.font, entry.colour, place.getX() + entry.sampleWidth + 5, top + place.getY());
        }
    }

    private void addFlows(Flows flows) {
        if (!flows.any()) {
            return;
        }
        if (flows.caption().stale()) {
            entries.add(new Entry(
                    14,
                    (pen, x, y) -> new Symbols(pen, inks).badge(Severity.WARNING, x, y + 1, 6.5),
                    "Stale: edited since this result",
                    Pen.BOLD,
                    inks.warning()));
        }
        if (!flows.caption().title().isEmpty()) {
            entries.add(new Entry(0, (pen, x, y) -> {}, flows.caption().title(), Pen.BOLD, inks.strong()));
        }
        for (Flows.Stripe stripe : flows.stripes()) {
            add(16, bar(inks.faded(stripe.colour(), FlowPainter.strength(flows)), 16, 8), Pen.brief(stripe.name()));
        }
        if (flows.peak() > 0) {
            String unit = flows.caption().units().flow();
            double perVolume = FlowPainter.widest(picture.view()) / flows.peak();
            double volume = roundDown(Math.min(flows.peak(), (ROW - 6) / perVolume));
            add(
                    16,
                    bar(inks.line(), 16, volume * perVolume),
                    unit.isEmpty()
                            ? "Volume " + Numbers.amount(volume)
                            : Numbers.amount(volume) + " " + Pen.brief(unit));
        }
        if (flows.colours() != null) {
            addColours(flows.colours());
        }
        if (flows.lane() != null) {
            add(16, bar(inks.glow(), 16, 12), flows.lane().name());
        }
    }

    private void addColours(ColourScale scale) {
        String start = scale.title() + "  " + scale.lowText();
        int width = (int) measure.width(start, Pen.TEXT) + 5 + RAMP;
        add(
                width,
                (pen, x, y) -> {
                    pen.write(start, Pen.TEXT, inks.muted(), x - width / 2.0, y);
                    for (int step = 0; step < RAMP; step += 4) {
                        pen.fill(
                                new Rectangle2D.Double(x + width / 2.0 - RAMP + step, y - 5, 4.5, 10),
                                inks.fill(scale, scale.low() + (scale.high() - scale.low()) * step / (RAMP - 4)));
                    }
                },
                scale.highText());
    }

    private void addNetwork(Scene scene) {
        boolean arrowheads = ArcPainter.showsArrowheads(picture.view());
        Color line = ArcPainter.lineColour(picture);
        if (scene.sites().stream().anyMatch(site -> site.plant() != null)) {
            add(16, symbol(Symbols.Kind.PLANT, 8.5), "Plant");
        }
        if (scene.sites().stream().anyMatch(site -> site.market() != null)) {
            add(16, symbol(Symbols.Kind.MARKET, 7.5), "Market");
        }
        if (!picture.flows().any() && scene.sites().stream().anyMatch(Site::junction)) {
            add(8, symbol(Symbols.Kind.JUNCTION, 4), "Junction");
        }
        boolean oneWay = arrowheads && scene.links().stream().anyMatch(link -> !link.twoWay());
        if (oneWay) {
            add(
                    20,
                    (pen, x, y) -> {
                        bar(line, 16, 1.6).paint(pen, x - 2, y);
                        pen.fill(Pen.arrowhead(new Trace.Heading(x + 10, y, 1, 0), 9), inks.muted());
                    },
                    "One-way");
        }
        if (scene.links().stream().anyMatch(link -> link.twoWay() || !arrowheads)) {
            add(20, bar(line, 20, 1.6), oneWay ? "Two-way" : "Arc");
        }
        if (ArcPainter.showsLanes(picture)) {
            add(20, (pen, x, y) -> pen.drawDashed(new Line2D.Double(x - 10, y, x + 10, y), line), "Listed lane");
        }
        long guessed = scene.sites().stream().filter(Site::guessed).count();
        if (guessed > 0) {
            add(
                    16,
                    (pen, x, y) -> new Symbols(pen, inks).doubt(x, y, 4),
                    Numbers.amount(guessed) + " without latitude and longitude, not in their true place");
        }
        if (LabelPainter.showsCosts(picture) && !scene.links().isEmpty()) {
            add(16, (pen, x, y) -> pen.write("1.5", Pen.SMALL, inks.muted(), x - 8, y), "Arc cost");
        }
    }

    private void add(int sampleWidth, Sample sample, String text) {
        entries.add(new Entry(sampleWidth, sample, text, Pen.TEXT, inks.muted()));
    }

    private Sample symbol(Symbols.Kind kind, double radius) {
        return (pen, x, y) -> new Symbols(pen, inks).paint(kind, x, y, radius, null, false);
    }

    private static Sample bar(Color colour, double width, double height) {
        return (pen, x, y) -> pen.fill(new Rectangle2D.Double(x - width / 2, y - height / 2, width, height), colour);
    }

    /** The largest of 1, 2 and 5 times a power of ten that is at most the value. */
    static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power
                * DoubleStream.of(5, 2)
                        .filter(digit -> digit * power <= value)
                        .findFirst()
                        .orElse(1);
    }

    private void arrange() {
        double x = MARGIN;
        double y = ROW / 2 + 2;
        for (Entry entry : entries) {
            double width = entry.sampleWidth + 5 + measure.width(entry.text, entry.font);
            if (x > MARGIN && x + width > picture.view().camera().width() - MARGIN) {
                x = MARGIN;
                y += ROW;
            }
            places.add(new Point2D.Double(x, y));
            x += width + GAP;
        }
    }
}
