package org.haulberg.ui.editor.internal.outline;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.ui.widgets.Icons;

/** The outline's tree: plants, markets, junctions and arcs. A long list is cut into ranges, so no branch is slow to open. */
final class OutlineContent implements ITreeContentProvider {
    private static final int RANGE = 200;

    private final Map<Group, List<EObject>> members = new EnumMap<>(Group.class);
    private Scene scene = Scene.EMPTY;

    /** The branches at the top. */
    enum Group {
        PLANTS("Plants", Icons.PLANT),
        MARKETS("Markets", Icons.MARKET),
        JUNCTIONS("Junctions", Icons.NODE),
        ARCS("Arcs", Icons.ARC);

        final String title;
        final Icons icon;

        Group(String title, Icons icon) {
            this.title = title;
            this.icon = icon;
        }

        static Group of(EObject element) {
            if (element instanceof Plant) {
                return PLANTS;
            } else if (element instanceof Market) {
                return MARKETS;
            }
            return element instanceof Arc ? ARCS : JUNCTIONS;
        }
    }

    /** A run of a group's members. */
    record Range(Group group, int number) {}

    void show(Scene next) {
        scene = next;
        members.clear();
    }

    List<EObject> members(Group group) {
        return members.computeIfAbsent(
                group,
                key -> (switch (group) {
                            case PLANTS -> scene.sites().stream().<EObject>map(Site::plant);
                            case MARKETS -> scene.sites().stream().<EObject>map(Site::market);
                            case JUNCTIONS ->
                                scene.sites().stream().filter(Site::junction).<EObject>map(Site::node);
                            case ARCS -> scene.links().stream().<EObject>map(Link::arc);
                        })
                        .filter(Objects::nonNull)
                        .toList());
    }

    List<EObject> members(Range range) {
        List<EObject> all = members(range.group);
        return all.subList(
                Math.min(all.size(), range.number * RANGE), Math.min(all.size(), (range.number + 1) * RANGE));
    }

    /** The rows that stand for an element: a node with a plant or a market is listed as these. */
    List<EObject> rowsOf(EObject element) {
        return scene.site(element)
                .filter(site -> element == site.node() && !site.junction())
                .map(site -> site.elements().subList(1, site.elements().size()))
                .orElse(List.of(element));
    }

    @Override
    public Object[] getElements(Object input) {
        return Group.values();
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof Group group) {
            int size = members(group).size();
            return size <= RANGE
                    ? members(group).toArray()
                    : IntStream.range(0, (size + RANGE - 1) / RANGE)
                            .mapToObj(number -> new Range(group, number))
                            .toArray();
        }
        return parent instanceof Range range ? members(range).toArray() : new Object[0];
    }

    @Override
    public Object getParent(Object child) {
        if (child instanceof EObject element) {
            Group group = Group.of(element);
            return members(group).size() <= RANGE
                    ? group
                    : new Range(group, Math.max(0, members(group).indexOf(element)) / RANGE);
        }
        return child instanceof Range range ? range.group : null;
    }

    @Override
    public boolean hasChildren(Object parent) {
        return parent instanceof Range
                || parent instanceof Group group && !members(group).isEmpty();
    }
}
