package org.haulberg.ui.study.internal.form;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.haulberg.study.design.ChangeKind;
import org.haulberg.study.design.ChangeKind.Field;
import org.haulberg.study.design.ChangeKind.Type;
import org.haulberg.study.files.Keys;
import org.haulberg.study.files.Section;
import org.haulberg.study.parameter.Keywords;

/** The part of the form that lists variants and their changes. */
record VariantsForm(Composite parent, FormWidgets fields) {
    /** Each change takes several native widgets, so a very long list is left to the Source page. */
    private static final int MOST_CHANGES = 150;

    private static final int FIELDS_IN_LINE = 3;

    void build(List<Section> variants) {
        if (variants.stream()
                        .mapToInt(variant -> 1 + variant.list(Keys.CHANGES).size())
                        .sum()
                > MOST_CHANGES) {
            FormWidgets.help(parent, "These variants have too many changes for a form. Edit them on the Source page.");
            return;
        }
        for (Section variant : variants) {
            Composite head = FormWidgets.grid(parent, 4);
            FormWidgets.label(head, "Variant:");
            fields.text(head, variant, Keys.NAME, 32, "a name").setData("variant");
            List<Section> changes = variant.list(Keys.CHANGES);
            fields.add(head, "Add a Change", () -> changes.add(StudyKind.change()));
            fields.remove(head, "variant", variants, variant).setEnabled(variants.size() > 1);
            changes.forEach(change -> change(changes, change));
            GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        }
        fields.add(parent, "Add a Variant", () -> variants.add(StudyKind.variant(freeName(variants))));
        FormWidgets.help(
                parent,
                "Changes apply to the scenario from the top down, and closures last. Under the paper's rule a carrier"
                        + " that enters has no rivalry until you set it, as with rivalry.ID.*.cross_price_sensitivity.");
    }

    private void change(List<Section> changes, Section change) {
        List<ChangeKind> kinds = List.of(ChangeKind.values());
        ChangeKind kind = kinds.stream()
                .filter(each -> change.has(Keywords.of(each)))
                .findFirst()
                .orElse(null);
        Composite row = FormWidgets.grid(parent, 3);
        ((GridLayout) row.getLayout()).marginLeft = 24;
        FormWidgets.choice(
                row,
                "change",
                Arrays.stream(ChangeKind.values()).map(ChangeKind::label).toList(),
                kind == null ? -1 : kinds.indexOf(kind),
                chosen -> {
                    if (kinds.get(chosen) != kind) {
                        changes.set(changes.indexOf(change), converted(change, kind, kinds.get(chosen)));
                        fields.reshaped().run();
                    }
                });
        Composite details = FormWidgets.grid(
                row,
                kind == null
                        ? 1
                        : 1 + 2 * Math.min(FIELDS_IN_LINE, kind.fields().size()));
        GridDataFactory.swtDefaults().applyTo(details);
        if (kind != null) {
            input(details, change, new Field(Keywords.of(kind), kind.target(), true));
            for (Field field : kind.fields()) {
                int position = kind.fields().indexOf(field);
                if (position > 0 && position % FIELDS_IN_LINE == 0) {
                    FormWidgets.label(details, "");
                }
                FormWidgets.label(details, field.key().replace('_', ' '));
                input(details, change, field);
            }
        }
        fields.remove(row, "change", changes, change);
    }

    private void input(Composite row, Section change, Field field) {
        switch (field.type()) {
            case PARAMETER, ANY_PARAMETER -> fields.parameter(row, change, field.key(), field.type());
            case VALUE -> {
                Combo value = fields.pick(row, change, field.key(), 18, choices -> words(change, field));
                // The parameter beside it may have changed since the form was built.
                value.addListener(SWT.FocusIn, event -> DesignPage.refill(value, words(change, field)));
                value.addListener(SWT.MouseEnter, event -> DesignPage.refill(value, words(change, field)));
            }
            case NUMBER -> fields.text(row, change, field.key(), 8, field.required() ? "" : "optional");
            case PERIODS ->
                fields.text(row, change, field.key(), 8, "all").setToolTipText("One period, or a run such as 3-6");
            case NEW_ID -> fields.text(row, change, field.key(), 14, "its id");
            default ->
                fields.pick(
                        row,
                        change,
                        field.key(),
                        field.type() == Type.YES_OR_NO ? 10 : 18,
                        choices -> choices.of(field.type()));
        }
    }

    /** The words that the column takes into which the field's value goes; none for a number or a free text. */
    private static List<String> words(Section change, Field field) {
        try {
            return Arrays.stream(ChangeKind.values())
                    .filter(kind -> change.has(Keywords.of(kind)))
                    .findFirst()
                    .map(kind -> kind.column(change.text(Keywords.of(kind)), field.key())
                            .choices())
                    .orElse(List.of());
        } catch (IllegalArgumentException noParameterYet) {
            return List.of();
        }
    }

    /** A change of another kind, which keeps the target if it is of the same type. */
    private static Section converted(Section change, ChangeKind from, ChangeKind to) {
        boolean same = from != null && from.target() == to.target();
        return new Section().put(Keywords.of(to), same ? change.text(Keywords.of(from)) : "");
    }

    private static String freeName(List<Section> variants) {
        List<String> names =
                variants.stream().map(variant -> variant.text(Keys.NAME)).toList();
        int number = variants.size() + 1;
        while (names.contains("Variant " + number)) {
            number++;
        }
        return "Variant " + number;
    }
}
