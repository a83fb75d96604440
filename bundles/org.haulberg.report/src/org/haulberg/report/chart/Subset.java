package org.haulberg.report.chart;

import java.util.Set;

/**
 * The part of a result that a chart shows. A set that is empty, or names nothing in the result, stands for all.
 *
 * @param plants   node ids of plants
 * @param markets  node ids of markets
 * @param carriers carrier ids
 */
public record Subset(Set<String> plants, Set<String> markets, Set<String> carriers) {
    /** Everything. */
    public static final Subset ALL = new Subset(Set.of(), Set.of(), Set.of());

    /** Copies the sets. */
    public Subset {
        plants = Set.copyOf(plants);
        markets = Set.copyOf(markets);
        carriers = Set.copyOf(carriers);
    }
}
