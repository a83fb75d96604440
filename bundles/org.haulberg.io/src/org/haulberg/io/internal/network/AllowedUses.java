package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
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
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;

/** The filter on a GMNS link's allowed uses. A use group stands for all its uses, and a link that lists none allows all. */
final class AllowedUses {
    private static final String ALL = "all";
    private static final int MAX_NAMES = 1000;
    private static final int LISTED = 20;

    private final List<String> wanted;
    private final Map<String, List<String>> groupsOfUse = new HashMap<>();
    private final Set<String> accepted = new HashSet<>();
    private final Set<String> seen = new TreeSet<>();

    AllowedUses(List<String> uses, Optional<Path> groups, Reading reading) throws InputException {
        wanted = split(String.join(",", uses));
        if (!wanted.isEmpty() && groups.isPresent()) {
            GmnsTable table = new GmnsTable(groups.get(), reading, "use_group", "uses");
            int name = table.required("use_group");
            int members = table.required("uses");
            for (Row row : table.firstRows(MAX_NAMES)) {
                for (String use : split(row.cell(members).text())) {
                    groupsOfUse
                            .computeIfAbsent(use, key -> new ArrayList<>())
                            .add(row.cell(name).text().toLowerCase(Locale.ROOT));
                }
            }
        }
        Deque<String> open = new ArrayDeque<>(wanted);
        while (!open.isEmpty()) {
            String use = open.pop();
            if (accepted.add(use)) {
                open.addAll(groupsOfUse.getOrDefault(use, List.of()));
            }
        }
    }

    boolean admits(Cell allowedUses) {
        if (wanted.isEmpty() || GmnsTable.isMissing(allowedUses)) {
            return true;
        }
        List<String> uses = split(allowedUses.text());
        if (seen.size() < MAX_NAMES) {
            seen.addAll(uses);
        }
        return uses.contains(ALL) || !Collections.disjoint(accepted, uses);
    }

    /** The uses that were asked for, but that neither a link nor a group names. */
    List<String> unknown() {
        return wanted.stream()
                .filter(use -> !seen.contains(use) && !groupsOfUse.containsKey(use))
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
