package org.haulberg.study.files;

import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.design.Uncertainty;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.design.Variants;
import org.haulberg.study.parameter.Decimals;
import org.haulberg.study.parameter.Keywords;

/** Makes a file's sections of a study. */
final class StudyWriter {
    private StudyWriter() {}

    static Section write(Study study) {
        Section root = new Section()
                .put(Keys.VERSION, Integer.toString(study.design().since()))
                .set(Keys.NAME, study.name())
                .set(Keys.NOTES, study.notes())
                .set(Keys.SCENARIO, study.scenario());
        solver(study.solver(), root);
        if (study.design() instanceof Sweep sweep) {
            for (Sweep.Axis axis : sweep.axes()) {
                root.list(Keys.SWEEP)
                        .add(new Section()
                                .set(Keys.PARAMETER, axis.parameter().toString())
                                .set(Keys.BY, Keywords.of(axis.by()))
                                .set(Keys.STEPS, axis.steps().text()));
            }
        } else if (study.design() instanceof Tornado tornado) {
            Section design = root.section(Keys.TORNADO)
                    .set(Keys.PLAYER, tornado.player())
                    .set(Keys.LOW, Decimals.format(tornado.low()))
                    .set(Keys.HIGH, Decimals.format(tornado.high()));
            tornado.parameters()
                    .forEach(each ->
                            design.list(Keys.PARAMETERS).add(new Section().set(Keys.PARAMETER, each.toString())));
        } else if (study.design() instanceof MonteCarlo monteCarlo) {
            Section design = root.section(Keys.MONTE_CARLO)
                    .set(Keys.DRAWS, Long.toString(monteCarlo.draws()))
                    .set(Keys.SEED, Long.toString(monteCarlo.seed()));
            monteCarlo
                    .uncertainties()
                    .forEach(each -> design.list(Keys.UNCERTAIN).add(uncertainty(each)));
        } else if (study.design() instanceof Variants variants) {
            variants.variants().forEach(variant -> root.list(Keys.VARIANTS).add(variant(variant)));
        } else if (study.design() instanceof MergerScreen screen) {
            root.section(Keys.MERGER_SCREEN)
                    .set(Keys.INVOLVING, screen.involving())
                    .set(Keys.TOP, screen.top() == 0 ? "" : Long.toString(screen.top()));
        }
        return root;
    }

    static Section variant(Variant variant) {
        Section item = new Section().set(Keys.NAME, variant.name());
        item.list(Keys.CHANGES)
                .addAll(variant.changes().stream().map(StudyWriter::change).toList());
        return item;
    }

    private static void solver(SolverChoice solver, Section root) {
        SolverChoice usual = SolverChoice.DEFAULT;
        root.set(Keys.SOLVER, solver.id().equals(usual.id()) ? "" : solver.id());
        root.set(Keys.GAP, solver.gap() == usual.gap() ? "" : Decimals.format(solver.gap()));
        root.set(Keys.TIME_LIMIT, solver.timeLimit() == usual.timeLimit() ? "" : Decimals.format(solver.timeLimit()));
        solver.options().forEach((name, value) -> root.section(Keys.OPTIONS).put(name, value));
    }

    private static Section uncertainty(Uncertainty each) {
        return new Section()
                .set(Keys.PARAMETER, each.parameter().toString())
                .set(Keys.BY, Keywords.of(each.by()))
                .set(Keys.DISTRIBUTION, each.distribution().toString())
                .set(Keys.PER, Keywords.of(each.per()))
                .set(Keys.GROUP, each.group());
    }

    private static Section change(VariantChange change) {
        Section item = new Section().set(Keywords.of(change.kind()), change.target());
        change.details().forEach(item::set);
        return item;
    }
}
