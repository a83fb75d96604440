package org.haulberg.ui.editor.internal.undo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;

/**
 * Notes what an edit replaces, so that it can be put back. It stays attached to the scenario, and an edit costs only what
 * it touches; EMF's own change recorder visits every object for each edit, which is too slow for large scenarios.
 */
final class Journal extends EContentAdapter {
    /** EMF takes time quadratic in their number to pick items out of a list. */
    private static final int MOST_REMOVED_SINGLY = 1000;

    /** One feature of one object. */
    record Slot(EObject owner, EStructuralFeature feature) {}

    /** What a slot held: for a list, a copy of it. */
    record Former(boolean set, Object value) {}

    private Map<Slot, Former> replaced;

    boolean recording() {
        return replaced != null;
    }

    /** Runs a change and returns what it replaced. A change that fails is taken back. */
    Map<Slot, Former> record(Runnable change) {
        Map<Slot, Former> notes = new LinkedHashMap<>();
        replaced = notes;
        boolean done = false;
        try {
            change.run();
            done = true;
        } finally {
            replaced = null;
            if (!done) {
                restore(notes);
            }
        }
        notes.entrySet().removeIf(note -> note.getValue().equals(current(note.getKey())));
        return notes;
    }

    /** Puts former values back, the last change first. */
    static void restore(Map<Slot, Former> notes) {
        List<Slot> slots = new ArrayList<>(notes.keySet());
        Collections.reverse(slots);
        for (Slot slot : slots) {
            Former former = notes.get(slot);
            if (slot.feature.isMany()) {
                restoreList(slot, (List<?>) former.value);
            } else if (former.set) {
                slot.owner.eSet(slot.feature, former.value);
            } else {
                slot.owner.eUnset(slot.feature);
            }
        }
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (replaced != null
                && change.getNotifier() instanceof EObject owner
                && change.getFeature() instanceof EStructuralFeature feature) {
            replaced.computeIfAbsent(
                    new Slot(owner, feature),
                    slot -> feature.isMany()
                            ? new Former(true, listBefore(change, slot))
                            : new Former(!feature.isUnsettable() || change.wasSet(), change.getOldValue()));
        }
    }

    /** A deleted object stays watched: an edit may change it after taking it out, and an undo brings it back. */
    @Override
    protected void removeAdapter(Notifier notifier, boolean checkContainer, boolean checkResource) {
        // The adapter goes with the object when the undo history lets go of it.
    }

    private static Former current(Slot slot) {
        return new Former(
                !slot.feature.isUnsettable() || slot.owner.eIsSet(slot.feature), slot.owner.eGet(slot.feature));
    }

    private static List<Object> listBefore(Notification change, Slot slot) {
        List<Object> list = new ArrayList<>((List<?>) slot.owner.eGet(slot.feature));
        int at = change.getPosition();
        switch (change.getEventType()) {
            case Notification.ADD -> list.remove(at);
            case Notification.ADD_MANY ->
                list.subList(at, at + ((List<?>) change.getNewValue()).size()).clear();
            case Notification.REMOVE -> list.add(at, change.getOldValue());
            case Notification.REMOVE_MANY ->
                reinsert(list, (List<?>) change.getOldValue(), (int[]) change.getNewValue());
            case Notification.MOVE -> list.add((Integer) change.getOldValue(), list.remove(at));
            case Notification.SET -> list.set(at, change.getOldValue());
            default -> {
                // The list's items are as they were.
            }
        }
        return list;
    }

    /** Without positions, the whole list was cleared. */
    private static void reinsert(List<Object> list, List<?> removed, int[] positions) {
        for (int k = 0; k < removed.size(); k++) {
            list.add(positions == null ? k : positions[k], removed.get(k));
        }
    }

    /** Touches only the items that differ, in as few steps as it can, since every listener hears of each. */
    @SuppressWarnings("unchecked") // EMF's reflective access is untyped.
    private static void restoreList(Slot slot, List<?> wanted) {
        List<Object> list = (List<Object>) slot.owner.eGet(slot.feature);
        Set<Object> surplus = new HashSet<>(list);
        wanted.forEach(surplus::remove);
        if (surplus.size() > MOST_REMOVED_SINGLY) {
            list.clear();
        } else if (!surplus.isEmpty()) {
            list.removeAll(surplus);
        }
        Set<Object> kept = new HashSet<>(list);
        if (!wanted.stream().filter(kept::contains).toList().equals(list)) {
            list.clear();
            kept.clear();
        }
        int start = 0;
        for (int end = 0; end <= wanted.size(); end++) {
            if (end == wanted.size() || kept.contains(wanted.get(end))) {
                if (start < end) {
                    list.addAll(start, wanted.subList(start, end));
                }
                start = end + 1;
            }
        }
    }
}
