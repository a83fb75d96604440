package org.haulberg.ui.study.internal.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.study.design.ChangeKind.Type;
import org.haulberg.study.design.Distribution;
import org.haulberg.study.design.MonteCarlo;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.design.Uncertainty;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Keywords;

/** The part of the form that says what a sweep, a tornado, a Monte Carlo study or a merger screen varies. */
record DesignForms(Composite parent, FormWidgets fields) {
    private static final String BY_HELP =
            "A factor multiplies the scenario's values, a value replaces them, and an amount is added to them.";
    private static final List<String> DISTRIBUTIONS =
            List.of("uniform(0.8, 1.2)", "normal(1, 0.1)", "lognormal(1, 0.2)", "triangular(0.7, 1, 1.2)");

    void sweep(List<Section> axes) {
        Composite rows = FormWidgets.grid(parent, 4);
        FormWidgets.labels(rows, "Parameter", "By", "Steps", "");
        for (Section axis : axes) {
            fields.parameter(rows, axis, Keys.PARAMETER);
            by(rows, axis);
            fields.text(rows, axis, Keys.STEPS, 24, "0.6:1.5:0.1");
            fields.remove(rows, "parameter", axes, axis).setEnabled(axes.size() > 1);
        }
        if (axes.size() < 2) {
            fields.add(
                    parent,
                    axes.isEmpty() ? "Add a Parameter" : "Add a Second Parameter",
                    () -> axes.add(StudyKind.axis(axes.size())));
        }
        FormWidgets.help(parent, "Steps are FROM:TO:STEP, or numbers with commas between them. " + BY_HELP);
    }

    void tornado(Section tornado) {
        Composite settings = FormWidgets.grid(parent, 6);
        FormWidgets.label(settings, "Player:");
        fields.pick(
                settings,
                tornado,
                Keys.PLAYER,
                20,
                choices -> Stream.concat(Stream.of(Tornado.SHIPPER), choices.of(Type.CARRIER).stream())
                        .toList());
        FormWidgets.label(settings, "Low factor:");
        fields.text(settings, tornado, Keys.LOW, 8, Double.toString(Tornado.LOW));
        FormWidgets.label(settings, "High factor:");
        fields.text(settings, tornado, Keys.HIGH, 8, Double.toString(Tornado.HIGH));
        List<Section> parameters = tornado.list(Keys.PARAMETERS);
        Composite rows = FormWidgets.grid(parent, 2);
        for (Section parameter : parameters) {
            fields.parameter(rows, parameter, Keys.PARAMETER);
            fields.remove(rows, "parameter", parameters, parameter);
        }
        fields.add(parent, "Add a Parameter", () -> parameters.add(new Section().put(Keys.PARAMETER, "")));
        FormWidgets.help(parent, "With no parameters listed, all are ranked.");
    }

    void monteCarlo(Section design) {
        Composite settings = FormWidgets.grid(parent, 4);
        FormWidgets.label(settings, "Draws:");
        fields.text(settings, design, Keys.DRAWS, 10, Integer.toString(MonteCarlo.DRAWS));
        FormWidgets.label(settings, "Seed:");
        fields.text(settings, design, Keys.SEED, 10, Integer.toString(MonteCarlo.SEED));
        List<Section> uncertain = design.list(Keys.UNCERTAIN);
        Composite rows = FormWidgets.grid(parent, 6);
        FormWidgets.labels(rows, "Parameter", "By", "Distribution", "Drawn per", "Group", "");
        for (Section item : uncertain) {
            fields.parameter(rows, item, Keys.PARAMETER);
            by(rows, item);
            fields.pick(rows, item, Keys.DISTRIBUTION, 26, choices -> DISTRIBUTIONS);
            fields.word(
                    rows, item, Keys.PER, Keywords.all(Uncertainty.Per.class), Keywords.of(Uncertainty.Per.ELEMENT));
            fields.text(rows, item, Keys.GROUP, 7, "none");
            fields.remove(rows, "parameter", uncertain, item).setEnabled(uncertain.size() > 1);
        }
        fields.add(parent, "Add a Parameter", () -> uncertain.add(StudyKind.uncertainty(uncertain.size())));
        FormWidgets.help(
                parent,
                "The distributions are "
                        + String.join(
                                ", ",
                                Arrays.stream(Distribution.Shape.values())
                                        .map(Distribution.Shape::usage)
                                        .toList())
                        + ". "
                        + BY_HELP + " Parameters in one group are high and low together.");
    }

    void mergerScreen(Section screen) {
        Composite settings = FormWidgets.grid(parent, 4);
        FormWidgets.label(settings, "Only the mergers of:");
        fields.pick(settings, screen, Keys.INVOLVING, 24, choices -> choices.of(Type.CARRIER));
        FormWidgets.label(settings, "Solve the top:");
        fields.text(settings, screen, Keys.TOP, 8, "all");
        FormWidgets.help(
                parent,
                "Each pair of owners that share a lane is merged and solved. Leave the carrier empty to screen all pairs."
                        + " With many carriers, solve only the top 50, say: those that can cost most. The rest get a proved limit.");
    }

    private void by(Composite rows, Section item) {
        fields.word(rows, item, Keys.BY, Keywords.all(Adjustment.class), Keywords.of(Adjustment.FACTOR))
                .setToolTipText(BY_HELP);
    }
}
