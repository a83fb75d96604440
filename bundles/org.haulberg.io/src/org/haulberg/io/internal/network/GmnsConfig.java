package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;

/** The one row of a GMNS network's config.csv. What it does not state is the empty string. */
final class GmnsConfig {
    /** For each link column that has a unit, the column of config.csv that states it. */
    private static final Map<String, String> UNITS =
            Map.of("length", "long_length", "freespeed", "speed", "toll", "currency", "rowwidth", "short_length");

    private final Map<String, String> values = new HashMap<>();

    GmnsConfig(Optional<Path> file, Reading reading) throws InputException {
        if (file.isPresent()) {
            try (var table = new NetworkTable(
                    file.get(), reading, "dataset_name", "long_length", "short_length", "speed", "crs", "id_type")) {
                List<String> names = table.rows().names();
                for (Row row : table.rows().firstRows(1)) {
                    for (int i = 0; i < names.size(); i++) {
                        values.put(Names.key(names.get(i)), row.cell(i).text());
                    }
                }
            }
        }
    }

    /** Whether a reference system's name stands for degrees of WGS 84, or of NAD 83, which is within metres of it. */
    static boolean isDegrees(String crs) {
        return crs.matches("(?i)(.*\\W)?(4326|4269|CRS ?84)(\\.0)?|WGS ?84");
    }

    String get(String column) {
        return values.getOrDefault(Names.key(column), "");
    }

    String unitOf(String linkColumn) {
        return UNITS.containsKey(Names.key(linkColumn)) ? get(UNITS.get(Names.key(linkColumn))) : "";
    }
}
