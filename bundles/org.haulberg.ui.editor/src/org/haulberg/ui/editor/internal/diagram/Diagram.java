package org.haulberg.ui.editor.internal.diagram;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.Severity;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.text.Ids;
import org.haulberg.model.validation.Finding;
import org.haulberg.report.map.flow.FlowRequest;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.flow.Layers;
import org.haulberg.report.map.paint.Inks;
import org.haulberg.report.map.paint.Picture;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.report.map.scene.Viewport;
import org.haulberg.ui.session.Lane;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.SessionListener;

/**
 * The state of one editor's diagram: its scene, camera, selection and options. It follows the session, and tells its
 * observers when the picture may have changed. Use it on the UI thread.
 */
public final class Diagram implements SessionListener {
    private final ScenarioSession session;
    private final Consumer<String> statusLine;
    private final SceneKeeper keeper;
    private final Navigator navigator;
    private final FlowSource flows;
    private final List<Runnable> observers = new ArrayList<>();
    private Scene preview;
    private boolean wasMap;
    private boolean replaced;
    private Set<EObject> selected = Set.of();
    private Problems problems;
    private Layers layers = Layers.USUAL;

    /** Follows the session for as long as the control lives. Remarks for the user go to the status line. */
    public Diagram(ScenarioSession session, Control owner, Consumer<String> statusLine) {
        this.statusLine = statusLine;
        this.session = session;
        flows = new FlowSource(session);
        navigator = new Navigator(this::scene, this::changed);
        keeper = new SceneKeeper(session, owner, this::sceneChanged);
        problems = new Problems(session.findings());
        keeper.refresh();
        selectionChanged(this);
        session.addListener(this);
        owner.addDisposeListener(event -> session.removeListener(this));
    }

    /** The open scenario. */
    public ScenarioSession session() {
        return session;
    }

    /** What places the nodes. */
    public SceneKeeper keeper() {
        return keeper;
    }

    /** What moves the camera. */
    public Navigator navigator() {
        return navigator;
    }

    /** The scenario as it is drawn. */
    public Scene scene() {
        return keeper.scene();
    }

    /** The scene in the window, with the nodes that are being dragged where they would land. */
    public Viewport view() {
        return new Viewport(
                preview == null ? scene() : preview,
                navigator.camera(),
                layers.shows(Layer.FLOWS) && session.result().isPresent());
    }

    /** The nodes, arcs and lane costs that stand for the session's selection, in its order. */
    public Set<EObject> selected() {
        return selected;
    }

    /** The findings that are shown at a node or arc. */
    public List<Finding> findings(EObject nodeOrArc) {
        return problems.at(nodeOrArc);
    }

    /** The flows that were last drawn. */
    Flows drawnFlows() {
        return flows.latest();
    }

    /** Selects elements everywhere. A plant and a market, in this order if either could be both, put their lane in focus, as does a lane cost. */
    public void select(Collection<? extends EObject> elements) {
        session.select(List.copyOf(elements), this);
        if (elements.stream().findFirst().orElse(null) instanceof LaneCost row) {
            session.setLane(new Lane(Ids.of(row.getPlant()), Ids.of(row.getMarket())));
        }
        List<Site> ends = elements.size() == 2
                ? elements.stream()
                        .flatMap(element -> scene().site(element).stream())
                        .toList()
                : List.of();
        for (int first = 0; ends.size() == 2 && first < 2; first++) {
            if (ends.get(first).plant() != null && ends.get(1 - first).market() != null) {
                session.setLane(
                        new Lane(ends.get(first).id(), ends.get(1 - first).id()));
                return;
            }
        }
    }

    /** Clears the selection and the lane in focus. */
    public void clearFocus() {
        select(List.of());
        session.setLane(null);
    }

    /** Draws nodes at other places, until the next change of the scene or an empty preview. */
    public void preview(Map<Node, Point2D> places) {
        preview = places.isEmpty() ? null : scene().moved(places);
        changed();
    }

    /** Tells the user something in passing. */
    public void remark(String text) {
        statusLine.accept(text);
    }

    /** Runs the observer whenever the picture may have changed. */
    public void observe(Runnable observer) {
        observers.add(observer);
    }

    /** What the diagram shows. */
    public Layers layers() {
        return layers;
    }

    /** Chooses what the diagram shows. */
    public void show(Layers chosen) {
        layers = chosen;
        changed();
    }

    /** What decides the flows on show; empty if there are none. */
    public Optional<FlowRequest> flowRequest() {
        return flows.request(view().scene(), layers);
    }

    /** Gives the window's size in pixels. */
    public void resize(int width, int height) {
        navigator.resize(width, height);
    }

    /** The picture as it is now, to be finished on any thread. */
    public Supplier<Picture> picture(Inks inks) {
        Viewport view = view();
        Set<EObject> marked = selected;
        Map<EObject, Severity> worst = problems.worst();
        Layers shown = layers;
        Optional<FlowRequest> request = flowRequest();
        boolean stale = session.stale();
        return () -> new Picture(
                view,
                inks,
                request.map(wanted -> flows.flows(wanted).withStale(stale)).orElse(Flows.NONE),
                marked,
                worst,
                shown);
    }

    @Override
    public void scenarioChanged(List<Notification> batch) {
        if (batch.stream().anyMatch(SceneKeeper::matters)) {
            keeper.refresh();
        }
    }

    @Override
    public void scenarioReplaced() {
        replaced = true;
        keeper.refresh();
    }

    @Override
    public void findingsChanged() {
        problems = new Problems(session.findings());
        changed();
    }

    @Override
    public void resultChanged() {
        changed();
    }

    @Override
    public void focusChanged() {
        changed();
    }

    @Override
    public void selectionChanged(Object source) {
        selected = StandIns.ofAll(session.selection());
        if (source != this && source != session) {
            navigator.reveal(scene().sitesAround(selected));
        }
        changed();
    }

    private void sceneChanged() {
        preview = null;
        if (wasMap != scene().isMap()) {
            // The former camera looks at another plane.
            wasMap = scene().isMap();
            navigator.fit();
        }
        if (replaced && view().sitesIn(view().window()).isEmpty()) {
            navigator.fit();
        }
        replaced = false;
        navigator.sceneChanged();
    }

    private void changed() {
        observers.forEach(Runnable::run);
    }
}
