package org.haulberg.study.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.model.InputException;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.ChangeKind;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.Distribution;
import org.haulberg.study.design.MergerScreen;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Steps;
import org.haulberg.study.design.Sweep;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.design.Uncertainty;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.VariantChange;
import org.haulberg.study.design.Variants;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Decimals;
import org.haulberg.study.parameter.Keywords;
import org.haulberg.study.parameter.Parameter;

/** Makes a study of a file's sections. Version 2 only adds words to version 1, so one reader serves both. */
final class StudyReader {
    static final int NEWEST_VERSION = 2;
    static final String NOT_A_STUDY = "this is not a study file: it must start with '" + Keys.VERSION + ": 1'";

    private StudyReader() {}

    static void checkVersion(SectionValues root) throws InputException {
        if (!root.section().has(Keys.VERSION)) {
            throw root.refusal(Keys.VERSION, NOT_A_STUDY);
        }
        Long given = root.required(Keys.VERSION, Decimals::parseWhole);
        long version = root.make(Keys.VERSION, () -> given);
        if (version < 1 || version > NEWEST_VERSION) {
            throw root.refusal(
                    Keys.VERSION,
                    "this study has format version " + version + ", and this Haulberg reads versions 1 to "
                            + NEWEST_VERSION + (version > NEWEST_VERSION ? "; use a newer one" : ""));
        }
    }

    static Study read(SectionValues root) throws InputException {
        checkVersion(root);
        root.allow(
                Keys.VERSION,
                Keys.NAME,
                Keys.NOTES,
                Keys.SCENARIO,
                Keys.SOLVER,
                Keys.GAP,
                Keys.TIME_LIMIT,
                Keys.OPTIONS,
                Keys.SWEEP,
                Keys.TORNADO,
                Keys.MONTE_CARLO,
                Keys.VARIANTS,
                Keys.MERGER_SCREEN);
        String name = root.text(Keys.NAME);
        String notes = root.text(Keys.NOTES).strip();
        String scenario = root.required(Keys.SCENARIO, path -> path);
        SolverChoice solver = solver(root);
        return new Study(name, notes, scenario, solver, design(root));
    }

    private static SolverChoice solver(SectionValues root) {
        SolverChoice usual = SolverChoice.DEFAULT;
        String id = root.optional(Keys.SOLVER, String::strip, usual.id());
        double gap = root.optional(
                        Keys.GAP,
                        text -> new SolverChoice(id, Decimals.parse(text), usual.timeLimit(), Map.of()),
                        usual)
                .gap();
        double timeLimit = root.optional(
                        Keys.TIME_LIMIT, text -> new SolverChoice(id, gap, Decimals.parse(text), Map.of()), usual)
                .timeLimit();
        Map<String, String> options = texts(root.inner(Keys.OPTIONS));
        options.values().removeIf(String::isEmpty);
        return new SolverChoice(id, gap, timeLimit, options);
    }

    private static Design design(SectionValues root) throws InputException {
        List<String> given = Keys.DESIGNS.stream().filter(root.section()::has).toList();
        if (given.size() != 1) {
            throw root.refusal(
                    given.isEmpty() ? "" : given.get(1),
                    "a study has exactly one of " + String.join(", ", Keys.DESIGNS));
        }
        if (given.contains(Keys.SWEEP)) {
            List<Sweep.Axis> axes = root.list(Keys.SWEEP, StudyReader::axis);
            return root.make(Keys.SWEEP, () -> new Sweep(axes));
        }
        if (given.contains(Keys.VARIANTS)) {
            List<Variant> variants = root.list(Keys.VARIANTS, StudyReader::variant);
            return root.make(Keys.VARIANTS, () -> new Variants(variants));
        }
        if (given.contains(Keys.MERGER_SCREEN)) {
            SectionValues screen = root.inner(Keys.MERGER_SCREEN).allow(Keys.INVOLVING, Keys.TOP);
            String involving = screen.text(Keys.INVOLVING);
            long top = screen.optional(Keys.TOP, Decimals::parseWhole, 0L);
            return root.make(Keys.MERGER_SCREEN, () -> new MergerScreen(involving, top));
        }
        return given.contains(Keys.TORNADO) ? tornado(root) : monteCarlo(root);
    }

