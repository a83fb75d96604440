package org.haulberg.ui.editor.internal.undo;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.InternalEList;

/** Changes EMF's lists in time linear in their length, where its own methods compare each item with every other. */
public final class ListEdits {

    private static final int MOST_REMOVED_SINGLY = 1000;

    private ListEdits() {}

    /** Inserts items that differ from each other and from the list's. */
    public static <T> void insert(List<T> list, int at, List<? extends T> items) {
        if (!items.isEmpty()) {
            ((InternalEList<T>) list).addAllUnique(at, items);
        }
    }

    /** Makes a list hold the wanted items. It touches only those that differ, in as few steps as it can, since every listener hears of each. */
    static void restore(List<Object> list, List<?> wanted) {
        List<Object> present = List.of(list.toArray());
        int common = Math.min(present.size(), wanted.size());
        if (!present.subList(0, common).equals(wanted.subList(0, common))) {
            rearrange(list, wanted);
        } else if (present.size() - common > MOST_REMOVED_SINGLY) {
            list.clear();
            insert(list, 0, wanted);
        } else if (present.size() > common) {
            for (int last = present.size() - 1; last >= common; last--) {
                list.remove(last);
            }
        } else {
            insert(list, common, wanted.subList(common, wanted.size()));
        }
    }

    private static void rearrange(List<Object> list, List<?> wanted) {
        if (Math.abs(list.size() - wanted.size()) > MOST_REMOVED_SINGLY) {
            list.clear();
        }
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
                insert(list, start, wanted.subList(start, end));
                start = end + 1;
            }
        }
    }
}
