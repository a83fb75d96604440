package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;

/**
 * The filter on a link's allowed uses. A use group stands for all its uses: a link that lists the group allows each,
 * and one that allows each allows the group. A link that lists nothing allows all.
 */
final class AllowedUses {
    private static final String ALL = "all";
    private static final int MAX_NAMES = 1000;
    private static final int LISTED = 20;

    private final List<String> wanted;
    private final int column;
    /** AequilibraE lists its modes as one letter each, with nothing between. */
    private final boolean letters;

    private final Map<String, List<String>> members = new HashMap<>();
    private final Map<String, Boolean> admitted = new HashMap<>();
    private final Set<String> seen = new TreeSet<>();

    AllowedUses(NetworkTable links, List<String> uses, Optional<Path> groups, Reading reading) throws InputException {
        column = uses.isEmpty() ? -1 : links.required("allowed_uses", "modes");
        letters = links.find("allowed_uses") < 0;
        wanted = letters ? uses : split(String.join(",", uses));
        if (groups.isPresent()) {
            try (var table = new NetworkTable(groups.get(), reading, "use_group", "uses")) {
                int name = table.required("use_group");
                int listed = table.required("uses");
                for (Row row : table.rows().firstRows(MAX_NAMES)) {
                    members.computeIfAbsent(row.cell(name).text().toLowerCase(Locale.ROOT), group -> new ArrayList<>())
                            .addAll(split(row.cell(listed).text()));
                }
            }
        }
    }

    boolean admits(Row link) {
        Cell cell = link.cell(column);
        if (DataTable.isMissing(cell)) {
            return true;
        }
        return admitted.size() < MAX_NAMES ? admitted.computeIfAbsent(cell.text(), this::admits) : admits(cell.text());
    }

    private boolean admits(String listed) {
        List<String> uses = letters ? List.of(listed.split("")) : split(listed);
        if (seen.size() < MAX_NAMES) {
            seen.addAll(uses);
        }
        Set<String> allowed = withMembers(uses);
        return uses.contains(ALL) || wanted.stream().anyMatch(use -> allowed.contains(use) || allowsEach(use, allowed));
    }

    private boolean allowsEach(String group, Set<String> allowed) {
        Set<String> single = withMembers(List.of(group));
        single.removeAll(members.keySet());
        return !single.isEmpty() && allowed.containsAll(single);
    }

    /** The names with all that they stand for, through groups of groups. */
    private Set<String> withMembers(List<String> names) {
        Set<String> all = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(names);
        while (!open.isEmpty()) {
            String name = open.pop();
            if (all.add(name)) {
                open.addAll(members.getOrDefault(name, List.of()));
            }
        }
        return all;
    }

    /** The uses that were asked for, but that neither a link nor a group names. */
    List<String> unknown() {
        return wanted.stream()
                .filter(use -> !seen.contains(use)
                        && !withMembers(List.copyOf(members.keySet())).contains(use))
                .toList();
    }

    String seen() {
        return seen.isEmpty()
                ? "none"
                : seen.stream().limit(LISTED).map(Names::shorten).collect(Collectors.joining(", "));
    }

    private static List<String> split(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split("[,;|]", MAX_NAMES))
                .map(String::strip)
                .filter(use -> !use.isEmpty())
                .toList();
    }
}
