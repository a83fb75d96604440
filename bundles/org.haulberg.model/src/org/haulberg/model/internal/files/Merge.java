package org.haulberg.model.internal.files;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.haulberg.model.InputException;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.scenario.Scenario;

/**
 * A three-way merge of written lines, matched by key. Git matches lines by position, and so stops at changes that
 * merely touch, such as two new nodes whose ids sort next to each other; this does not.
 */
public final class Merge {
    private static final int BASE = 0;
    private static final int OURS = 1;
    private static final int THEIRS = 2;
    private static final int OTHER_BASE = 3;

    /** Where a line stands in any version of the file. */
    private record Slot(int rank, List<String> key) {}

    /** The versions of each line; empty where a version has none, and null where the ancestor's is in doubt. */
    private final Map<Slot, String[]> lines =
            new TreeMap<>(Comparator.comparingInt(Slot::rank).thenComparing(Slot::key, ScenarioOrder::compare));

    private Merge() {}

    /**
     * The merged file, with conflict markers around each line that the two sides changed differently. Where the
     * ancestor's line is in doubt, either side may have changed it, so any difference between them is a conflict.
     *
     * @param ancestor its {@link Ancestor#readings readings}
     */
    public static byte[] of(Optional<List<Scenario>> ancestor, Scenario ours, Scenario theirs) throws InputException {
        List<Scenario> bases = ancestor.orElse(List.of());
        // All are written in one format, so that their lines correspond.
        int format = Math.max(FormatVersions.ofFreight(ours), FormatVersions.ofFreight(theirs));
        for (Scenario base : bases) {
            format = Math.max(format, FormatVersions.ofFreight(base));
        }
        var merge = new Merge();
        for (int i = 0; i < bases.size(); i++) {
            merge.add(bases.get(i), i == 0 ? BASE : OTHER_BASE, format);
        }
        merge.add(ours, OURS, format);
        merge.add(theirs, THEIRS, format);
        for (String[] versions : merge.lines.values()) {
            if (ancestor.isEmpty() || bases.size() > 1 && !versions[BASE].equals(versions[OTHER_BASE])) {
                versions[BASE] = null;
            }
        }
        var bytes = new ByteArrayOutputStream();
        merge.lines
                .values()
                .forEach(versions -> bytes.writeBytes(choose(versions).getBytes(StandardCharsets.UTF_8)));
        return format == 1 ? bytes.toByteArray() : inLowestFormat(bytes.toByteArray());
    }

    private static byte[] inLowestFormat(byte[] merged) {
        try {
            return FreightWriter.write(FreightReader.read(Source.of(merged, "")), "");
        } catch (InputException conflicts) {
            return merged;
        }
    }

    private void add(Scenario scenario, int version, int format) throws InputException {
        FreightWriter.write(scenario, "", format, (rank, element, piece) -> {
            var slot = new Slot(rank, element == null ? List.of() : ScenarioOrder.key(element));
            String[] versions = lines.computeIfAbsent(slot, unseen -> new String[] {"", "", "", ""});
            // A row that is given twice has one key, and merges as a whole.
            String text = versions[version] + new String(piece, StandardCharsets.UTF_8);
            versions[version] = text.equals(versions[BASE]) ? versions[BASE] : text;
        });
    }

    private static String choose(String[] versions) {
        if (versions[OURS].equals(versions[BASE])) {
            return versions[THEIRS];
        } else if (versions[THEIRS].equals(versions[BASE]) || versions[THEIRS].equals(versions[OURS])) {
            return versions[OURS];
        }
        return "<<<<<<< ours\n" + side(versions[OURS]) + "=======\n" + side(versions[THEIRS]) + ">>>>>>> theirs\n\n";
    }

    private static String side(String piece) {
        return piece.isEmpty() ? "" : piece.stripTrailing() + "\n";
    }
}
