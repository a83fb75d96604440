package org.haulberg.ui.editor.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.figures.Numbers;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.result.Result;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.report.map.flow.FlowRequest;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Site;
import org.haulberg.ui.session.ScenarioSession;

/** The words that appear when the pointer rests on a node or an arc. */
public final class ToolTips {
    private static final int MOST_FINDINGS = 5;
    private static final int MOST_COSTS = 5;

    private ToolTips() {}

    /** Says what the element is, what it carries in the period in focus, and what is wrong with it. */
    public static String of(Diagram diagram, EObject nodeOrArc) {
        List<String> lines = new ArrayList<>();
        diagram.scene().site(nodeOrArc).ifPresent(site -> describe(site, diagram.session(), lines));
        if (nodeOrArc instanceof Arc arc) {
            lines.add(Labels.title(arc) + ": " + name(arc.getFrom()) + (arc.isTwoWay() ? " ↔ " : " → ")
                    + name(arc.getTo()));
            lines.add("Cost " + Numbers.amount(arc.getCost()));
            describeFlows(diagram, link -> link.arc() == arc, lines);
        }
        diagram.findings(nodeOrArc).stream()
                .limit(MOST_FINDINGS)
                .forEach(finding -> lines.add((finding.isError() ? "Error: " : "Warning: ") + finding.message()));
        return String.join("\n", lines);
    }

    /** Says what a lane that needs no arc costs and carries. */
    public static String of(Diagram diagram, Link lane, List<LaneCost> costs) {
        List<String> lines = new ArrayList<>();
        lines.add("Lane " + name(diagram.view().from(lane).node()) + " → "
                + name(diagram.view().to(lane).node()));
        List<LaneCost> standing = costs.stream()
                .filter(row -> !row.isClosed() && !row.isSetPeriod())
                .sorted(Comparator.comparingDouble(LaneCost::getCost))
                .toList();
        if (!standing.isEmpty()) {
            lines.add(standing.stream()
                    .limit(MOST_COSTS)
                    .map(row -> Labels.brief(Ids.of(row.getCarrier())) + " " + Numbers.amount(row.getCost()))
                    .collect(Collectors.joining(", ", "Listed costs: ", standing.size() > MOST_COSTS ? ", …" : "")));
        }
        describeFlows(diagram, lane::equals, lines);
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
                double sales = plan.get().demand(market, period);
                lines.add(when(session)
                        + (sales > 0
                                ? "buys " + Numbers.amount(sales) + " at "
                                        + Numbers.amount(plan.get().price(market, period))
                                : "buys nothing"));
            }
        }
        if (site.guessed()) {
            lines.add("Has no latitude and longitude; drag it to its place");
        }
        if (!site.node().isThrough()) {
            lines.add("Routes may not pass through");
        }
    }

    private static void describeFlows(Diagram diagram, Predicate<Link> along, List<String> lines) {
        Flows flows = diagram.drawnFlows();
        List<Site> sites = diagram.scene().sites();
        List<String> bands = flows.bands().stream()
                .filter(band -> along.test(band.link()) && band.end() < sites.size())
                .map(band -> "To " + name(sites.get(band.end()).node()) + ": " + flows.describe(band))
                .toList();
        if (!bands.isEmpty()) {
            lines.add(flows.caption().title() + (diagram.session().stale() ? " (stale)" : ""));
            lines.addAll(bands);
        }
    }

    private static String when(ScenarioSession session) {
        return FlowRequest.periodTitle(session.result().orElseThrow().game(), session.period())
                + (session.stale() ? " (stale): " : ": ");
    }

    private static String name(Node node) {
        return Labels.brief(Labels.display(node));
    }
}