    private static Sweep.Axis axis(SectionValues axis) throws InputException {
        axis.allow(Keys.PARAMETER, Keys.BY, Keys.STEPS);
        Parameter parameter = axis.required(Keys.PARAMETER, Parameter::parse);
        Adjustment by = by(axis);
        Steps steps = axis.required(Keys.STEPS, Steps::parse);
        return axis.make(Keys.PARAMETER, () -> new Sweep.Axis(parameter, by, steps));
    }

    private static Tornado tornado(SectionValues root) throws InputException {
        SectionValues tornado = root.inner(Keys.TORNADO).allow(Keys.PLAYER, Keys.LOW, Keys.HIGH, Keys.PARAMETERS);
        String player = tornado.optional(Keys.PLAYER, id -> id, Tornado.SHIPPER);
        double low = tornado.optional(Keys.LOW, Decimals::parse, Tornado.LOW);
        double high = tornado.optional(Keys.HIGH, Decimals::parse, Tornado.HIGH);
        List<Parameter> parameters = tornado.list(Keys.PARAMETERS, item -> {
            Parameter parameter = item.allow(Keys.PARAMETER).required(Keys.PARAMETER, Parameter::parse);
            return item.make(Keys.PARAMETER, () -> parameter);
        });
        return root.make(Keys.TORNADO, () -> new Tornado(player, low, high, parameters));
    }

    private static MonteCarlo monteCarlo(SectionValues root) throws InputException {
        SectionValues design = root.inner(Keys.MONTE_CARLO).allow(Keys.DRAWS, Keys.SEED, Keys.UNCERTAIN);
        long draws = design.optional(Keys.DRAWS, Decimals::parseWhole, (long) MonteCarlo.DRAWS);
        long seed = design.optional(Keys.SEED, Decimals::parseWhole, (long) MonteCarlo.SEED);
        List<Uncertainty> uncertainties = design.list(Keys.UNCERTAIN, StudyReader::uncertainty);
        return root.make(Keys.MONTE_CARLO, () -> new MonteCarlo(draws, seed, uncertainties));
    }

    private static Uncertainty uncertainty(SectionValues item) throws InputException {
        item.allow(Keys.PARAMETER, Keys.BY, Keys.DISTRIBUTION, Keys.PER, Keys.GROUP);
        Parameter parameter = item.required(Keys.PARAMETER, Parameter::parse);
        Adjustment by = by(item);
        Distribution distribution = item.required(Keys.DISTRIBUTION, Distribution::parse);
        Uncertainty.Per per =
                item.optional(Keys.PER, word -> Keywords.parse(Uncertainty.Per.class, word), Uncertainty.Per.ELEMENT);
        String group = item.text(Keys.GROUP);
        return item.make(Keys.PER, () -> new Uncertainty(parameter, by, distribution, per, group));
    }

    private static Variant variant(SectionValues item) throws InputException {
        item.allow(Keys.NAME, Keys.CHANGES);
        String name = item.required(Keys.NAME, text -> text);
        List<VariantChange> changes = item.list(Keys.CHANGES, StudyReader::change);
        return item.make(Keys.NAME, () -> new Variant(name, changes));
    }

    private static VariantChange change(SectionValues item) throws InputException {
        List<String> words = Keywords.all(ChangeKind.class);
        List<String> kinds =
                item.section().keys().stream().filter(words::contains).toList();
        if (kinds.size() != 1) {
            throw item.refusal("", "a change has exactly one of " + String.join(", ", words));
        }
        Map<String, String> details = texts(item);
        String target = details.remove(kinds.get(0));
        return item.make(
                kinds.get(0), () -> new VariantChange(Keywords.parse(ChangeKind.class, kinds.get(0)), target, details));
    }

    private static Adjustment by(SectionValues item) {
        return item.optional(Keys.BY, word -> Keywords.parse(Adjustment.class, word), Adjustment.FACTOR);
    }

    private static Map<String, String> texts(SectionValues fields) {
        Map<String, String> texts = new HashMap<>();
        for (String key : fields.section().keys()) {
            texts.put(key, fields.text(key));
        }
        return texts;
    }
}
