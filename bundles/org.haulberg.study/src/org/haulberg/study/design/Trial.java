package org.haulberg.study.design;

import java.util.function.Consumer;
import org.haulberg.model.scenario.Scenario;

/**
 * One way to change the baseline.
 *
 * @param label  what the user calls it
 * @param recipe text that is equal for two trials only if they make the same change
 * @param change edits a copy of the baseline; throws an IllegalArgumentException for the user if it cannot
 */
public record Trial(String label, String recipe, Consumer<Scenario> change) {
    /** No change at all. */
    public static final Trial BASELINE = new Trial("Baseline", "", scenario -> {});
}
