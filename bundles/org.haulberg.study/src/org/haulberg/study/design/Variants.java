package org.haulberg.study.design;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.ChangeApplier;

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

    /** A named list of changes. It holds no copy of the baseline, so a fix to the baseline reaches it. */
    public record Variant(String name, List<VariantChange> changes) {
        /** Refuses a blank name. */
        public Variant {
            changes = List.copyOf(changes);
            if (name.isBlank()) {
                throw new IllegalArgumentException("a variant needs a name");
            }
        }

        /** Changes apply in order, but closures last, so that they also bar a carrier that enters. */
        private Trial trial() {
            String recipe =
                    "variant " + changes.stream().map(VariantChange::recipe).toList();
            return new Trial(
                    name,
                    recipe,
                    scenario -> changes.stream()
                            .sorted(Comparator.comparing(each -> each.kind() == ChangeKind.CLOSE_ARC))
                            .forEachOrdered(change -> ChangeApplier.apply(change, scenario)));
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
}
