package org.haulberg.io.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.haulberg.io.ReadOptions;

/**
 * How to read a published network.
 *
 * @param nodes a file of coordinates: TNTP nodes, CSV or GeoJSON
 * @param costColumn the column of the links that becomes the arcs' cost
 * @param costFactor multiplies that column
 * @param costIfEmpty stands in for an empty cell of that column; without it, such a cell is an error
 * @param costUnit the column's unit, in place of what the source says
 * @param uses for GMNS, keeps only the links that allow one of these uses; none keeps all
 * @param directedIfEmpty for GMNS, whether a link whose {@code directed} cell is empty is one-way
 * @param text how to read the files' text
 */
public record NetworkOptions(
        Optional<Path> nodes,
        String costColumn,
        double costFactor,
        OptionalDouble costIfEmpty,
        Optional<String> costUnit,
        List<String> uses,
        boolean directedIfEmpty,
        ReadOptions text) {
    /** Cost is length, and all links are kept. */
    public static final NetworkOptions DEFAULT = new NetworkOptions(
            Optional.empty(),
            "length",
            1,
            OptionalDouble.empty(),
            Optional.empty(),
            List.of(),
            true,
            ReadOptions.DETECT);

    /** Copies the list, and refuses a figure that is negative or not finite. */
    public NetworkOptions {
        uses = List.copyOf(uses);
        if (!(costFactor >= 0) || Double.isInfinite(costFactor)) {
            throw new IllegalArgumentException("The cost factor must be a number of at least 0.");
        }
        if (!(costIfEmpty.orElse(0) >= 0) || Double.isInfinite(costIfEmpty.orElse(0))) {
            throw new IllegalArgumentException("The value for empty cells must be a number of at least 0.");
        }
    }
}
