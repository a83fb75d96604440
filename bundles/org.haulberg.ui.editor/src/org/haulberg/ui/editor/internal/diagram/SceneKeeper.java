package org.haulberg.ui.editor.internal.diagram;

import java.awt.geom.Point2D;
import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.report.map.scene.Placement;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.ui.editor.internal.widgets.Background;
import org.haulberg.ui.session.ScenarioSession;

/** Keeps the scene in step with the session's scenario, and has the nodes without coordinates laid out in the background. */
public final class SceneKeeper {
    private final ScenarioSession session;
    private final Control owner;
    private final Runnable listener;
    private Placement placement;
    private Scene scene = Scene.EMPTY;
    private boolean hadCoordinates;
    private Job layout;

    SceneKeeper(ScenarioSession session, Control owner, Runnable listener) {
        this.session = session;
        this.owner = owner;
        this.listener = listener;
        owner.addDisposeListener(event -> cancelLayout());
    }

    /** The scenario as it is drawn. */
    public Scene scene() {
        return scene;
    }

    /** Where the nodes are drawn. */
    public Placement placement() {
        return placement;
    }

    /** Whether some nodes still wait for their place. */
    public boolean layingOut() {
        return layout != null;
    }

    /** Whether a change can alter the scene. */
    static boolean matters(Notification change) {
        Object owner = change.getNotifier();
        return owner instanceof Node
                || owner instanceof Arc
                || owner instanceof Network
                || owner instanceof Scenario
                || owner instanceof LaneCost && change.getFeature() != ScenarioPackage.Literals.LANE_COST__COST
                || change.getFeature() == ScenarioPackage.Literals.PLANT__NODE
                || change.getFeature() == ScenarioPackage.Literals.MARKET__NODE;
    }

    void refresh() {
        if (placement == null || !placement.isOf(session.scenario())) {
            placement = new Placement(session.scenario());
        }
        boolean hasCoordinates = placement.hasCoordinates();
        if (hasCoordinates && !hadCoordinates || placement.isMap() != scene.isMap()) {
            // The first coordinates that a user types set a scale of their own.
            placement.forget();
        }
        hadCoordinates = hasCoordinates;
        cancelLayout();
        placement.missing().ifPresent(this::startLayout);
        scene = placement.scene();
        listener.run();
    }

    private void startLayout(Placement.Task task) {
        Display display = owner.getDisplay();
        layout = Job.createSystem("Laying out the diagram", monitor -> {
            Job job = Job.getJobManager().currentJob();
            Map<Node, Point2D> positions = task.run(monitor::isCanceled);
            Background.later(display, owner, () -> {
                if (layout == job) {
                    placement.accept(positions);
                    refresh();
                }
            });
        });
        layout.schedule();
    }

    private void cancelLayout() {
        if (layout != null) {
            layout.cancel();
            layout = null;
        }
    }
}
