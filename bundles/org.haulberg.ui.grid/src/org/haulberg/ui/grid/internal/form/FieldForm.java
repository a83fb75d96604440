package org.haulberg.ui.grid.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.haulberg.model.effects.UnusedValues;
import org.haulberg.ui.grid.internal.ScalingOffer;
import org.haulberg.ui.grid.internal.ScopedListeners;
import org.haulberg.ui.grid.internal.sheet.FeatureColumn;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.SessionListener;
import org.haulberg.ui.widgets.Theme;

/** A scrolling form with a heading and fields for each group of elements, kept in step with the session. */
public final class FieldForm {
    private static final int WIDEST = 760;

    /** The fields of more selected elements take a moment to fill, so the Properties view waits until it is asked. */
    private static final int MANY = 2000;

    private final ScenarioSession session;
    private final Supplier<List<FieldGroup>> source;
    private final boolean compact;
    private final Composite control;
    private final Label foot;
    private final Link many;
    private final ScrolledComposite scroller;
    private final Composite content;
    private final Map<EClass, Label> headings = new LinkedHashMap<>();
    private final Map<EClass, List<FormField>> fields = new LinkedHashMap<>();
    private final ScalingOffer offer;
    private List<List<FeatureColumn>> shownColumns = List.of();
    private Set<EObject> shownElements = Set.of();
    private boolean pending;
    private Theme shownTheme;
    private int arrangedWidth;
    private List<EObject> askedFor = List.of();

