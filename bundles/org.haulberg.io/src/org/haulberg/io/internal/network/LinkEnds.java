package org.haulberg.io.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.io.headers.Role;

/** The columns of a link table that name its two nodes. Their headers tell whose format it is. */
record LinkEnds(Dialect dialect, int from, int to) {
    /** A family of link tables, with the pairs of headers that it uses. */
    enum Dialect {
        GMNS("GMNS", "from_node_id", "to_node_id"),
        AEQUILIBRAE("AequilibraE", "a_node", "b_node"),
        TNTP(
                "link table",
                "init_node",
                "term_node",
                "init",
                "term",
                "initial_node",
                "terminal_node",
                "tail",
                "head",
                "tail_node",
                "head_node"),
        OTHER(
                "link table",
                "from_node",
                "to_node",
                "from",
                "to",
                "from_id",
                "to_id",
                "source",
                "target",
                "start_node",
                "end_node",
                "origin",
                "destination",
                "src",
                "dst",
                "fnode",
                "tnode",
                "node1",
                "node2",
                "node_a",
                "node_b",
                "start",
                "end",
                "u",
                "v",
                "a",
                "b",
                "i",
                "j");

        private final String label;
        private final List<String> pairs;

        Dialect(String label, String... pairs) {
            this.label = label;
            this.pairs = List.of(pairs);
        }

        String label() {
            return label;
        }

        /** Whether its links come with tables of nodes and settings beside them. */
        boolean hasCompanions() {
            return this == GMNS || this == AEQUILIBRAE;
        }
    }

    /** The names by which the header of a link table is found. */
    static String[] headerNames() {
        return Stream.concat(
                        Stream.of(Dialect.values()).flatMap(dialect -> dialect.pairs.stream()),
                        Stream.of("link_id", "directed", "length", "distance"))
                .filter(name -> name.length() > 1)
                .toArray(String[]::new);
    }

    static Optional<LinkEnds> of(NetworkTable table) {
        for (Dialect dialect : Dialect.values()) {
            for (int i = 0; i < dialect.pairs.size(); i += 2) {
                int from = table.find(dialect.pairs.get(i));
                int to = table.find(dialect.pairs.get(i + 1));
                if (from >= 0 && to >= 0) {
                    return Optional.of(new LinkEnds(dialect, from, to));
                }
            }
        }
        List<String> names = table.rows().names();
        List<String> origins = names.stream().filter(Role.ORIGIN::fits).toList();
        List<String> destinations =
                names.stream().filter(Role.DESTINATION::fits).toList();
        return origins.size() == 1 && destinations.size() == 1 && !origins.equals(destinations)
                ? Optional.of(
                        new LinkEnds(Dialect.OTHER, names.indexOf(origins.get(0)), names.indexOf(destinations.get(0))))
                : Optional.empty();
    }
}
