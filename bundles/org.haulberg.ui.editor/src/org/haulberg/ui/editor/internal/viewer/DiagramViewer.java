package org.haulberg.ui.editor.internal.viewer;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Viewport;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.diagram.Navigator;
import org.haulberg.ui.editor.internal.diagram.ToolTips;
import org.haulberg.ui.editor.internal.edits.DiagramEdits;
import org.haulberg.ui.editor.internal.edits.LaneEdits;
import org.haulberg.ui.widgets.Theme;

/**
 * The diagram's GEF viewer. One figure paints the network, and a node or arc gets an edit part only when the pointer
 * reaches it or it is selected, so the cost of editing does not grow with the network. The session holds the selection,
 * which may be far larger than the set of parts.
 */
public final class DiagramViewer extends GraphicalViewerImpl {
    private final Diagram diagram;
    private final DiagramEdits edits;
    private final Canvas canvas;
    private final NetworkPart network;
    private final NetworkFigure figure;
    private RenameField renaming;
    private boolean explainsLane;
    private Scene scene;
    private Set<EObject> selected;

    /** Shows a diagram in a new canvas. */
    public DiagramViewer(Composite parent, Diagram diagram, EditDomain domain) {
        this.diagram = diagram;
        edits = new DiagramEdits(diagram);
        setRootEditPart(new RootPart());
        canvas = (Canvas) createControl(parent);
        Theme.keepColours(canvas);
        domain.addViewer(this);
        figure = new NetworkFigure(diagram, canvas);
        network = new NetworkPart(this, figure);
        setEditPartFactory((context, model) ->
                model instanceof Node node ? new NodePart(this, node) : new ArcPart(this, (Arc) model));
        setContents(network);
        diagram.observe(this::follow);
        canvas.addListener(SWT.MenuDetect, event -> explain(null));
        canvas.addListener(SWT.MouseHover, this::explainLane);
        canvas.addListener(SWT.MouseMove, event -> {
            if (explainsLane) {
                explain(null);
            }
        });
        canvas.addListener(SWT.MouseWheel, this::wheel);
        canvas.addListener(
                SWT.MouseHorizontalWheel, event -> diagram.navigator().pan(10 * event.count, 0));
    }

    /** The diagram on show. */
    public Diagram diagram() {
        return diagram;
    }

    /** The edits that can be made on it. */
    public DiagramEdits edits() {
        return edits;
    }

    /** The picture on the screen, unless a newer one is being painted. */
    public Optional<Picture> settledPicture() {
        return figure.settledPicture();
    }

    /** The small picture of the whole network. */
    public Overview overview() {
        return figure.overview();
    }

    /** The lane under a pixel: among flows one that carries something, or else any that is listed. */
    Optional<Link> laneAt(int x, int y) {
        if (overview().contains(x, y)) {
            return Optional.empty();
        }
        Viewport view = diagram.view();
        List<Link> carrying = settledPicture().stream()
                .filter(picture -> picture.view().scene() == view.scene())
                .flatMap(picture -> picture.flows().bands().stream())
                .map(Flows.Band::link)
                .filter(Link::isLane)
                .toList();
        return view.nearest(carrying, x, y).or(() -> view.nearest(view.scene().lanes(), x, y));
    }

    /** The lane costs of the lane under a pixel; none if there is no such lane. */
    public List<LaneCost> laneCostsAt(int x, int y) {
        Viewport view = diagram.view();
        return laneAt(x, y)
                .flatMap(
                        lane -> edits.lane(view.from(lane).node(), view.to(lane).node()))
                .map(LaneEdits::rows)
                .orElse(List.of());
    }

    /** The node under a pixel, or else the arc. */
    public Optional<EObject> elementAt(int x, int y) {
        Viewport view = diagram.view();
        if (y > view.camera().height() || overview().contains(x, y)) {
            return Optional.empty();
        }
        return view.siteAt(x, y)
                .<EObject>map(Site::node)
                .or(() -> view.linkAt(x, y).map(Link::arc))
                // The scene of a large network lags a moment behind an edit.
                .filter(element -> element.eContainer() != null);
    }

    @Override
    @SuppressWarnings("rawtypes") // GEF 3.2 predates generics.
    public EditPart findObjectAtExcluding(Point point, Collection excluded, Conditional condition) {
        return elementAt(point.x, point.y)
                .map(network::partOf)
                .filter(part -> condition == null || condition.evaluate(part))
                .orElse(network);
    }

    /** Opens a field over the one selected node or arc, to rename it. */
    public void rename() {
        if (selected.size() == 1
                && !(selected.iterator().next() instanceof LaneCost)
                && !scene.sitesAround(selected).isEmpty()) {
            diagram.navigator().reveal(scene.sitesAround(selected));
            finishRenaming();
            renaming = new RenameField(diagram, canvas, selected.iterator().next());
        }
    }

    /** Accepts what is being typed over a node or arc, if anything is. */
    public void finishRenaming() {
        if (renaming != null) {
            renaming.close(true);
            renaming = null;
        }
    }

    Theme theme() {
        return Theme.of(canvas);
    }

    /** Shows the tool tip of a node or arc; null for none. */
    void explain(EObject element) {
        showToolTip(element == null ? null : ToolTips.of(diagram, element));
    }

    /** Shows the tool tip of the lane under a pixel, if there is one. */
    private void explainLane(Event hover) {
        if (elementAt(hover.x, hover.y).isEmpty()) {
            Optional<Link> lane = laneAt(hover.x, hover.y);
            showToolTip(lane.map(link -> ToolTips.of(diagram, link, laneCostsAt(hover.x, hover.y)))
                    .orElse(null));
            explainsLane = lane.isPresent();
        }
    }

    /** A tool tip would cover a menu or a field. */
    private void showToolTip(String words) {
        explainsLane = false;
        if (!canvas.isDisposed()) {
            boolean covered =
                    canvas.getMenu() != null && canvas.getMenu().isVisible() || canvas.getChildren().length > 0;
            String text = words == null || covered ? null : words.replace("&", "&&");
            if (!Objects.equals(text, canvas.getToolTipText())) {
                canvas.setToolTipText(text);
            }
        }
    }

    private void follow() {
        if (scene != diagram.scene() || selected != diagram.selected()) {
            scene = diagram.scene();
            selected = diagram.selected();
            explain(null);
            deselectAll();
            // Only a lone arc needs GEF's own selection, for the handles at its ends.
            Optional<Link> lone =
                    selected.size() == 1 ? scene.link(selected.iterator().next()) : Optional.empty();
            network.dropIdleParts();
            lone.ifPresent(link -> select(network.partOf(link.arc())));
        }
        network.placeParts();
    }

    private void wheel(Event event) {
        event.doit = false;
        explain(null);
        if ((event.stateMask & SWT.SHIFT) != 0) {
            diagram.navigator().pan(10 * event.count, 0);
        } else {
            diagram.navigator()
                    .zoom(Math.pow(Navigator.STEP, Math.max(-3, Math.min(3, event.count)) / 3.0), event.x, event.y);
        }
    }
}
