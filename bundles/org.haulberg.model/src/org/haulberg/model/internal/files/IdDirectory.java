package org.haulberg.model.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.text.Labels;

/** The elements of one class by id. Lines may come in any order, so an element can be named before its own line. */
final class IdDirectory {
    /** A use of an id before its line was met. */
    private record Mention(String id, int tag, String attribute) {}

    private final LineKind kind;
    private final FileErrors faults;
    private final Map<String, EObject> declared = new HashMap<>();
    private final Map<String, EObject> awaited = new HashMap<>();
    private final List<Mention> mentions = new ArrayList<>();

    IdDirectory(LineKind kind, FileErrors faults) {
        this.kind = kind;
        this.faults = faults;
    }

    /** The element for a line with this id, or a spare one if the id is taken. */
    EObject declare(String id, int tag, String attribute) {
        EObject element = awaited.isEmpty() ? null : awaited.remove(id);
        if (element == null) {
            element = EcoreUtil.create(kind.table().type());
        }
        if (declared.putIfAbsent(id, element) != null) {
            faults.add(
                    tag,
                    attribute,
                    "There is already "
                            + (atNode()
                                    ? "a " + kind.element() + " at node "
                                    : (kind.table() == ScenarioTable.ARCS ? "an " : "a ") + kind.element() + " ")
                            + quoted(id) + ". "
                            + (atNode()
                                    ? "Delete one of the two lines."
                                    : "Give one of them another id, or delete it."));
        }
        return element;
    }

    /** The element with this id, whether its line has been met or is yet to come. */
    EObject refer(String id, int tag, String attribute) throws InputException {
        EObject element = declared.get(id);
        if (element != null) {
            return element;
        }
        if (kind.table().limit().exceededBy(awaited.size())) {
            throw faults.stop(tag, kind.table().limit().refusal());
        }
        mentions.add(new Mention(id, tag, attribute));
        return awaited.computeIfAbsent(
                id, unknown -> EcoreUtil.create(kind.table().type()));
    }

    /** Reports every use of an id whose line never came. */
    void finish() {
        for (Mention mention : mentions) {
            if (awaited.containsKey(mention.id())) {
                faults.add(
                        mention.tag(),
                        mention.attribute(),
                        "There is no " + kind.element() + (atNode() ? " at node " : " ") + quoted(mention.id())
                                + ". Add it, or correct the id.");
            }
        }
    }

    static String quoted(String text) {
        return '"' + Labels.brief(text) + '"';
    }

    private boolean atNode() {
        return kind.columns().get(0).kind() == ScenarioColumn.Kind.REFERENCE;
    }
}