    /**
     * A form for whatever groups the supplier gives at the time.
     *
     * @param compact whether one line at the foot explains the field in use, in place of a line under each
     */
    public FieldForm(Composite parent, ScenarioSession session, boolean compact, Supplier<List<FieldGroup>> source) {
        this.session = session;
        this.source = source;
        this.compact = compact;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        many = new Link(control, SWT.WRAP);
        many.setVisible(false);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(10, 4)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(many);
        many.addListener(SWT.Selection, event -> {
            askedFor = session.selection();
            refresh();
        });
        Theme.keepColours(many);
        scroller = new ScrolledComposite(control, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(scroller);
        offer = new ScalingOffer(control, session, row -> shownElements.contains(row));
        var rule = new Label(control, SWT.SEPARATOR | SWT.HORIZONTAL);
        rule.setVisible(compact);
        GridDataFactory.fillDefaults().exclude(!compact).applyTo(rule);
        foot = new Label(control, SWT.WRAP);
        foot.setFont(FormField.smallFont());
        foot.setVisible(compact);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(10, 2)
                .hint(100, SWT.DEFAULT)
                .exclude(!compact)
                .applyTo(foot);
        Theme.keepColours(control);
        Theme.keepColours(foot);
        content = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(10, 4)
                .spacing(8, 1)
                .applyTo(content);
        scroller.setContent(content);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(20);
        scroller.addListener(SWT.Resize, event -> arrange(false));
        Theme.keepColours(scroller);
        Theme.keepColours(content);
        Theme.onChange(scroller, this::refresh);
        ScopedListeners.commands(scroller, this::commit);
        ScopedListeners.session(scroller, session, new SessionListener() {
            @Override
            public void scenarioChanged(List<Notification> batch) {
                refreshSoon();
            }

            @Override
            public void scenarioReplaced() {
                refreshSoon();
            }

            @Override
            public void findingsChanged() {
                refreshSoon();
            }

            @Override
            public void selectionChanged(Object origin) {
                refreshSoon();
            }
        });
        if (compact) {
            // The Properties view opens together with an editor, which is enough work for one event.
            refreshSoon();
        } else {
            refresh();
        }
    }

    /** The control. */
    public Control control() {
        return control;
    }

    /** The field for a feature, if one is shown. */
    public Optional<FormField> field(EStructuralFeature feature) {
        return allFields().filter(field -> field.feature() == feature).findFirst();
    }

    /** Puts the focus in the first field, unless some field has it. */
    public void setFocus() {
        if (!hasFocus()) {
            content.setFocus();
        }
    }

    boolean hasFocus() {
        return allFields().anyMatch(field -> field.control().isFocusControl());
    }

    void commit() {
        allFields().toList().forEach(FormField::commit);
    }

    private Stream<FormField> allFields() {
        return fields.values().stream().flatMap(List::stream);
    }

    /** Many events in one turn, as while a selection is dragged out, make one refresh. */
    private void refreshSoon() {
        if (!pending) {
            pending = true;
            scroller.getDisplay().asyncExec(() -> {
                pending = false;
                if (!scroller.isDisposed()) {
                    refresh();
                }
            });
        }
    }

    private void refresh() {
        Theme theme = Theme.of(content);
        boolean restyled = !theme.equals(shownTheme);
        shownTheme = theme;
        if (restyled) {
            Stream.of(control, many, scroller, content, foot).forEach(part -> part.setBackground(theme.background()));
            foot.setForeground(theme.muted());
            many.setForeground(theme.foreground());
            many.setLinkForeground(theme.accent());
        }
        if (!waitsToBeAsked()) {
            fill(source.get(), theme);
        }
    }

    private boolean waitsToBeAsked() {
        List<EObject> selection = session.selection();
        boolean waits = compact && selection.size() > MANY && selection != askedFor;
        if (waits) {
            commit();
            many.setText(String.format(
                    Locale.ROOT, "%,d elements are selected. <a>Show their values</a>", selection.size()));
        }
        if (waits != many.getVisible()) {
            many.setVisible(waits);
            ((GridData) many.getLayoutData()).exclude = !waits;
            scroller.setVisible(!waits);
            foot.setVisible(!waits);
            control.layout();
        }
        return waits;
    }

    private void fill(List<FieldGroup> groups, Theme theme) {
        List<List<FeatureColumn>> columns =
                groups.stream().map(FieldGroup::columns).toList();
        if (!columns.equals(shownColumns)) {
            shownColumns = columns;
            rebuild(groups);
        }
        var unused = new UnusedValues(session.scenario());
        shownElements =
                groups.stream().flatMap(group -> group.elements().stream()).collect(Collectors.toSet());
        boolean changed = false;
        for (FieldGroup group : groups) {
            Label heading = headings.get(group.type());
            heading.setText(group.title().replace("&", "&&"));
            if (!theme.equals(heading.getData())) {
                heading.setData(theme);
                heading.setForeground(theme.accent());
                heading.setBackground(theme.background());
            }
            for (FormField field : fields.get(group.type())) {
                changed |= field.show(group.elements(), unused, theme);
            }
        }
        offer.update();
        arrange(changed);
    }

    private void rebuild(List<FieldGroup> groups) {
        commit();
        // A choice of rule or curve brings other fields, and must not lose the user's place.
        boolean sameKind = groups.stream().map(FieldGroup::type).toList().equals(List.copyOf(fields.keySet()));
        Optional<EStructuralFeature> focused = allFields()
                .filter(field -> field.control().isFocusControl())
                .map(FormField::feature)
                .findFirst();
        fields.clear();
        headings.clear();
        Stream.of(content.getChildren()).forEach(Control::dispose);
        for (FieldGroup group : groups) {
            var heading = new Label(content, SWT.NONE);
            heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
            Theme.keepColours(heading);
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .grab(true, false)
                    .indent(0, headings.isEmpty() ? 2 : 12)
                    .hint(50, SWT.DEFAULT)
                    .applyTo(heading);
            headings.put(group.type(), heading);
            fields.put(
                    group.type(),
                    group.columns().stream()
                            .map(column -> new FormField(content, session, column, compact, this::refreshSoon))
                            .toList());
        }
        for (FormField field : allFields().toList()) {
            field.control().addListener(SWT.FocusIn, event -> explain(field.help()));
        }
        explain("Click a field for its explanation.");
        if (sameKind) {
            focused.ifPresent(feature -> scroller.getDisplay()
                    .asyncExec(() -> field(feature)
                            .map(FormField::control)
                            .filter(input -> !input.isDisposed())
                            .ifPresent(Control::setFocus)));
        } else {
            scroller.setOrigin(0, 0);
        }
    }

    private void explain(String help) {
        foot.setText(help);
        if (compact) {
            control.layout();
        }
    }

    /** Measuring the fields is slow, so it is done only when their words or the width have changed. */
    private void arrange(boolean changed) {
        int width = Math.min(WIDEST, scroller.getClientArea().width);
        if (changed) {
            content.layout(content.getChildren(), SWT.CHANGED | SWT.DEFER);
            arrangedWidth = 0;
        }
        if (width > 0) {
            if (width != arrangedWidth) {
                arrangedWidth = width;
                content.setSize(width, content.computeSize(width, SWT.DEFAULT, false).y);
                content.layout(false);
            }
            scroller.getVerticalBar().setPageIncrement(scroller.getClientArea().height);
        }
    }
}
