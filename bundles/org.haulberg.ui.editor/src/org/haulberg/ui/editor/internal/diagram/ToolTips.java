package org.haulberg.ui.editor.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.figures.Numbers;
import org.haulberg.game.Carriers;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.result.Result;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.Labels;
import org.haulberg.report.map.paint.Flows;
import org.haulberg.report.map.scene.Site;
import org.haulberg.ui.session.ScenarioSession;

/** The words that appear when the pointer rests on a node or an arc. */
public final class ToolTips {
    private static final int MOST_FINDINGS = 5;

    private ToolTips() {}

    /** Says what the element is, what it carries in the period in focus, and what is wrong with it. */
    public static String of(Diagram diagram, EObject nodeOrArc) {
        List<String> lines = new ArrayList<>();
        diagram.scene().site(nodeOrArc).ifPresent(site -> describe(site, diagram.session(), lines));
        if (nodeOrArc instanceof Arc arc) {
            lines.add(Labels.title(arc) + ": " + name(arc.getFrom()) + (arc.isTwoWay() ? " ↔ " : " → ")
                    + name(arc.getTo()));
            lines.add("Cost " + Numbers.amount(arc.getCost()));
            diagram.flowsAlong(arc).forEach(band -> lines.add(describe(band, arc, diagram.session())));
        }
        diagram.findings(nodeOrArc).stream()
                .limit(MOST_FINDINGS)
                .forEach(finding -> lines.add((finding.isError() ? "Error: " : "Warning: ") + finding.message()));
        return String.join("\n", lines);
    }

    private static void describe(Site site, ScenarioSession session, List<String> lines) {
        lines.add(Labels.title(site.node()) + (site.label().equals(site.id()) ? "" : ": " + name(site.node())));
        Optional<Equilibrium> plan = session.result().map(Result::equilibrium);
        int period = session.period();
        if (site.plant() != null) {
            lines.add("Plant, capacity " + Numbers.amount(site.plant().getCapacity()));
            int plant =
                    plan.map(found -> found.game().plants().indexOf(site.id())).orElse(-1);
            if (plant >= 0) {
                lines.add(when(session) + "makes " + Numbers.amount(plan.get().production(plant, period)) + ", holds "
                        + Numbers.amount(plan.get().stock(plant, period)));
            }
        }
        if (site.market() != null) {
            lines.add("Market, potential demand " + Numbers.amount(site.market().getPotentialDemand()));
            int market =
                    plan.map(found -> found.game().markets().indexOf(site.id())).orElse(-1);
            if (market >= 0) {
                lines.add(when(session) + "buys " + Numbers.amount(plan.get().demand(market, period)) + " at "
                        + Numbers.amount(plan.get().price(market, period)));
            }
        }
        if (!site.node().isThrough()) {
            lines.add("Routes may not pass through");
        }
    }

    private static String describe(Flows.Band band, Arc arc, ScenarioSession session) {
        Carriers carriers = session.result().orElseThrow().game().carriers();
        return when(session) + "to " + name(band.backward() ? arc.getFrom() : arc.getTo()) + ", "
                + IntStream.range(0, band.volumes().length)
                        .filter(carrier -> band.volumes()[carrier] > 0)
                        .mapToObj(carrier -> Labels.brief(carriers.id(carrier)) + " carries "
                                + Numbers.amount(band.volumes()[carrier]))
                        .collect(Collectors.joining(", "));
    }

    private static String when(ScenarioSession session) {
        return "Period " + session.period() + (session.stale() ? " (stale): " : ": ");
    }

    private static String name(Node node) {
        return Labels.brief(Labels.display(node));
    }
}
