package org.haulberg.report.internal.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.haulberg.report.internal.Markup;
import org.haulberg.report.internal.map.Sketch.Place;

/** Writes names beside a map's nodes: plants first, then markets, each on the first side where it covers nothing. */
record Names(Graphics2D graphics, Projection page, Color paper, Color ink) {
    private static final int MOST = 60;
    private static final int HEIGHT = 14;
    private static final int CLEARANCE = 11;

    void draw(List<Place> places, Font font) {
        List<Place> named = places.stream()
                .filter(place -> place.plant || places.size() <= MOST)
                .sorted(Comparator.comparingInt(place -> place.plant ? 0 : place.market ? 1 : 2))
                .limit(MOST)
                .toList();
        List<Rectangle2D> taken = new ArrayList<>();
        named.stream()
                .map(page::of)
                .forEach(at -> taken.add(new Rectangle2D.Double(at.getX() - 8, at.getY() - 8, 16, 16)));
        graphics.setFont(font);
        for (Place place : named) {
            String name = Markup.shorten(place.name, 20);
            sides(page.of(place), graphics.getFontMetrics().stringWidth(name) + 4).stream()
                    .filter(box -> page.area().contains(box) && taken.stream().noneMatch(box::intersects))
                    .findFirst()
                    .ifPresent(box -> {
                        taken.add(box);
                        graphics.setPaint(paper);
                        graphics.fill(box);
                        graphics.setPaint(ink);
                        graphics.drawString(name, (float) box.getX() + 2, (float) box.getY() + HEIGHT - 3);
                    });
        }
    }

    private static List<Rectangle2D> sides(Point2D at, int width) {
        double centred = at.getX() - width / 2.0;
        double level = at.getY() - HEIGHT / 2.0;
        return List.of(
                new Rectangle2D.Double(centred, at.getY() - CLEARANCE - HEIGHT, width, HEIGHT),
                new Rectangle2D.Double(at.getX() + CLEARANCE, level, width, HEIGHT),
                new Rectangle2D.Double(at.getX() - CLEARANCE - width, level, width, HEIGHT),
                new Rectangle2D.Double(centred, at.getY() + CLEARANCE, width, HEIGHT));
    }
}
