package org.haulberg.report.map.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Looks for nodes and arcs by what they are called, whatever the case. */
public final class SceneSearch {
    private static final int NO_MATCH = 3;

    private record Match(EObject element, int rank) {}

    private SceneSearch() {}

    /** Exact matches, then names that start with the text, then names that hold it. Arcs come only if exact or no node matches. */
    public static List<EObject> find(Scene scene, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        if (wanted.isEmpty()) {
            return List.of();
        }
        List<Match> nodes = scene.sites().stream()
                .map(site -> new Match(site.node(), Math.min(rank(site.id(), wanted), rank(site.label(), wanted))))
                .filter(match -> match.rank < NO_MATCH)
                .toList();
        Stream<Match> arcs = scene.links().stream()
                .map(link -> new Match(link.arc(), rank(link.id(), wanted)))
                .filter(match -> match.rank < (nodes.isEmpty() ? NO_MATCH : 1));
        return Stream.concat(nodes.stream(), arcs)
                .sorted(Comparator.comparingInt(Match::rank))
                .map(Match::element)
                .toList();
    }

    private static int rank(String name, String wanted) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.startsWith(wanted)) {
            return lower.length() == wanted.length() ? 0 : 1;
        }
        return lower.contains(wanted) ? 2 : NO_MATCH;
    }
}
