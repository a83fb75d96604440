package org.haulberg.ui.editor.internal.diagram;

import java.awt.geom.Point2D;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Background;

/**
 * Keeps the scene in step with the session's scenario, and has the nodes without coordinates laid out in the background.
 * <p>
 * The scene of a large scenario is built in the background too, without a lock. That only reads, and an edit that comes in
 * between asks for another scene, which outdates it. Until then the scene may show elements that are gone.
 */
public final class SceneKeeper {
    private static final int LARGE = 4000;

    private final ScenarioSession session;
    private final Control owner;
    private final Runnable listener;
    private Placement placement;
    private Scene scene = Scene.EMPTY;
    private boolean hadCoordinates;
    private Job pending;

    /** What the scenario looks like at one moment, and the layout that it waits for. */
    private record Reading(
            Placement placement, Scene scene, boolean hasCoordinates, Optional<Placement.Task> missing) {}

    SceneKeeper(ScenarioSession session, Control owner, Runnable listener) {
        this.session = session;
        this.owner = owner;
        this.listener = listener;
        owner.addDisposeListener(event -> cancel());
    }

    /** The scenario as it is drawn. */
    public Scene scene() {
        return scene;
    }

    /** Where the nodes are drawn. */
    public Placement placement() {
        return placement;
    }

    /** Whether a newer scene is on its way, as while some nodes wait for their place. */
    public boolean busy() {
        return pending != null;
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
        refresh(Map.of());
    }

    private void refresh(Map<Node, Point2D> laidOut) {
        Scenario scenario = session.scenario();
        if (placement == null || !placement.isOf(scenario)) {
            placement = new Placement(scenario);
        }
        cancel();
        Placement next = placement.copy();
        boolean had = hadCoordinates;
        boolean wasMap = scene.isMap();
        Supplier<Reading> reading = () -> {
            next.accept(laidOut);
            boolean has = next.hasCoordinates();
            if (laidOut.isEmpty() && (has && !had || next.isMap() != wasMap)) {
                // The first coordinates that a user types set a scale of their own.
                next.forget();
            }
            return new Reading(next, next.scene(), has, next.missing());
        };
        Network network = scenario.getNetwork();
        if (network.getNodes().size()
                        + network.getArcs().size()
                        + scenario.getLaneCosts().size()
                < LARGE) {
            show(reading.get());
        } else {
            start("Reading the network", cancelled -> reading.get(), this::show);
        }
    }

    private void show(Reading reading) {
        placement = reading.placement;
        hadCoordinates = reading.hasCoordinates;
        scene = reading.scene;
        reading.missing.ifPresent(task -> start("Laying out the diagram", task::run, this::refresh));
        listener.run();
    }

    /** Works in the background. The answer, or the failure, counts only if nothing else was started meanwhile. */
    private <T> void start(String name, Function<BooleanSupplier, T> work, Consumer<T> user) {
        Display display = owner.getDisplay();
        pending = Job.createSystem(name, monitor -> {
            Job job = Job.getJobManager().currentJob();
            CompletableFuture<T> answer =
                    CompletableFuture.supplyAsync(() -> work.apply(monitor::isCanceled), Runnable::run);
            Background.later(display, owner, () -> {
                if (pending == job) {
                    pending = null;
                    user.accept(answer.join());
                }
            });
        });
        pending.schedule();
    }

    private void cancel() {
        if (pending != null) {
            pending.cancel();
            pending = null;
        }
    }
}
