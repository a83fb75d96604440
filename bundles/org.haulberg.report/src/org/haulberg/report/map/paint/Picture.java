package org.haulberg.report.map.paint;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Severity;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.flow.Layers;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;

/**
 * Everything that decides how a network looks at one moment, in the editor or in a report. Nothing in it changes, so any
 * thread can paint it.
 *
 * @param selected the selected nodes, arcs and lane costs
 * @param problems the worst problem of each node and arc that has any
 */
public record Picture(
        Viewport view, Inks inks, Flows flows, Set<EObject> selected, Map<EObject, Severity> problems, Layers layers) {
    private static final double PALEST_SPECK = 0.4;
    private static final double ROOM_FOR_FULL_SPECKS = 26;

    /** A picture for a document, in which nothing is selected or marked. */
    public static Picture plain(Scene scene, Camera camera, Inks inks, Flows flows, Layers layers) {
        return new Picture(new Viewport(scene, camera, flows.any()), inks, flows, Set.of(), Map.of(), layers);
    }

    /** Paints the network over the camera's whole window. */
    public void paint(Graphics2D graphics) {
        var pen = new Pen(graphics);
        if (showsBaseMap()) {
            Inks onLand = inks.on(inks.land());
            var baseMap = new BaseMapPainter(view.camera(), onLand, pen);
            baseMap.paint();
            new Picture(view, onLand, flows, selected, problems, layers).paintNetwork(pen, baseMap.countries());
        } else {
            pen.fill(
                    new Rectangle2D.Double(
                            0, 0, view.camera().width(), view.camera().height()),
                    inks.paper());
            paintNetwork(pen, List.of());
        }
    }

    /** Whether land and water lie under the network. */
    public boolean showsBaseMap() {
        return view.scene().isMap() && layers.shows(Layer.BASE_MAP);
    }

    private void paintNetwork(Pen pen, List<BaseMapPainter.Country> countries) {
        List<Site> sites = view.sitesIn(view.window());
        List<Link> links = view.linksNear(view.window());
        Set<Link> used = flows.bands().stream().map(Flows.Band::link).collect(Collectors.toSet());
        if (flows.any() && !layers.shows(Layer.UNUSED_ARCS)) {
            Set<Site> reached = used.stream()
                    .flatMap(link -> Stream.of(view.from(link), view.to(link)))
                    .collect(Collectors.toSet());
            links = links.stream()
                    .filter(link -> used.contains(link) || selected.contains(link.arc()))
                    .toList();
            sites = sites.stream()
                    .filter(site -> !site.junction() || reached.contains(site) || selected.contains(site.node()))
                    .toList();
        }
        var arcs = new ArcPainter(this, pen);
        var flowPainter = new FlowPainter(this, pen);
        var symbols = new Symbols(pen, inks);
        var labels = new LabelPainter(this, pen, flowPainter, sites);
        // Among flows, the markets of a crowd lie under the bands, except those that are named.
        Map<Boolean, List<Site>> beneath = sites.stream()
                .collect(Collectors.partitioningBy(site -> flows.any()
                        && site.plant() == null
                        && site.market() != null
                        && view.radius(site) < Symbols.SPECK
                        && !labels.names(site)));
        flowPainter.paintGlow();
        arcs.paintLanes();
        arcs.paintLines(links.stream().filter(link -> !used.contains(link)).toList());
        flowPainter.paintThin();
        // The denser they lie, the paler they are, lest they blacken the picture.
        double strength = Math.max(PALEST_SPECK, Math.min(1, view.placeRoom() / ROOM_FOR_FULL_SPECKS));
        paintSites(beneath.get(true), new Symbols(pen, inks, strength), flowPainter, labels);
        flowPainter.paintWide();
        arcs.paintMarks(links, flowPainter);
        paintSites(beneath.get(false), symbols, flowPainter, labels);
        if (view.scene().isMap() && view.camera().height() >= Viewport.THUMBNAIL) {
            labels.keepClear(ScaleBar.of(view.camera()).paint(pen, inks, view.camera()));
        }
        labels.paint(links, countries);
        paintProblems(sites, links, symbols);
    }

    private void paintSites(List<Site> sites, Symbols symbols, FlowPainter bands, LabelPainter labels) {
        for (Site site : sites) {
            if (selected.contains(site.node())) {
                symbols.halo(view.x(site), view.y(site), view.radius(site));
            }
        }
        // Plants come last, on top.
        for (Site site :
                sites.stream().sorted(Comparator.comparing(Symbols::kind)).toList()) {
            double x = view.x(site);
            double y = view.y(site);
            if (site.guessed() && view.radius(site) >= 2) {
                symbols.doubt(x, y, view.radius(site));
            }
            if (!site.junction() || !flows.any() || selected.contains(site.node())) {
                Flows.Mark mark = flows.mark(site);
                symbols.paint(
                        Symbols.kind(site),
                        x,
                        y,
                        labels.radius(site),
                        inks.fill(flows.colours(), mark.value()),
                        mark.closed());
            } else if (view.detail() >= FlowPainter.DETAIL_FOR_JUNCTIONS) {
                symbols.waypoint(x, y, Math.max(0.6 * view.radius(site), bands.hub(site)));
            }
        }
    }

    private void paintProblems(List<Site> sites, List<Link> links, Symbols symbols) {
        double size = Math.max(2.5, Math.min(7, view.room() / 5));
        for (Link link : links) {
            if (problems.containsKey(link.arc())) {
                Trace trace = view.trace(link);
                Trace.Heading at = trace.at(0.3 * trace.length());
                symbols.badge(problems.get(link.arc()), at.x(), at.y(), size);
            }
        }
        for (Site site : sites) {
            if (problems.containsKey(site.node())) {
                double offset = 0.7 * view.radius(site) + size / 2;
                symbols.badge(problems.get(site.node()), view.x(site) + offset, view.y(site) - offset, size);
            }
        }
    }
}
