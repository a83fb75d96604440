package org.haulberg.ui.study.internal.form;

import java.util.Arrays;
import org.haulberg.study.design.ChangeKind;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.study.parameter.Keywords;

/** The kinds of study, each with a design to start from. */
public enum StudyKind {
    SWEEP(Keys.SWEEP, "Sweep", "Step through one parameter, or through two for a heat map."),
    TORNADO(Keys.TORNADO, "Tornado", "Rank the parameters by their effect on one player."),
    MONTE_CARLO(
            Keys.MONTE_CARLO,
            "Monte Carlo",
            "Draw uncertain parameters at random, and see how each player's NPV spreads."),
    VARIANTS(Keys.VARIANTS, "Variants", "Compare named changes: a carrier enters, an arc closes, demand shifts."),
    MERGER_SCREEN(
            Keys.MERGER_SCREEN,
            "Merger screen",
            "Rank the mergers of carriers by their cost to the shipper (tender rule).");

    private static final String DEMAND = "markets.potential_demand";

    private final String key;
    private final String label;
    private final String purpose;

    StudyKind(String key, String label, String purpose) {
        this.key = key;
        this.label = label;
        this.purpose = purpose;
    }

    static StudyKind of(Section root) {
        return Arrays.stream(values())
                .filter(kind -> root.has(kind.key))
                .findFirst()
                .orElse(SWEEP);
    }

    /** The kind's name on screen. */
    public String label() {
        return label;
    }

    /** What it is for, in a sentence. */
    public String purpose() {
        return purpose;
    }

    /** Replaces the study's design with a first one of this kind. */
    public void start(Section root) {
        Keys.DESIGNS.forEach(root::remove);
        switch (this) {
            case SWEEP -> root.list(key).add(axis(0));
            case TORNADO -> root.section(key).put(Keys.PLAYER, Tornado.SHIPPER);
            case MONTE_CARLO ->
                root.section(key)
                        .put(Keys.DRAWS, Integer.toString(MonteCarlo.DRAWS))
                        .put(Keys.SEED, Integer.toString(MonteCarlo.SEED))
                        .list(Keys.UNCERTAIN)
                        .add(uncertainty(0));
            case MERGER_SCREEN -> root.section(key);
            default -> root.list(key).add(variant("Demand grows"));
        }
    }

    static Section axis(int position) {
        return new Section()
                .put(Keys.PARAMETER, position == 0 ? DEMAND : "plants.capacity")
                .put(Keys.BY, "factor")
                .put(Keys.STEPS, "0.6:1.5:0.1");
    }

    static Section uncertainty(int position) {
        return new Section()
                .put(Keys.PARAMETER, position == 0 ? DEMAND : "")
                .put(Keys.BY, "factor")
                .put(Keys.DISTRIBUTION, "uniform(0.8, 1.2)")
                .put(Keys.PER, "element");
    }

    static Section variant(String name) {
        Section variant = new Section().put(Keys.NAME, name);
        variant.list(Keys.CHANGES).add(change());
        return variant;
    }

    static Section change() {
        return new Section().put(Keywords.of(ChangeKind.SCALE), DEMAND).put("factor", "1.2");
    }
}
