package org.haulberg.ui.grid.internal.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.effects.PeriodScaling;
import org.haulberg.model.effects.PeriodValue;
import org.haulberg.model.effects.UnusedValues;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Labels;
import org.haulberg.model.validation.Finding;
import org.haulberg.ui.grid.internal.Remarks;
import org.haulberg.ui.grid.internal.ScalingOffer;
import org.haulberg.ui.grid.internal.ValueProposals;
import org.haulberg.ui.grid.internal.sheet.EnteredNumbers;
import org.haulberg.ui.grid.internal.sheet.FeatureColumn;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Theme;

/**
 * One feature of one or more elements: its label and unit, its input, and a line that explains it or tells what is wrong.
 * Text is applied on Enter and on leaving the field, and Escape takes it back.
 */
public final class FormField {
    private static final String VARIOUS = "(various)";

    private final ScenarioSession session;
    private final FeatureColumn column;
    private final Runnable changed;
    private final Label label;
    private final Control input;
    private final Label unit;
    private final Label line;
    private final Link scale;
    private final boolean compact;
    private List<EObject> elements = List.of();
    /** Whether the input holds typing that has not been applied. */
    private boolean typed;

    private String refusal;
    private UnusedValues unused;
    private Look look;

    /** All that is shown around the input. */
    private record Look(Theme theme, String unit, String line, Color lineColour, boolean hidden, boolean scalable) {}

