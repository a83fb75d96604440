package org.haulberg.ui.session;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.haulberg.model.scenario.Scenario;

/**
 * Tells its listeners of every change within a scenario. To hear an object, EMF has to visit it, which takes too long for the
 * UI thread in a large scenario. So all listeners share one feed, which is attached in the background and never taken off.
 */
public final class ChangeFeed extends EContentAdapter {

    private final List<Consumer<Notification>> listeners = new CopyOnWriteArrayList<>();

    private ChangeFeed() {}

    /** The scenario's feed. The first call visits all of it, so a loader makes it before the UI thread sees the scenario. */
    public static ChangeFeed of(Scenario scenario) {
        return scenario.eAdapters().stream()
                .filter(ChangeFeed.class::isInstance)
                .map(ChangeFeed.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    var feed = new ChangeFeed();
                    scenario.eAdapters().add(feed);
                    return feed;
                });
    }

    /** Visits elements that are ready to be added to the scenario, so that adding them is quick. Their changes count from now on. */
    public void expect(Collection<? extends EObject> elements) {
        elements.forEach(this::addAdapter);
    }

    /** Adds a listener, which is called on the thread that makes a change. */
    public void addListener(Consumer<Notification> listener) {
        listeners.add(listener);
    }

    /** Removes a listener. */
    public void removeListener(Consumer<Notification> listener) {
        listeners.remove(listener);
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        listeners.forEach(listener -> listener.accept(change));
    }

    /** A deleted object stays heard: an edit may change it after taking it out, and an undo brings it back. */
    @Override
    protected void removeAdapter(Notifier notifier, boolean checkContainer, boolean checkResource) {
        // The adapter goes with the object when the undo history lets go of it.
    }
}
