package org.haulberg.ui.session;

/** How an editor makes a change to its scenario undoable. */
@FunctionalInterface
public interface EditStrategy {
    /** Runs {@code change} at once, and records it as one step of undo with the given label. */
    void edit(String label, Runnable change);
}