    FormField(Composite parent, ScenarioSession session, FeatureColumn column, boolean compact, Runnable changed) {
        this.compact = compact;
        this.session = session;
        this.column = column;
        this.changed = changed;
        label = new Label(parent, SWT.NONE);
        input = column.isFlag()
                ? checkBox(parent)
                : feature().getEType() instanceof EEnum type ? choice(parent, type) : textField(parent);
        unit = new Label(parent, SWT.NONE);
        line = new Label(parent, SWT.WRAP);
        scale = new Link(parent, SWT.NONE);
        scale.setText("<a>Scale the periods...</a>");
        scale.addListener(
                SWT.Selection,
                event -> ScalingOffer.askAndScale(
                        scale.getShell(), session, replacingPeriods().toList()));
        Theme.keepColours(scale);
        boolean tall = feature() == ScenarioPackage.Literals.SCENARIO__NOTES;
        boolean hasUnit = !Labels.unit(feature(), null).isEmpty();
        int gap = compact ? 1 : 6;
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, tall ? SWT.BEGINNING : SWT.CENTER)
                .indent(0, gap)
                .applyTo(label);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(hasUnit ? 1 : 2, 1)
                .indent(0, gap)
                .hint(60, !tall ? SWT.DEFAULT : compact ? 90 : 190)
                .applyTo(input);
        GridDataFactory.swtDefaults().indent(0, gap).exclude(!hasUnit).applyTo(unit);
        Theme.keepColours(unit);
        Theme.keepColours(label);
        Theme.keepColours(line);
    }

    /** The text field, check box or drop-down list. */
    public Control control() {
        return input;
    }

    /** The font of units and remarks. */
    public static Font smallFont() {
        return JFaceResources.getResources()
                .create(JFaceResources.getDialogFontDescriptor().increaseHeight(-1));
    }

    /** The unit beside the input, or empty. */
    public String unit() {
        return Labels.unit(feature(), session.scenario());
    }

    String help() {
        return column.help(null);
    }

    /** The line under the input: the help, or what is wrong. */
    public String explanation() {
        return line.getText();
    }

    EStructuralFeature feature() {
        return column.feature();
    }

    /**
     * Shows the value that the elements share. Typing that is under way stays, or goes to the elements it was for.
     *
     * @return whether the words around the input have changed, so that the form must be laid out again
     */
    boolean show(List<EObject> shown, UnusedValues values, Theme theme) {
        unused = values;
        if (!shown.equals(elements)) {
            commit();
            typed = false;
            refusal = null;
            elements = shown;
        }
        String first = column.text(elements.get(0));
        boolean shared =
                elements.stream().allMatch(element -> column.text(element).equals(first));
        if (input instanceof Button box) {
            box.setGrayed(!shared);
            box.setSelection(!shared || first.equals("yes"));

        } else if (input instanceof Combo choice) {
            choice.select(choice.indexOf(first));
        } else if (input instanceof Text text && !typed) {
            text.setMessage(shared ? column.inherited(elements.get(0)) : VARIOUS);
            if (!text.getText().replace(Text.DELIMITER, "\n").equals(shared ? first : "")) {
                text.setText(shared ? first : "");
            }
            typed = false;
        }
        input.setEnabled(elements.size() == 1 || !isKey());
        return explain(theme);
    }

    void commit() {
        if (typed && input instanceof Text text) {
            typed = !set(text.getText().replace(Text.DELIMITER, "\n"));
        }
    }

    /** What no two elements can share. */
    private boolean isKey() {
        return feature().getName().equals("id") || feature().getName().equals("node");
    }

    private boolean explain(Theme theme) {
        Optional<Finding> finding = elements.stream()
                .flatMap(element -> session.findings(element).stream())
                .filter(found -> found.feature() == feature())
                .min(Comparator.comparing(Finding::severity));
        Optional<String> remark = remark();
        String text = refusal != null
                ? refusal
                : finding.map(Finding::message).or(() -> remark).orElse(help());
        boolean hidden = compact && refusal == null && finding.isEmpty() && remark.isEmpty();
        boolean scalable = remark.isPresent() && replacingPeriods().findAny().isPresent();
        boolean error = refusal != null || finding.filter(Finding::isError).isPresent();
        var wanted = new Look(
                theme,
                unit(),
                text,
                error ? theme.error() : finding.isPresent() || remark.isPresent() ? theme.warning() : theme.muted(),
                hidden,
                scalable);
        if (wanted.equals(look)) {
            return false;
        }
        look = wanted;
        dress();
        return true;
    }

    /** On GTK each colour is a style sheet, which is slow to set and slower to lay out, so what is hidden gets none. */
    private void dress() {
        Theme theme = look.theme;
        GridDataFactory.swtDefaults().span(3, 1).exclude(!look.scalable).applyTo(scale);
        scale.setVisible(look.scalable);
        if (look.scalable) {
            scale.setFont(smallFont());
            scale.setBackground(theme.background());
            scale.setLinkForeground(theme.accent());
        }
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(3, 1)
                .hint(60, SWT.DEFAULT)
                .exclude(look.hidden)
                .applyTo(line);
        line.setVisible(!look.hidden);
        line.setText(look.line.replace("&", "&&"));
        if (!look.hidden) {
            colour(line, look.lineColour);
            line.setFont(smallFont());
        }
        unit.setText(look.unit.replace("&", "&&").replace(" per ", compact ? "\nper " : " per "));
        if (!look.unit.isEmpty()) {
            colour(unit, theme.muted());
            unit.setFont(smallFont());
        }
        label.setToolTipText(help());
        label.setText(column.label());
        colour(label, theme.foreground());
    }

    private void colour(Label part, Color ink) {
        part.setForeground(ink);
        part.setBackground(look.theme.background());
    }

    /** The remark that all the elements share, or else that of the first that has one. */
    private Optional<String> remark() {
        List<String> remarks = elements.stream()
                .flatMap(element -> Remarks.on(unused, element, column.column()).stream())
                .toList();
        return remarks.stream().findFirst().map(first -> {
            int alike = Collections.frequency(remarks, first);
            return alike == elements.size() ? first : "For " + alike + " of them: " + first;
        });
    }

    private Stream<PeriodValue> replacingPeriods() {
        return elements.stream()
                .filter(column.column()::isUsedIn)
                .flatMap(element -> PeriodScaling.following(unused.periods(), element, column.column()).stream());
    }

    private boolean set(String text) {
        var edits = new TextEdits(session.scenario());
        var changes = new ArrayList<Runnable>();
        refusal = null;
        try {
            String settled = EnteredNumbers.typed().settle(text, column, elements);
            for (EObject element : elements) {
                if (ScenarioEdits.scenarioOf(element) == session.scenario() && !text.equals(column.text(element))) {
                    changes.add(column.prepare(edits, element, settled));
                }
            }
        } catch (EditRefusedException refused) {
            refusal = refused.getMessage();
        }
        if (refusal == null && !changes.isEmpty() && !session.isDisposed()) {
            typed = false;
            PeriodScaling.of(session.scenario())
                    .watch(
                            column.column().table(),
                            elements,
                            () -> session.edit("Set " + column.label(), () -> changes.forEach(Runnable::run)));
        }
        changed.run();
        return refusal == null;
    }

    private Control checkBox(Composite parent) {
        var box = new Button(parent, SWT.CHECK);
        Theme.keepColours(box);
        box.addListener(SWT.Selection, event -> set(box.getGrayed() || box.getSelection() ? "yes" : "no"));
        return box;
    }

    private Control choice(Composite parent, EEnum type) {
        var choice = new Combo(parent, SWT.READ_ONLY);
        choice.setItems(
                type.getELiterals().stream().map(EEnumLiteral::getLiteral).toArray(String[]::new));
        if (feature().isUnsettable()) {
            choice.add("", 0);
        }
        choice.addListener(SWT.Selection, event -> set(choice.getText()));
        // Scrolling the form past it must not change the scenario.
        choice.addListener(SWT.MouseWheel, event -> event.doit = false);
        return choice;
    }

    private Control textField(Composite parent) {
        boolean tall = feature() == ScenarioPackage.Literals.SCENARIO__NOTES;
        var text = new Text(parent, SWT.BORDER | (tall ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        ContentProposalAdapter proposals = ValueProposals.install(text, column, session::scenario);
        text.addListener(SWT.Modify, event -> typed = true);
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> {
            if (proposals == null || !proposals.isProposalPopupOpen()) {
                commit();
            }
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                typed = false;
                refusal = null;
                changed.run();
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        return text;
    }
}
