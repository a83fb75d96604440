package org.haulberg.study.design;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haulberg.model.scenario.Scenario;

/**
 * Solves named variations of the baseline, to compare them.
 *
 * @param variants at least one, with different names
 */
public record Variants(List<Variant> variants) implements Design {
    /** Refuses names that would not tell the runs apart. */
    public Variants {
        variants = List.copyOf(variants);
        if (variants.isEmpty()) {
            throw new IllegalArgumentException("there must be at least one variant");
        }
        Set<String> names = new HashSet<>(Set.of(Trial.BASELINE.label()));
        for (Variant variant : variants) {
            if (!names.add(variant.name())) {
                throw new IllegalArgumentException(
                        "the name '" + variant.name() + "' is taken; give each variant its own");
            }
        }
    }

    /** A variant that no longer fits the baseline is not refused here: its run is recorded as invalid. */
    @Override
    public Variants fitted(Scenario baseline) {
        return this;
    }

    @Override
    public List<Trial> trials() {
        return variants.stream().map(Variant::trial).toList();
    }

    @Override
    public String title() {
        return "Variants";
    }

    @Override
    public int since() {
        return variants.stream()
                .flatMap(variant -> variant.changes().stream())
                .mapToInt(VariantChange::since)
                .max()
                .orElse(1);
    }
}
