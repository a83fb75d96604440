package org.haulberg.ui.session;

import java.util.List;
import org.eclipse.emf.common.notify.Notification;

/** Hears what happens to an open scenario. Every call comes on the UI thread. */
public interface SessionListener {
    /** The scenario was edited. All the changes of one turn of the UI thread come in one batch, in their order. */
    default void scenarioChanged(List<Notification> batch) {}

    /** The session holds another scenario object, as after a reload; every element of the former one is obsolete. */
    default void scenarioReplaced() {}

    /** Validation has come to other findings. */
    default void findingsChanged() {}

    /** There is another result or baseline to show, or the result has become stale. */
    default void resultChanged() {}

    /** A solve began, was cancelled or failed, or live mode was switched. */
    default void solvingChanged() {}

    /** The period or the lane in focus changed. */
    default void focusChanged() {}

    /** The selection changed. A part ignores the calls in which it is itself the {@code source}. */
    default void selectionChanged(Object source) {}
}
