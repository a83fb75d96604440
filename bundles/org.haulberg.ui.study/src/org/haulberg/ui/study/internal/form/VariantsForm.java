package org.haulberg.ui.study.internal.form;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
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
                "Changes apply to the scenario from the top down, and closures last. A carrier that enters has no"
                        + " rivalry until you set it, as with rivalry.ID.*.cross_price_sensitivity.");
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
        Composite details =
                FormWidgets.grid(row, kind == null ? 1 : 1 + 2 * kind.fields().size());
        GridDataFactory.swtDefaults().applyTo(details);
        if (kind != null) {
            input(details, change, new Field(Keywords.of(kind), kind.target(), true));
            for (Field field : kind.fields()) {
                FormWidgets.label(details, field.key().replace('_', ' '));
                input(details, change, field);
            }
        }
        fields.remove(row, "change", changes, change);
    }

    private void input(Composite row, Section change, Field field) {
        switch (field.type()) {
            case PARAMETER -> fields.parameter(row, change, field.key());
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
