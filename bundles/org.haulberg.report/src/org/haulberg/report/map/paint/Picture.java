package org.haulberg.report.map.paint;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Severity;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;

/**
 * Everything that decides how the diagram looks at one moment. Nothing in it changes, so any thread can paint it.
 *
 * @param selected the selected nodes and arcs
 * @param problems the worst problem of each node and arc that has any
 * @param costs whether arcs show their costs where there is room
 */
public record Picture(
        Viewport view, Inks inks, Flows flows, Set<EObject> selected, Map<EObject, Severity> problems, boolean costs) {
    /** Paints the network over the camera's whole window. */
    public void paint(Graphics2D graphics) {
        var pen = new Pen(graphics);
        pen.fill(
                new Rectangle2D.Double(
                        0, 0, view.camera().width(), view.camera().height()),
                inks.paper());
        List<Site> sites = view.sitesIn(view.window());
        List<Link> links = view.linksNear(view.window());
        var arcs = new ArcPainter(this, pen);
        var flowPainter = new FlowPainter(this, pen);
        var symbols = new Symbols(pen, inks);
        flowPainter.paintGlow();

        arcs.paintLines(links);
        flowPainter.paintBands();
        arcs.paintMarks(links, flowPainter);
        flowPainter.paintHubs(sites);
        paintSites(sites, symbols);
        new LabelPainter(this, pen, flowPainter).paint(sites, links);
        paintProblems(sites, links, symbols);
    }

    private void paintSites(List<Site> sites, Symbols symbols) {
        for (Site site : sites) {
            if (selected.contains(site.node())) {
                symbols.halo(view.x(site), view.y(site), view.radius(site));
            }
        }
        // Plants come last, on top.
        sites.stream()
                .sorted(Comparator.comparing(Symbols::kind))
                .forEach(site -> symbols.paint(Symbols.kind(site), view.x(site), view.y(site), view.radius(site)));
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
