package org.haulberg.ui.grid.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.model.effects.PeriodScaling;
import org.haulberg.model.effects.PeriodValue;
import org.haulberg.model.text.Numbers;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.widgets.Theme;

/** A strip that offers to scale the periods, after a change to a value that they replace. It takes no room otherwise. */
public final class ScalingOffer {
    private static final MathContext SHOWN_DIGITS = new MathContext(4);

    private final ScenarioSession session;
    private final Predicate<EObject> rows;
    private final Link link;

    /** A strip for the changes to those rows that pass the test. */
    public ScalingOffer(Composite parent, ScenarioSession session, Predicate<EObject> rows) {
        this.session = session;
        this.rows = rows;
        link = new Link(parent, SWT.WRAP);
        Theme.keepColours(link);
        Theme.onChange(link, this::update);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 2)
                .hint(100, SWT.DEFAULT)
                .exclude(true)
                .applyTo(link);
        link.addListener(SWT.Selection, event -> answer(event.text.equals("scale")));
    }

    /** Asks for a factor, and scales values of single periods by it. */
    public static void askAndScale(Shell shell, ScenarioSession session, List<PeriodValue> periods) {
        FactorDialog.ask(shell, "Scale the Periods", "Multiply the " + periods.size() + " values by period by:")
                .ifPresent(factor -> session.edit("Scale the Periods", () -> PeriodScaling.scale(periods, factor)));
    }

    /** The control. */
    public Link control() {
        return link;
    }

    /** Shows what is on offer now. */
    public void update() {
        PeriodScaling scaling = PeriodScaling.of(session.scenario());
        String text = scaling.offer(rows)
                .map(offer -> offer.replace("&", "&&").replace("<", "\u2039") + " <a href=\"scale\">Scale the periods "
                        + factor(scaling.factor(rows)) + "</a> or <a href=\"leave\">leave them</a>.")
                .orElse("");
        if (!text.isEmpty()) {
            Theme theme = Theme.of(link);
            link.setForeground(theme.warning());
            link.setLinkForeground(theme.accent());
            link.setBackground(link.getParent().getBackground());
        }
        if (!text.equals(link.getText())) {
            link.setText(text);
            link.setVisible(!text.isEmpty());
            ((GridData) link.getLayoutData()).exclude = text.isEmpty();
            link.getParent().layout();
        }
    }

    private void answer(boolean scale) {
        PeriodScaling scaling = PeriodScaling.of(session.scenario());
        if (scale) {
            session.edit("Scale the Periods", () -> scaling.accept(rows));
        } else {
            scaling.dismiss(rows);
        }
        update();
    }

    private static String factor(OptionalDouble factor) {
        return factor.isEmpty()
                ? "alike"
                : "by "
                        + Numbers.format(BigDecimal.valueOf(factor.getAsDouble())
                                .round(SHOWN_DIGITS)
                                .doubleValue());
    }
}
