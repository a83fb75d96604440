package org.haulberg.report.map.flow;

import java.util.HashMap;
import java.util.Map;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Scene;

/** Finds the link of a scene that a way runs along. The scenario may have changed since the way was computed. */
final class WayFinder {
    /** A link in one direction. */
    record Course(Link link, boolean backward) {}

    private final Scene scene;
    private final Map<String, Integer> sites = new HashMap<>();
    private final Map<String, Link> arcs = new HashMap<>();

    WayFinder(Scene scene) {
        this.scene = scene;
        for (int site = 0; site < scene.sites().size(); site++) {
            sites.put(scene.sites().get(site).id(), site);
        }
        scene.links().forEach(link -> arcs.put(link.id(), link));
    }

    /** The way's course; null if its arc is gone or joins other nodes, or if an end of its lane is gone. */
    Course find(Traffic.Way way) {
        if (way.arc() == null) {
            return direct(way);
        }
        Link link = arcs.get(way.arc());
        if (link != null && isAt(way.from(), link.from()) && isAt(way.to(), link.to())) {
            return new Course(link, way.backward());
        }
        return link != null && isAt(way.from(), link.to()) && isAt(way.to(), link.from())
                ? new Course(link, !way.backward())
                : null;
    }

    /** The way's course, or a line of its own between the ends of an arc that is gone. */
    Course findOrBridge(Traffic.Way way) {
        Course course = find(way);
        return course == null ? direct(way) : course;
    }

    private Course direct(Traffic.Way way) {
        Integer from = sites.get(way.from());
        Integer to = sites.get(way.to());
        return from == null || to == null || from.equals(to) ? null : new Course(Link.lane(from, to), way.backward());
    }

    /** An id that the scene does not know belongs to a node that was renamed. */
    private boolean isAt(String node, int site) {
        return scene.sites().get(site).id().equals(node) || !sites.containsKey(node);
    }
}
