package org.haulberg.ui.editor.internal.undo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Notes what an edit replaces, so that it can be put back. It hears the scenario's feed, so an edit costs only what
 * it touches; EMF's own change recorder visits every object for each edit, which is too slow for large scenarios.
 */
final class Journal implements Consumer<Notification> {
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
    public void accept(Notification change) {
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

    @SuppressWarnings("unchecked") // EMF's reflective access is untyped.
    private static void restoreList(Slot slot, List<?> wanted) {
        ListEdits.restore((List<Object>) slot.owner.eGet(slot.feature), wanted);
    }
}
